package org.msbn.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;
import org.msbn.testing.Enumeration;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class ScorerTest {
    private static final Network LAMP = Network.builder()
            .add(Variable.of("Power", "On", "Off"), List.of(), 0.9, 0.1)
            .add(Variable.of("Lamp", "Lit", "Dark"), List.of("Power"), 0.8, 0.2, 0, 1)
            .add(Variable.of("Coin", "Heads", "Tails"), List.of(), 0.5, 0.5)
            .build();
    private static final Scorer COIN = Scorer.of(Reasoner.compile(LAMP), List.of("coin"));

    @ParameterizedTest
    @MethodSource("org.msbn.learning.Samples#seeds")
    void scoresMatchEnumerationWithoutTheTargetsOwnValues(long seed) {
        Random random = new Random(seed);
        Network network = RandomNetworks.small(random, random.nextBoolean() ? Zeros.ENTRIES : Zeros.ROWS);
        int[] targets = {random.nextInt(network.size()), random.nextInt(network.size())};
        CaseTable.Builder builder = CaseTable.builder(network.variables());
        for (int i = 0; i < 20; i++) {
            builder.add(RandomNetworks.findings(random, network, false).statesIn(network));
        }
        CaseTable cases = builder.build();
        Scores scores = Scorer.of(
                        Reasoner.compile(network), List.of(network.name(targets[0]), network.name(targets[1])))
                .score(cases);
        assertThat(scores.size()).isEqualTo(20);
        for (int i = 0; i < cases.size(); i++) {
            int[] states = Samples.states(cases, i);
            states[targets[0]] = -1;
            states[targets[1]] = -1;
            Findings findings = Samples.findings(network, states);
            double mass = Enumeration.mass(network, findings);
            double[][] beliefs = Enumeration.beliefs(network, findings);
            double[] expected = DoubleStream.concat(
                            Arrays.stream(targets).mapToObj(t -> beliefs[t]).flatMapToDouble(Arrays::stream),
                            DoubleStream.of(Math.log(mass / Enumeration.mass(network, Findings.none()))))
                    .map(score -> mass == 0 ? Double.NaN : score)
                    .toArray();
            assertArrayEquals(expected, scores.row(i), 1e-10);
        }
    }

    @ParameterizedTest
    @MethodSource("org.msbn.learning.Samples#seeds")
    void aTableWithFewColumnsScoresAsItsCasesDoOneByOne(long seed) {
        Random random = new Random(seed);
        Network network = RandomNetworks.of(random, 5 + random.nextInt(30), seed % 2 == 0 ? Zeros.NONE : Zeros.ROWS);
        int[] columns = random.ints(6, 0, network.size()).distinct().toArray();
        CaseTable.Builder builder = CaseTable.builder(
                Arrays.stream(columns).mapToObj(network::variable).toList());
        for (int i = 0; i < 300; i++) {
            builder.add(Arrays.stream(columns)
                    .map(variable -> random.nextInt(network.states(variable) + 1) - 1)
                    .toArray());
        }
        Cases cases = builder.build();
        Reasoner reasoner = Reasoner.compile(network);
        Scorer scorer = Scorer.of(reasoner, List.of("v0", "v4", "v2"));
        Scores scores = scorer.score(cases);
        CaseTable coded = CaseTable.read(cases, network.variables(), Progress.NONE);
        double[] expected = new double[scorer.columns().size()];
        Posterior workspace = reasoner.newPosterior();
        for (int i = 0; i < coded.size(); i++) {
            scorer.scoreCase(workspace, Samples.states(coded, i), expected);
            assertArrayEquals(expected, scores.row(i), 1e-12);
        }
    }

    @Test
    void aCaseTooImprobableForADoubleIsNotImpossible() {
        Network rare = Network.builder()
                .add(Variable.of("T", "a", "b"), List.of(), 0.5, 0.5)
                .add(Variable.of("X", "odd", "usual"), List.of("T"), 1e-200, 1, 3e-200, 1)
                .add(Variable.of("Y", "odd", "usual"), List.of("T"), 1e-200, 1, 1e-200, 1)
                .build();
        Scores scores = Scorer.of(Reasoner.compile(rare), List.of("T"))
                .score(Cases.of(List.of(List.of("X", "Y"), List.of("odd", "odd"))));
        assertArrayEquals(new double[] {0.25, 0.75, Math.log(2) - 400 * Math.log(10)}, scores.row(0), 1e-10);
    }

    @Test
    void aBadCellStopsTheStreamJustThereAndIsPlacedOnTheCallersThread() {
        Thread caller = Thread.currentThread();
        List<List<String>> rows = new ArrayList<>(Collections.nCopies(3000, List.of("Lit")));
        rows.set(0, List.of("Lamp"));
        rows.set(1000, List.of("Dim"));
        rows.set(2000, List.of("Odd"));
        Cases cases = new Cases() {
            @Override
            public Cursor open() {
                return Cases.of(rows).open();
            }

            @Override
            public String place(long row, int column) {
                assertThat(Thread.currentThread()).isSameAs(caller);
                return "A" + row;
            }
        };
        List<Cases.Row> delivered = new ArrayList<>();
        assertThatThrownBy(() -> COIN.withThreads(4).score(cases, (input, scores) -> delivered.add(input)))
                .hasMessageStartingWith("A1001: Node \"Lamp\" has no state \"Dim\".");
        assertThat(delivered).hasSize(999);
    }

    @Test
    void anImpossibleCaseMarksItsOwnRowEvenIfTheTargetIsElsewhere() {
        Scores scores = COIN.score(Cases.of(
                List.of(List.of("Power", "Lamp"), List.of("Off", "Lit"), List.of("", ""), List.of("On", "Lit"))));
        assertThat(scores.columns()).containsExactly("Coin=Heads", "Coin=Tails", "LogLikelihood");
        assertThat(scores.isImpossible(0)).isTrue();
        assertArrayEquals(new double[] {0.5, 0.5, 0}, scores.row(1), 1e-15);
        assertArrayEquals(new double[] {0.5, 0.5, Math.log(0.72)}, scores.row(2), 1e-15);
    }

    @Test
    void anyNumberOfThreadsGivesTheSameBitsInOrder() {
        Random random = new Random(5);
        Network network = RandomNetworks.of(random, 15, Zeros.NONE);
        CaseTable cases = Samples.draw(network, 3000, 0.5, random);
        Scorer scorer = Scorer.of(Reasoner.compile(network), List.of("v3"));
        Scores one = scorer.withThreads(1).score(cases);
        Scores many = scorer.withThreads(5).score(cases);
        for (int i = 0; i < cases.size(); i++) {
            assertArrayEquals(one.row(i), many.row(i));
        }
    }

    @Test
    void anEndlessSourceStreamsOnTheCallersThreadUntilCancelled() {
        Thread caller = Thread.currentThread();
        long[] read = {0};
        long[] delivered = {0};
        Cases endless = () -> () -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            assertThat(read[0] - delivered[0]).isLessThan(5000);
            return new Cases.Row(read[0], List.of(read[0]++ == 0 ? "Lamp" : "Lit"));
        };
        Scorer scorer = COIN.withThreads(3)
                .withProgress((stage, done, total) -> Thread.currentThread().equals(caller) && done < 20_000);
        assertThatThrownBy(() -> scorer.score(endless, (input, scores) -> {
                    assertThat(Thread.currentThread()).isSameAs(caller);
                    assertThat(input.number()).isEqualTo(++delivered[0]);
                }))
                .isInstanceOfSatisfying(
                        MsbnException.class, e -> assertThat(e.code()).isEqualTo(ErrorCode.CANCELLED));
        assertThat(delivered[0]).isBetween(20_000L, 21_000L);
    }
}
