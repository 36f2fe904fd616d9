package org.msbn.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.MsbnException;

class TableTest {
    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "1 1 2, 0.25 0.25 0.5",
        "0.5 -0.1 0.6, 0.348837209302326 0.232558139534884 0.418604651162791",
        "0.5 0.6 -3, 0.333333333333333 0.333333333333333 0.333333333333333",
        "-1 -1, 0.5 0.5",
        "0 0, 0 0",
        "1e308 1e308, 0.5 0.5",
        "NaN 1, 0.5 0.5"
    })
    void aCleanedRowIsAProbabilityDistributionOrZero(String raw, String cleaned) {
        double[] row = numbers(raw);
        assertThat(FullTable.of(new int[0], row.length, row).cleaned().row(0))
                .containsExactly(numbers(cleaned), within(1e-14));
        assertThat(SparseTable.of(new int[0], row, Map.of()).cleaned().row(0))
                .containsExactly(numbers(cleaned), within(1e-14));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aSparseTableActsAsAMapOfRows(long seed) {
        Random random = new Random(seed);
        int[] sizes = random.ints(random.nextInt(5), 1, 4).toArray();
        double[] defaults = {0.25, 0.75};
        SparseTable table = SparseTable.uniform(sizes, 2).withDefaults(defaults);
        Map<Integer, double[]> own = new TreeMap<>();
        for (int step = 0; step < 30; step++) {
            int row = random.nextInt(table.rowCount());
            if (random.nextInt(3) == 0) {
                own.remove(row);
                table = table.withoutRow(row);
            } else {
                own.put(row, new double[] {random.nextInt(3), 1});
                table = table.withRow(row, own.get(row));
            }
            List<Integer> listed = new ArrayList<>();
            table.forEachOwnRow(listed::add);
            assertThat(listed).containsExactlyElementsOf(own.keySet()).hasSize(table.ownRowCount());
            for (Table same :
                    List.of(table, table.compacted(), table.expanded(), SparseTable.of(sizes, defaults, own))) {
                for (int other = 0; other < table.rowCount(); other++) {
                    assertThat(same.row(other)).isEqualTo(own.getOrDefault(other, defaults));
                    assertThat(same.rowOf(same.parentStates(other))).isEqualTo(other);
                }
            }
        }
    }

    @Test
    void noisyMaxMultipliesCumulativeRows() {
        NoisyMaxTable table = NoisyMaxTable.of(
                new int[] {2, 3},
                3,
                numbers("0.9 0.07 0.03"),
                numbers("5 3 2"),
                numbers("0.6 0.1 0.3"),
                numbers("0 0 0"));
        assertThat(table.distribution(new int[] {1, 1})).containsExactly(numbers("0.27 0.2732 0.4568"), within(1e-15));
        assertThat(table.expanded().row(5)).containsExactly(numbers("0 0 1"), within(1e-15));
        assertThat(table.rowOf(new int[] {1, 1})).isEqualTo(-1);
        assertThat(table.parentStates(table.rowOf(1, 2))).containsExactly(0, 2);
    }

    @Test
    void noisyMaxKeepsATinyProbability() {
        NoisyMaxTable table = NoisyMaxTable.of(new int[] {2}, 2, numbers("1 1e-30"), numbers("1 2e-30"));
        assertThat(table.distribution(new int[] {1})[1]).isCloseTo(3e-30, within(1e-44));
    }

    @Test
    void aTreeMustFitItsTable() {
        RowTree tree = RowTree.Branch.of(1, 2, state -> RowTree.Leaf.of(state, 1));
        assertThat(SparseTable.of(new int[] {3, 2}, numbers("1 1"), tree).row(5))
                .containsExactly(1, 1);
        assertThatThrownBy(() -> SparseTable.of(new int[] {2, 3}, numbers("1 1"), tree))
                .isInstanceOf(MsbnException.class);
        assertThatThrownBy(() -> SparseTable.of(new int[] {3, 2}, numbers("1"), tree))
                .isInstanceOf(MsbnException.class);
    }

    @Test
    void aNetworkNamesItsCycleAndItsUnknownParent() {
        Table table = SparseTable.uniform(new int[] {2}, 2);
        Network.Builder builder = Network.builder()
                .add(Variable.of("below", "y", "n"), List.of("a"), table)
                .add(Variable.of("a", "y", "n"), List.of("b"), table);
        assertThatThrownBy(builder::build).hasMessageContaining("no node \"b\"");
        builder.add(Variable.of("b", "y", "n"), List.of("a"), table);
        assertThatThrownBy(builder::build).hasMessage("The arcs make a cycle through b, a.");
    }
}
