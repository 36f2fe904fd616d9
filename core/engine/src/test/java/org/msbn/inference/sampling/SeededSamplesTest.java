package org.msbn.inference.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.diagnosis.Analysis;
import org.msbn.inference.Reasoner;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/**
 * A seed gives the cases that it gave in version 1.0, from which these hashes come. They depend on the elimination order,
 * so this also holds {@code EliminationOrder.find} to its orders.
 */
class SeededSamplesTest {
    @ParameterizedTest(name = "{0} nodes, seed {1}")
    @CsvSource({
        "8, 1, 1608827932",
        "20, 2, -1728951309",
        "30, 3, -677708444",
        "45, 4, -1310858753",
        "60, 5, -1831505612",
        "70, 6, 1753226473"
    })
    void aSeedKeepsItsCases(int nodes, long seed, int hash) {
        Random random = new Random(seed);
        Network.Builder builder = Network.builder();
        Findings findings = Findings.none();
        for (int node = 0; node < nodes; node++) {
            int[] parents = random.ints(node == 0 ? 0 : node % 14 == 13 ? 8 : 2, 0, Math.max(1, node))
                    .distinct()
                    .toArray();
            List<String> states = List.of("a", "b", "c").subList(0, statesOf(node));
            builder.add(
                    new Variable("n" + node, states),
                    IntStream.of(parents).mapToObj(parent -> "n" + parent).toList(),
                    table(random, node, parents));
            findings = node % 4 == 3 ? findings.and("n" + node, states.get(1)) : findings;
        }
        findings = findings.andLikelihoods(Map.of("n2", new double[] {0.2, 0.9}));

        List<List<String>> rows = new ArrayList<>();
        try (Cases.Cursor cursor = Analysis.of(Reasoner.compile(builder.build()), findings)
                .sample(200, seed)
                .open()) {
            for (Cases.Row row = cursor.next(); row != null; row = cursor.next()) {
                rows.add(row.cells());
            }
        }

        assertThat(rows.hashCode()).isEqualTo(hash);
    }

    private static int statesOf(int node) {
        return node % 5 == 0 ? 3 : 2;
    }

    private static Table table(Random random, int node, int[] parents) {
        int[] sizes = IntStream.of(parents).map(SeededSamplesTest::statesOf).toArray();
        int states = statesOf(node);
        if (node % 14 == 13) {
            return SparseTable.of(sizes, row(random, states), Map.of(1, row(random, states)));
        }
        Table table = node % 6 == 5 ? NoisyMaxTable.uniform(sizes, states) : SparseTable.uniform(sizes, states);
        double[][] rows = IntStream.range(0, table.rowCount())
                .mapToObj(row -> row(random, states))
                .toArray(double[][]::new);
        return table instanceof NoisyMaxTable
                ? NoisyMaxTable.of(sizes, states, rows)
                : FullTable.of(
                        sizes,
                        states,
                        Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
    }

    /** Only a third state is ever 0, so the findings stay possible. */
    private static double[] row(Random random, int states) {
        double first = random.nextDouble(0.1, 0.9);
        double third = states == 3 && random.nextBoolean() ? 0.05 : 0;
        return states == 2 ? new double[] {first, 1 - first} : new double[] {first, 1 - first - third, third};
    }
}
