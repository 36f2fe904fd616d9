package org.msbn.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.factor.StoredRows;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.RowTree;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;
import org.msbn.testing.Enumeration;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class DerivativesTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("msbn.seeds", 60));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void everyKindOfTable(int seed) {
        Random random = new Random(seed * 7919L);
        check(RandomNetworks.of(random, 1 + seed % 6, seed % 2 == 0 ? Zeros.ENTRIES : Zeros.ROWS), random);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aSparseTableWithSharedSubtreesAndUntestedParents(int seed) {
        Random random = new Random(seed * 7919L);
        int[] sizes = {3, 2, 1, 4, 2, 3, 2};
        Network.Builder builder = Network.builder();
        List<String> parents =
                IntStream.range(0, sizes.length).mapToObj(p -> "p" + p).toList();
        for (int parent = 0; parent < sizes.length; parent++) {
            List<String> states = List.of("a", "b", "c", "d").subList(0, sizes[parent]);
            builder.add(
                    new Variable(parents.get(parent), states),
                    List.of(),
                    RandomNetworks.row(random, sizes[parent], Zeros.ENTRIES));
        }
        RowTree tree = RowTree.Leaf.of(RandomNetworks.row(random, 2, Zeros.ROWS));
        for (int parent = sizes.length - 1; parent >= 0; parent--) {
            List<RowTree> choices =
                    List.of(tree, RowTree.Default.ROW, RowTree.Leaf.of(RandomNetworks.row(random, 2, Zeros.ROWS)));
            if (sizes[parent] > 1 && random.nextInt(4) > 0) {
                tree = RowTree.Branch.of(parent, sizes[parent], s -> choices.get(s == 1 ? 0 : random.nextInt(3)));
            }
        }
        builder.add(
                Variable.of("child", "a", "b"),
                parents,
                SparseTable.of(sizes, RandomNetworks.row(random, 2, Zeros.ROWS), tree));
        check(builder.build(), random);
    }

    private static void check(Network network, Random random) {
        Findings findings = RandomNetworks.findings(random, network, true);
        double mass = Enumeration.mass(network, findings);
        double[][] beliefs = Enumeration.beliefs(network, findings);
        double[][] expected = new double[network.size()][];
        Arrays.setAll(expected, node -> massDerivatives(network, findings, node));
        for (Strategy strategy : Strategy.values()) {
            Posterior posterior = strategy.compile(network).given(findings);
            double[][] derivatives = posterior.newCells();
            double[][] counts = posterior.newCells();
            assertEquals(mass > 0, posterior.addExpectedCounts(1, counts));
            assertEquals(mass > 0, posterior.derivatives(derivatives));
            assertEquals(mass > 0, posterior.addExpectedCounts(2, counts));
            for (int node = 0; node < network.size(); node++) {
                assertArrayEquals(beliefs[node], posterior.beliefs(node), 1e-12);
                double[] cells = StoredRows.of(network.table(node)).cells();
                for (int cell = 0; cell < cells.length; cell++) {
                    double derivative = mass > 0 ? expected[node][cell] / mass : 0;
                    String where = strategy + ", cell " + cell + " of " + network.name(node);
                    assertEquals(derivative, derivatives[node][cell], 1e-10 * (1 + derivative), where);
                    assertEquals(3 * cells[cell] * derivative, counts[node][cell], 1e-10, where);
                }
            }
        }
    }

    /** The mass is linear in each stored cell, so a difference over a step of 1 is its exact derivative. */
    private static double[] massDerivatives(Network network, Findings findings, int node) {
        Table table = network.table(node);
        StoredRows rows = StoredRows.of(table);
        double[] cells = rows.cells();
        double[] derivatives = new double[cells.length];
        int[] parents = network.parents(node);
        Network flat = network.withTable(node, SparseTable.uniform(table.parentSizes(), table.states()));
        double[] rest = new double[flat.table(node).rowCount() * table.states()];
        Enumeration.forEachWorld(flat, findings, (world, weight) -> {
            int row = flat.table(node)
                    .rowOf(Arrays.stream(parents).map(p -> world[p]).toArray());
            rest[row * table.states() + world[node]] += weight * table.states();
        });
        for (int entry = 0; entry < rest.length; entry++) {
            int[] parentStates = flat.table(node).parentStates(entry / table.states());
            int state = entry % table.states();
            double before = probability(table, rows, cells, parentStates, state);
            for (int cell = 0; cell < cells.length; cell++) {
                double own = cells[cell]++;
                derivatives[cell] += rest[entry] * (probability(table, rows, cells, parentStates, state) - before);
                cells[cell] = own;
            }
        }
        return derivatives;
    }

    /** Returns what the table would give if it stored those cells, with no normalising. */
    private static double probability(Table table, StoredRows rows, double[] cells, int[] parentStates, int state) {
        if (table instanceof NoisyMaxTable noisy) {
            return atMost(noisy, cells, parentStates, state) - atMost(noisy, cells, parentStates, state - 1);
        }
        int row = table.rowOf(parentStates);
        if (table instanceof SparseTable sparse) {
            RowTree tree = sparse.root();
            while (tree instanceof RowTree.Branch branch) {
                tree = branch.child(parentStates[branch.parent()]);
            }
            row = rows.numberOf(tree);
        }
        return cells[row * table.states() + state];
    }

    private static double atMost(NoisyMaxTable table, double[] cells, int[] parentStates, int state) {
        double product = Arrays.stream(cells, 0, state + 1).sum();
        for (int parent = 0; parent < parentStates.length; parent++) {
            int start = table.rowOf(parent, parentStates[parent]) * table.states();
            product *= start == 0
                    ? 1
                    : Arrays.stream(cells, start, start + state + 1).sum();
        }
        return product;
    }
}
