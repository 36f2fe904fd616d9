package org.msbn.continuous;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.msbn.definition.Definition;
import org.msbn.definition.Definition.Node;

/** Short ways to state a model and what is expected of it. */
final class Models {
    /** The 90th percentile of the standard normal distribution. */
    static final double Z90 = 1.2815515655446004;

    private Models() {}

    /** Returns the model of continuous nodes, each given as {@code Name: formula}. */
    static Definition of(String... lines) {
        return with(List.of(), lines);
    }

    static Definition with(List<Node> others, String... lines) {
        Definition.Builder builder = Definition.builder();
        others.forEach(builder::add);
        for (String line : lines) {
            int colon = line.indexOf(':');
            builder.add(Node.continuous(line.substring(0, colon), line.substring(colon + 1)));
        }
        return builder.build();
    }

    /** Checks the promised accuracy, that the error covers the true one, and that there is no warning. */
    static void assertMoments(double mean, double deviation, Statistics actual) {
        String context = "expected " + mean + " and " + deviation + ", but got " + actual;
        assertEquals(mean, actual.mean(), 0.01 * deviation, context);
        assertEquals(deviation, actual.standardDeviation(), 0.01 * deviation, context);
        assertTrue(Math.abs(mean - actual.mean()) <= actual.error() + 1e-9 * deviation, context);
        assertEquals(List.of(), actual.warnings(), context);
    }

    static void assertNormal(double mean, double deviation, Statistics actual) {
        assertMoments(mean, deviation, actual);
        assertEquals(mean + Z90 * deviation, actual.percentile(0.9), 0.01 * deviation);
        assertEquals(mean - 2.3263478740408408 * deviation, actual.percentile(0.01), 0.01 * deviation);
    }
}
