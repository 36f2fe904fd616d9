package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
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
        double[] row = table.row(cell.row());
        assertThat(cell.value()).isCloseTo(row[state], within(1e-15));
        row[state] = 0;
        double rest = Plain.sum(row);
        Arrays.setAll(row, s -> row[s] - step * (rest > 0 ? row[s] / rest : 1.0 / (row.length - 1)));
        row[state] = cell.value() + step;
        if (table instanceof NoisyMaxTable noisy) {
            return network.withTable(node, noisy.withRow(cell.row(), row));
        }
        SparseTable sparse = table instanceof SparseTable own ? own : SparseTable.of(table.expanded());
        return network.withTable(node, sparse.withRow(cell.row(), row));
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

    /** Returns a table whose rows share subtrees, leaves and the default row at random. One leaf is all zeros. */
    private static SparseTable sharing(int[] sizes, Random random) {
        List<RowTree> below =
                new ArrayList<>(List.of(RowTree.Default.ROW, RowTree.Leaf.of(0, 0), RowTree.Leaf.of(0, 1)));
        random.doubles(5).forEach(chance -> below.add(RowTree.Leaf.of(chance, 1 - chance)));
        for (int parent = sizes.length - 1; parent >= 0; parent--) {
            if (parent == 0 || random.nextInt(3) == 0) {
                List<RowTree> choices = List.copyOf(below.subList(below.size() - 8, below.size()));
                for (int i = 0; i < 6; i++) {
                    below.add(RowTree.Branch.of(parent, sizes[parent], state -> choices.get(random.nextInt(8))));
                }
            }
        }
        return SparseTable.of(sizes, new double[] {0.7, 0.3}, below.get(below.size() - 1));
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(ints = {0, 1, 2, 3, 4, 5})
    void theAnswerDoesNotDependOnHowATableIsStored(int seed) {
        Random random = new Random(seed);
        SparseTable table = sharing(LargeModels.twos(11 + seed % 3), random);
        double[] priors = random.doubles(13, 0.02, 0.5).toArray();
        Findings findings = seed % 2 == 0 ? Findings.of(Map.of("effect", "on", "c3", "off")) : Findings.none();
        String target = seed % 2 == 0 ? "c0" : "effect";
        Function<Table, Analysis> stored =
                form -> Analysis.of(Reasoner.compile(LargeModels.causes(i -> priors[i], form)), findings);
        Map<String, Double> all = new HashMap<>();
        List<Sensitivity> plain = stored.apply(table.expanded()).sensitivity(target, "on", Integer.MAX_VALUE);
        plain.forEach(cell -> all.put(cell.node() + " " + cell.row() + cell.state(), cell.derivative()));

        for (int count : new int[] {1, 40, 300, 5000}) {
            List<Sensitivity> found = stored.apply(table.compacted()).sensitivity(target, "on", count);

            assertThat(found).hasSize(Math.min(count, plain.size())).doesNotHaveDuplicates();
            for (int i = 0; i < found.size(); i++) {
                Sensitivity cell = found.get(i);
                assertEquals(all.get(cell.node() + " " + cell.row() + cell.state()), cell.derivative(), 1e-12);
                assertEquals(Math.abs(plain.get(i).derivative()), Math.abs(cell.derivative()), 1e-12);
            }
        }
    }

    @Tag("slow")
    @ParameterizedTest(name = "{0} parents")
    @ValueSource(ints = {11, 18, 30})
    void aRowOfATableThatGainedParentsCountsForItselfAlone(int parents) {
        RowTree byFirst = RowTree.Branch.of(0, 2, state -> RowTree.Leaf.of(0.9 - 0.7 * state, 0.1 + 0.7 * state));
        double prior = parents > 20 ? 0.01 : 0.5;
        Network network =
                LargeModels.causes(i -> prior, SparseTable.of(LargeModels.twos(parents), new double[] {1, 0}, byFirst));

        List<Sensitivity> cells =
                Analysis.of(Reasoner.compile(network), Findings.none()).sensitivity("effect", "off", 4).stream()
                        .filter(cell -> cell.node().equals("effect"))
                        .toList();

        assertThat(cells).extracting(Sensitivity::row).containsExactly(0, 0);
        assertThat(cells.get(0).derivative()).isCloseTo(Math.pow(1 - prior, parents), withinPercentage(1e-9));
    }

    @Test
    void labelsNameTheParentsOfARowAndABinaryRowIsListedOnce() {
        Network network = Plain.network(
                "a | y n | | 0.2 0.8",
                "b | p q r | | 0.1 0.3 0.6",
                "c | u v | a b | 1 0 1 0 1 0 0.5 0.5 0.3 0.7 0.1 0.9");

        List<LabelledSensitivity> all =
                LabelledSensitivity.largest(Reasoner.compile(network), Findings.none(), "c", "u", Integer.MAX_VALUE);

        assertThat(all).hasSize(1 + 3 + 6);
        assertThat(all.subList(0, 2))
                .extracting(entry -> entry.cell().node() + entry.cell().row() + ":" + entry.parents())
                .containsExactly("a0:", "c5:a=n, b=r");
        assertThat(LabelledSensitivity.largest(Reasoner.compile(network), Findings.none(), "c", "u", 3))
                .isEqualTo(all.subList(0, 3));
    }

    @Test
    void aCausallyIndependentRowIsLabelledByItsCause() {
        Network network = LargeModels.causes(i -> 0.2, LargeModels.noisyOr(0.01, new double[] {0.8, 0.3}));

        assertThat(LabelledSensitivity.largest(Reasoner.compile(network), Findings.none(), "effect", "on", 9))
                .filteredOn(entry -> entry.cell().node().equals("effect"))
                .extracting(LabelledSensitivity::parents)
                .containsExactly("leak", "c0=on", "c1=on");
    }
}
