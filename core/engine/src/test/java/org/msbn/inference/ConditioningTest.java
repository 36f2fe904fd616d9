package org.msbn.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/** With far less memory than the whole tree takes, every answer is what that tree gives. */
class ConditioningTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("msbn.seeds", 12));
    }

    private static Network dense(Random random, double zeros) {
        return AgainstEliminationTest.connected(
                random, 40, 3, 40, () -> random.nextDouble() < zeros ? 0 : random.nextDouble());
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void agreesWithTheWholeTree(int seed) {
        Random random = new Random(seed * 7919L);
        Network network = dense(random, seed % 3 * 0.2);
        Posterior whole = Reasoner.compile(network).newPosterior();
        whole.setLikelihood(20, random.doubles(network.states(20)).toArray());
        for (int node = 34; node < 40; node++) {
            do {
                whole.observe(node, random.nextInt(network.states(node)));
            } while (whole.isImpossible());
        }
        Supervision tight = Supervision.NONE.withMemoryLimit(
                Math.max(30_000, whole.reasoner().sizeInBytes() / 200));
        Posterior parts = tight.call(() -> Reasoner.of(network)).given(whole.findings());

        assertEquals(whole.logEvidenceProbability(), parts.logEvidenceProbability(), 1e-11);
        int[] all = IntStream.range(0, network.size()).toArray();
        assertSame(whole.beliefsOf(all), parts.beliefsOf(all));
        assertArrayEquals(parts.reasoner().given(whole.findings()).beliefs(3), parts.beliefs(3), "the last bits");
        double[][] expected = whole.newCells();
        double[][] actual = whole.newCells();
        whole.addExpectedCounts(2, expected);
        parts.addExpectedCounts(2, actual);
        assertSame(expected, actual);
        whole.derivatives(expected);
        parts.derivatives(actual);
        assertSame(expected, actual);
    }

    private static void assertSame(double[][] expected, double[][] actual) {
        for (int node = 0; node < expected.length; node++) {
            assertArrayEquals(expected[node], actual[node], 1e-9, "node " + node);
        }
    }

    @Test
    void aLimitBelowWhatTheTablesTakeIsRefusedAndAHigherOneLaterIsNot() {
        Network network = dense(new Random(1), 0);
        Findings last = Findings.of("v39", "s0");
        Posterior posterior = Strategy.NO_PLAN_FOR_THE_WHOLE.compile(network).given(last);
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> Supervision.NONE.withMemoryLimit(100).call(posterior::logEvidenceProbability))
                .matches(refusal -> refusal.code() == ErrorCode.ENGINE_TOO_LARGE)
                .withMessageContaining("the limit is 100 bytes");
        assertThat(posterior.evidenceProbability()).isBetween(0.01, 0.99);
    }
}
