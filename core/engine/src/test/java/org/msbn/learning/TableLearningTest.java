package org.msbn.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.learning.Counter.Mode;
import org.msbn.learning.parameters.LearnedRows;
import org.msbn.network.CaseTable;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class TableLearningTest {
    private static final Learner LEARNER = Learner.standard();
    private static final Network CHAIN = Network.builder()
            .add(Variable.of("A", "a0", "a1"), List.of(), 0.5, 0.5)
            .add(Variable.of("B", "b0", "b1"), List.of("A"), 0.5, 0.5, 0.5, 0.5)
            .add(Variable.of("C", "c0", "c1"), List.of("B"), 0.3, 0.7, 0.6, 0.4)
            .build();

    static Network withoutNumbers(Network network) {
        return network.withTables(v -> network.table(v) instanceof NoisyMaxTable
                ? NoisyMaxTable.uniform(network.table(v).parentSizes(), network.states(v))
                : SparseTable.uniform(network.table(v).parentSizes(), network.states(v)));
    }

    /** Counts as a cluster would: in three parts, each with a counter made anew. */
    private static CountSource inParts(CaseTable cases, List<Network> iterates) {
        return counter -> {
            if (counter.mode() == Mode.EXPECTED) {
                iterates.add(counter.network());
            }
            return IntStream.range(0, 3)
                    .mapToObj(part -> {
                        Counter.Tally tally = new Counter(counter.network(), counter.mode()).newTally();
                        for (int i = part; i < cases.size(); i += 3) {
                            tally.add(Samples.states(cases, i));
                        }
                        return tally.counts();
                    })
                    .reduce(Counts::merge)
                    .orElseThrow();
        };
    }

    @Test
    void countsTakeThePriorSpreadOverEachRowAndAnUnseenLeafKeepsItsTable() {
        CaseTable cases = CaseTable.builder(CHAIN.variables())
                .add(0, 0, -1)
                .add(0, 0, -1)
                .add(-1, -1, -1)
                .add(0, 1, -1)
                .build();
        Learned learned = LEARNER.learnTables(CHAIN, cases);
        assertArrayEquals(
                new double[] {3.5 / 4, 0.5 / 4, 2.5 / 4, 1.5 / 4, 0.5, 0.5, 0.3, 0.7, 0.6, 0.4},
                Samples.numbers(learned.network()),
                1e-15);
        assertEquals(Samples.logLikelihood(learned.network(), cases), learned.logLikelihood(), 1e-12);
        assertThat(learned.iterations()).isZero();
        assertThat(learned.cases()).isEqualTo(3);
        assertArrayEquals(
                new double[] {1, 0, 2 / 3.0, 1 / 3.0, 0.5, 0.5, 0.3, 0.7, 0.6, 0.4},
                Samples.numbers(
                        LEARNER.withPriorWeight(0).learnTables(CHAIN, cases).network()),
                1e-15);
    }

    @Test
    void emReachesTheClosedFormWhenOnlyTheChildHasBlanks() {
        CaseTable cases = CaseTable.builder(CHAIN.variables())
                .add(0, 0, -1)
                .add(0, 0, -1)
                .add(0, 1, -1)
                .add(1, 1, -1)
                .add(1, -1, -1)
                .build();
        Learned learned = LEARNER.withPriorWeight(0).withTolerance(0).learnTables(CHAIN, cases);
        assertArrayEquals(
                new double[] {0.6, 0.4, 2 / 3.0, 1 / 3.0, 0, 1, 0.3, 0.7, 0.6, 0.4},
                Samples.numbers(learned.network()),
                1e-9);
    }

    @ParameterizedTest
    @MethodSource("org.msbn.learning.Samples#seeds")
    void emNeverLowersItsObjectiveAndPartsGiveTheSameTables(long seed) {
        Random random = new Random(seed);
        Network truth = RandomNetworks.of(random, 6, Zeros.NONE);
        int hidden = truth.topologicalOrder()[0];
        int[] hiddenIfItMatters = truth.children(hidden).length > 0 ? new int[] {hidden} : new int[0];
        CaseTable cases = Samples.draw(truth, 40, 0.25, random, hiddenIfItMatters);
        double prior = random.nextInt(3);
        Learner learner = LEARNER.withPriorWeight(prior).withSeed(seed).withMaxIterations(12);
        List<Network> iterates = new ArrayList<>();
        Learned fromParts = learner.learnTables(withoutNumbers(truth), inParts(cases, iterates));
        double previous = Double.NEGATIVE_INFINITY;
        for (Network network : iterates) {
            double objective = Samples.logLikelihood(network, cases) + (prior == 0 ? 0 : prior * logCells(network));
            assertThat(objective).isFinite().isGreaterThan(previous - 1e-9);
            previous = objective;
        }
        assertThat(iterates).hasSizeGreaterThan(1);
        Learned local = learner.learnTables(withoutNumbers(truth), cases);
        assertArrayEquals(Samples.numbers(local.network()), Samples.numbers(fromParts.network()), 1e-12);
        assertEquals(Samples.logLikelihood(local.network(), cases), local.logLikelihood(), 1e-9);
    }

    private static double logCells(Network network) {
        double sum = 0;
        for (int v = 0; v < network.size(); v++) {
            for (int row = 0; row < network.table(v).rowCount(); row++) {
                sum += Arrays.stream(network.table(v).row(row)).map(Math::log).sum() / network.states(v);
            }
        }
        return sum;
    }

    @ParameterizedTest
    @MethodSource("org.msbn.learning.Samples#seeds")
    void completeCasesAreCountedAsInferenceWouldCountThem(long seed) {
        Random random = new Random(seed);
        Network mixed = RandomNetworks.of(random, 8, Zeros.NONE);
        Network network = mixed.withTables(v -> LearnedRows.forCounting(mixed.table(v)));
        int[] states = Samples.states(Samples.draw(network, 1, 0, random), 0);
        Counter.Tally tally = new Counter(network, Mode.EXPECTED).newTally();
        tally.add(states);
        Posterior posterior = Reasoner.compile(network).given(Samples.findings(network, states));
        double[][] expected = posterior.newCells();
        posterior.addExpectedCounts(1, expected);
        for (int v = 0; v < network.size(); v++) {
            assertArrayEquals(expected[v], tally.counts().cells[v], 1e-12);
        }
        assertEquals(posterior.logEvidenceProbability(), tally.counts().logLikelihood, 1e-12);
    }

    /** Returns binary causes, each present with that chance, and their one effect. */
    private static Network causes(int count, double chance, Table effect) {
        Network.Builder network = Network.builder();
        List<String> names = IntStream.range(0, count).mapToObj(i -> "c" + i).toList();
        names.forEach(name -> network.add(Variable.of(name, "no", "yes"), List.of(), 1 - chance, chance));
        return network.add(Variable.of("effect", "no", "yes"), names, effect).build();
    }

    private static int[] binary(int count) {
        return IntStream.generate(() -> 2).limit(count).toArray();
    }

    @Test
    void aNoisyOrOfFortyParentsIsRecoveredAsOne() {
        double[][] rows = new double[41][];
        Arrays.setAll(rows, row -> new double[] {0.95 - 0.02 * row, 0.05 + 0.02 * row});
        Network truth = causes(40, 0.04, NoisyMaxTable.of(binary(40), 2, rows));
        Table learned = LEARNER.withTolerance(1e-6)
                .learnTables(withoutNumbers(truth), Samples.draw(truth, 8000, 0, new Random(1)))
                .network()
                .table(40);
        assertThat(learned).isInstanceOf(NoisyMaxTable.class);
        for (int row = 0; row < rows.length; row++) {
            assertArrayEquals(rows[row], learned.row(row), 0.15);
        }
    }

    @Test
    void aWideSparseTableStoresOnlyTheRowsThatOccur() {
        SparseTable effect = SparseTable.of(binary(30), new double[] {0.2, 0.8}, Map.of(0, new double[] {0.9, 0.1}));
        Network truth = causes(30, 0.01, effect);
        for (double blanks : new double[] {0, 0.01}) {
            CaseTable cases = Samples.draw(truth, 600, blanks, new Random(2));
            Learned learned = LEARNER.withMaxIterations(3).learnTables(withoutNumbers(truth), cases);
            SparseTable table = (SparseTable) learned.network().table(30);
            assertThat(table.ownRowCount()).isBetween(20, 100);
            assertEquals(0.9, table.value(0, 0), 0.05);
            Scores scores =
                    Scorer.of(Reasoner.compile(learned.network()), List.of()).score(cases);
            double sum =
                    IntStream.range(0, 600).mapToDouble(i -> scores.row(i)[0]).sum();
            assertEquals(sum, learned.logLikelihood(), 1e-9);
        }
    }

    @Test
    void theSeedTellsTheStatesOfAHiddenNodeApartOnAnyNumberOfThreads() {
        Network.Builder builder = Network.builder().add(Variable.of("H", "h0", "h1"), List.of(), 0.3, 0.7);
        for (int i = 0; i < 11; i++) {
            builder.add(Variable.of("x" + i, "no", "yes"), List.of("H"), 0.8, 0.2, 0.25, 0.75);
        }
        Network truth = builder.build();
        CaseTable cases = Samples.draw(truth, 2000, 0, new Random(3), 0);
        Network blank = withoutNumbers(truth);
        Learned learned = LEARNER.withThreads(1).learnTables(blank, cases);
        assertThat(learned.converged()).isTrue();
        assertThat(learned.logLikelihood()).isGreaterThan(Samples.logLikelihood(truth, cases));
        assertThat(Samples.numbers(
                        LEARNER.withThreads(4).learnTables(blank, cases).network()))
                .isEqualTo(Samples.numbers(learned.network()))
                .isNotEqualTo(Samples.numbers(
                        LEARNER.withSeed(1).learnTables(blank, cases).network()));
        for (long seed = 0; seed < 4; seed++) {
            Network refined = LEARNER.withSeed(seed).learnTables(truth, cases).network();
            assertEquals(0.3, refined.table(0).value(0, 0), 0.04, "given numbers keep the meaning of hidden states");
        }
    }

    @Test
    void badOptionsNoCasesAndCancellingAreRefusals() {
        CaseTable.Builder cases = CaseTable.builder(CHAIN.variables());
        assertThatThrownBy(() -> LEARNER.withPriorWeight(-1)).hasMessageContaining("prior weight");
        assertThatThrownBy(() -> LEARNER.withPriorWeight(Double.NaN)).hasMessageContaining("prior weight");
        assertThatThrownBy(
                        () -> LEARNER.learnTables(CHAIN, cases.add(-1, -1, -1).build()))
                .hasMessageContaining("no cases");
        assertThatThrownBy(() -> LEARNER.withProgress((stage, done, total) -> done < 1)
                        .learnTables(CHAIN, cases.add(0, -1, 1).build()))
                .hasMessage("Cancelled after 1 EM iterations.");
    }
}
