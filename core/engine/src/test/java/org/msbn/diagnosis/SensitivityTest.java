package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.RowTree;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

class SensitivityTest {
    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void derivativesMatchFiniteDifferences(long seed) {
        RandomCase given = RandomCase.of(seed);
        Network network = given.network();
        Analysis analysis = given.analysis();

        List<Sensitivity> all = analysis.sensitivity(given.targetName(), given.stateName(), Integer.MAX_VALUE);

        assertThat(all)
                .hasSize(IntStream.range(0, network.size())
                        .map(v -> variableCells(network.table(v)))
                        .sum())
                .isSortedAccordingTo(Comparator.comparingLong(cell -> -Math.round(1e8 * Math.abs(cell.derivative()))))
                .startsWith(analysis.sensitivity(given.targetName(), given.stateName(), 3)
                        .toArray(Sensitivity[]::new));
        for (int i = 0; i < all.size(); i += i < 6 ? 1 : 1 + all.size() / 6) {
            assertMatches(
                    all.get(i),
                    network,
                    moved -> Plain.beliefs(moved, given.findings(), given.target())[given.state()]);
        }
    }

    private static int variableCells(Table table) {
        long rows = IntStream.range(0, table.rowCount())
                .filter(row -> Plain.sum(table.row(row)) > 0)
                .count();
        return table.states() == 1 ? 0 : (int) rows * table.states();
    }

    /** Steps to one side only, so that a cell at 0 or 1 is checked too, by a formula of the second order. */
    private static void assertMatches(Sensitivity cell, Network network, ToDoubleFunction<Network> belief) {
        double step = cell.value() < 0.5 ? 1e-7 : -1e-7;
        double expected = (4 * belief.applyAsDouble(moved(network, cell, step))
                        - 3 * belief.applyAsDouble(network)
                        - belief.applyAsDouble(moved(network, cell, 2 * step)))
                / (2 * step);
        assertThat(cell.derivative()).as("%s", cell).isCloseTo(expected, within(1e-6 * (1 + Math.abs(expected))));
    }

    private static Network moved(Network network, Sensitivity cell, double step) {
        int node = network.indexOf(cell.node());
        int state = network.variable(node).indexOf(cell.state());
        Table table = network.table(node);
        boolean defaults = cell.row() == Sensitivity.DEFAULT_ROW;
        double[] row = defaults ? ((SparseTable) table).defaults() : table.row(cell.row());
        assertThat(cell.value()).isCloseTo(row[state], within(1e-15));
        row[state] = 0;
        double rest = Plain.sum(row);
        Arrays.setAll(row, s -> row[s] - step * (rest > 0 ? row[s] / rest : 1.0 / (row.length - 1)));
        row[state] = cell.value() + step;
        if (table instanceof NoisyMaxTable noisy) {
            return network.withTable(node, noisy.withRow(cell.row(), row));
        }
        SparseTable sparse = table instanceof SparseTable own ? own : SparseTable.of(table.expanded());
        return network.withTable(node, defaults ? sparse.withDefaults(row) : sparse.withRow(cell.row(), row));
    }

    @Test
    void aBeliefOfZeroOrOneStillHasDerivatives() {
        Network network = Plain.network("a | y n | | 0.2 0.8", "b | p q | a | 1 0 1 0");
        Analysis analysis = Analysis.of(Reasoner.compile(network), Findings.none());
        for (String state : List.of("p", "q")) {
            Sensitivity first = analysis.sensitivity("b", state, 1).get(0);
            assertThat(first).extracting("node", "row", "state").containsExactly("b", 1, "p");
            assertThat(first.derivative()).isCloseTo(state.equals("p") ? 0.8 : -0.8, within(1e-15));
        }
    }

    @Test
    void aWideSparseTableReportsItsOwnRowsAndItsDefaults() {
        int[] sizes = LargeModels.twos(12);
        RowTree shared = RowTree.Leaf.of(0.1, 0.9);
        RowTree quarter = RowTree.Branch.of(1, 2, state -> state == 0 ? shared : RowTree.Default.ROW);
        RowTree root = RowTree.Branch.of(0, 2, state -> state == 0 ? quarter : RowTree.Default.ROW);
        Network network = LargeModels.causes(i -> 0.1 + 0.02 * i, SparseTable.of(sizes, new double[] {0.7, 0.3}, root));
        Findings findings = Findings.of(Map.of("effect", "on", "c3", "off"));

        List<Sensitivity> all = Analysis.of(Reasoner.compile(network), findings).sensitivity("c0", "on", 5000);

        assertThat(all).hasSize(2 * (12 + 1024 + 1));
        assertThat(all.subList(0, 12)).extracting(Sensitivity::row).contains(Sensitivity.DEFAULT_ROW);
        for (Sensitivity cell : all.subList(0, 12)) {
            assertMatches(
                    cell,
                    network,
                    moved -> Reasoner.compile(moved).given(findings).belief("c0", "on"));
        }
    }
}
