package org.msbn.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;

class UnderflowTest {
    private static Variable binary(String name) {
        return Variable.of(name, "a", "b");
    }

    /** Halfway along, the odds in a message are 999^1000, which no one scale for both states could hold. */
    @ParameterizedTest
    @EnumSource
    void findingsThatCancelOnlyAtTheFarEndOfAChainOfCopies(Strategy strategy) {
        int half = 1000;
        Network.Builder builder = Network.builder().add(binary("h0"), List.of(), 0.5, 0.5);
        for (int i = 0; i <= 2 * half; i++) {
            builder.add(binary("f" + i), List.of("h" + i), 0.999, 0.001, 0.001, 0.999);
            builder.add(binary("h" + (i + 1)), List.of("h" + i), 1, 0, 0, 1);
        }
        Network network = builder.build();
        Posterior posterior = strategy.compile(network).newPosterior();
        for (int i = 0; i <= 2 * half; i++) {
            posterior.observe("f" + i, i <= half ? "a" : "b");
        }
        for (int i = 0; i <= 2 * half + 1; i += 87) {
            assertEquals(0.999, posterior.belief("h" + i, "a"), 1e-12);
        }
        assertEquals(half * Math.log(0.999 * 0.001) + Math.log(0.5), posterior.logEvidenceProbability(), 1e-9);

        double[][] cells = posterior.newCells();
        int finding = network.indexOf("f" + half / 2);
        assertTrue(posterior.addExpectedCounts(1, cells));
        assertArrayEquals(new double[] {0.999, 0, 0.001, 0}, cells[finding], 1e-12);
        assertTrue(posterior.derivatives(cells));
        assertArrayEquals(new double[] {1, 0, 1, 0}, cells[finding], 1e-12);
    }

    @ParameterizedTest
    @EnumSource
    void aStateThatFindingsAllButExcludeReturnsWhenTheOtherIsRuledOut(Strategy strategy) {
        Network.Builder builder = Network.builder().add(binary("h"), List.of(), 0.5, 0.5);
        builder.add(binary("proof"), List.of("h"), 0, 1, 0.5, 0.5);
        for (int i = 0; i < 500; i++) {
            builder.add(binary("f" + i), List.of("h"), 1, 0, 1e-200, 1);
        }
        Posterior posterior = strategy.compile(builder.build()).newPosterior();
        for (int i = 0; i < 500; i++) {
            posterior.observe("f" + i, "a");
        }
        assertArrayEquals(new double[] {1, 0}, posterior.beliefs("h"));
        posterior.observe("proof", "a");
        assertFalse(posterior.isImpossible());
        assertArrayEquals(new double[] {0, 1}, posterior.beliefs("h"));
        assertEquals(500 * Math.log(1e-200) + Math.log(0.25), posterior.logEvidenceProbability(), 1e-9);
        assertEquals(0, posterior.evidenceProbability());
    }

    @ParameterizedTest
    @EnumSource
    void likelihoodsAtBothEndsOfTheRangeOfADouble(Strategy strategy) {
        Network network = Network.builder()
                .add(binary("x"), List.of(), 0.25, 0.75)
                .add(binary("y"), List.of("x"), 1, 0, 0, 1)
                .build();
        Posterior posterior = strategy.compile(network)
                .given(Findings.none()
                        .andLikelihood("x", Double.MAX_VALUE, Double.MIN_VALUE)
                        .andLikelihood("y", Double.MIN_VALUE, Double.MAX_VALUE));
        assertArrayEquals(new double[] {0.25, 0.75}, posterior.beliefs("y"), 1e-15);
        assertEquals(Math.log(Double.MAX_VALUE * Double.MIN_VALUE), posterior.logEvidenceProbability(), 1e-12);
    }
}
