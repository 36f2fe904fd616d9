package org.msbn.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.Findings;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class ReasonerTest {
    private static final Network CHAIN = Network.builder()
            .add(Variable.of("Wear", "No", "Yes"), List.of(), 0.9, 0.1)
            .add(Variable.of("Temp", "Normal", "Hot"), List.of("Wear"), 0.8, 0.2, 0.3, 0.7)
            .add(Variable.of("Alarm", "Off", "On"), List.of("Temp"), 1, 0, 0.1, 0.9)
            .build();

    private static void assertRefused(ErrorCode code, String text, Runnable call) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(call::run)
                .withMessageContaining(text)
                .extracting(MsbnException::code)
                .isEqualTo(code);
    }

    @Test
    void answersByName() {
        Posterior hot = Reasoner.compile(CHAIN).given(Findings.of("Temp", "Hot"));
        assertThat(hot.belief("Wear", "Yes")).isCloseTo(0.07 / 0.25, within(1e-15));
        assertThat(hot.evidenceProbability()).isCloseTo(0.25, within(1e-15));
        assertThat(hot.findings()).isEqualTo(Findings.of("Temp", "Hot"));
        hot.retract("Temp");
        hot.setLikelihood("Wear", 1, 9);
        assertThat(hot.belief("Wear", "Yes")).isCloseTo(0.5, within(1e-15));
    }

    @Test
    void aTableOfTheWrongSizeIsRefusedByItsNode() {
        assertRefused(
                ErrorCode.INVALID_ARGUMENT,
                "2 numbers for \"Wear\"",
                () -> Network.builder().add(Variable.of("Wear", "No", "Yes"), List.of(), 1));
    }

    @Test
    void theLimitIsItsSize() {
        long size = Reasoner.compile(CHAIN, 100_000).sizeInBytes();
        assertThat(Reasoner.compile(CHAIN, size).sizeInBytes()).isEqualTo(size);
        assertRefused(
                ErrorCode.ENGINE_TOO_LARGE,
                "Its largest clique has 2 nodes: ",
                () -> Reasoner.compile(CHAIN, size - 1));
        assertRefused(
                ErrorCode.ENGINE_TOO_LARGE,
                String.format(Locale.ROOT, "%,d bytes", size),
                () -> Reasoner.compile(CHAIN, 1));
    }

    @Test
    void aCompactTableWhoseFactorsWouldNotFitIsRefusedBeforeTheyAreMade() {
        List<String> states = IntStream.range(0, 2000).mapToObj(s -> "s" + s).toList();
        Network network = Network.builder()
                .add(new Variable("Cause", states), List.of(), SparseTable.uniform(new int[0], 2000))
                .add(new Variable("Effect", states), List.of("Cause"), NoisyMaxTable.uniform(new int[] {2000}, 2000))
                .build();
        assertRefused(ErrorCode.ENGINE_TOO_LARGE, "Cause, Effect", () -> Reasoner.compile(network));
    }

    @Test
    void aRefusedCallChangesNothing() {
        Findings findings = Findings.of("Alarm", "On").andLikelihood("Wear", 1, 2);
        Posterior posterior = Reasoner.compile(CHAIN).given(findings);
        assertRefused(ErrorCode.NOT_FOUND, "\"Temp\" has 2 states", () -> posterior.observeAll(new int[] {0, 2, 0}));
        assertRefused(ErrorCode.NOT_FOUND, "number -2", () -> posterior.observeAll(new int[] {0, 1, -2}));
        assertRefused(ErrorCode.INVALID_ARGUMENT, "3 nodes", () -> posterior.observeAll(new int[2]));
        assertRefused(ErrorCode.NOT_FOUND, "number 3", () -> posterior.retract(3));
        assertRefused(ErrorCode.NOT_FOUND, "Normal, Hot", () -> posterior.observe("Temp", "hot"));
        assertRefused(ErrorCode.INVALID_ARGUMENT, "[0.0, 0.0]", () -> posterior.setLikelihood(0, 0, 0));
        assertRefused(ErrorCode.INVALID_ARGUMENT, "NaN", () -> posterior.setLikelihood(0, 1, Double.NaN));
        assertRefused(
                ErrorCode.INVALID_ARGUMENT,
                "\"Temp\" has 2 states",
                () -> posterior.setFindings(Findings.of("Wear", "No").andLikelihood("Temp", 1, 2, 3)));
        assertRefused(ErrorCode.INVALID_ARGUMENT, "room for 1", () -> posterior.beliefs(0, new double[1]));
        assertRefused(ErrorCode.INVALID_ARGUMENT, "newCells", () -> posterior.derivatives(new double[3][2]));
        assertThat(posterior.findings()).isEqualTo(findings);
    }

    @Test
    void aNetworkOfNoNodesIsCertain() {
        Posterior posterior = Reasoner.compile(Network.builder().build()).newPosterior();
        assertThat(posterior.isImpossible()).isFalse();
        assertThat(posterior.logEvidenceProbability()).isZero();
    }

    @Test
    void newNumbersAreNotTriangulatedAgain() {
        Reasoner before = Reasoner.compile(CHAIN);
        Reasoner after = before.withTables(CHAIN.withTable(0, FullTable.of(new int[0], 2, 0, 1)));
        assertThat(after.compiled.order()).isSameAs(before.compiled.order());
        assertThat(after.newPosterior().belief("Temp", "Hot")).isCloseTo(0.7, within(1e-15));
        assertThat(before.newPosterior().belief("Temp", "Hot")).isCloseTo(0.25, within(1e-15));
    }

    @Test
    void norIsANewRowOfALargeSparseTable() {
        int[] sizes = Collections.nCopies(20, 2).stream().mapToInt(size -> size).toArray();
        List<String> parents = IntStream.range(0, 20).mapToObj(p -> "p" + p).toList();
        Network.Builder builder = Network.builder();
        parents.forEach(name -> builder.add(Variable.of(name, "a", "b"), List.of(), 0.9, 0.1));
        SparseTable table = SparseTable.of(sizes, new double[] {1, 0}, Map.of(0, new double[] {0, 1}));
        Network network =
                builder.add(Variable.of("c", "a", "b"), parents, table).build();
        Reasoner before = Reasoner.compile(network);
        Reasoner after = before.withTables(network.withTable(20, table.withRow(1 << 19, 0, 1)));
        assertThat(after.compiled.order()).isSameAs(before.compiled.order());
        assertThat(after.newPosterior().belief("c", "b")).isCloseTo(Math.pow(0.9, 19), within(1e-15));
    }

    @Test
    void threadsThatShareAReasonerGetTheSameBitsAsOne() {
        Network network = RandomNetworks.of(new Random(1), 30, Zeros.NONE);
        Reasoner reasoner = Strategy.PLANS_FOR_THE_FINDINGS.compile(network);
        IntFunction<Double> answer = seed -> reasoner.given(
                        seed % 2 == 0 ? Findings.none() : RandomNetworks.findings(new Random(seed), network, true))
                .belief(seed % 30, 0);
        assertThat(IntStream.range(0, 200).parallel().mapToObj(answer).toList())
                .isEqualTo(IntStream.range(0, 200).mapToObj(answer).toList());
    }
}
