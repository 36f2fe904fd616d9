package org.msbn.diagnosis;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * States of several nodes together. Immutable.
 *
 * @param states by node name, in order
 * @param logProbability the natural logarithm of their probability given the findings, which never underflows
 */
public record Scenario(Map<String, String> states, double logProbability) {
    /** Copies the states. */
    public Scenario {
        states = Collections.unmodifiableMap(new LinkedHashMap<>(states));
    }

    /** Returns the probability of the states given the findings. With thousands of nodes it may round to 0. */
    public double probability() {
        return Math.exp(logProbability);
    }
}
