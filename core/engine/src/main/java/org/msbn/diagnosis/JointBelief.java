package org.msbn.diagnosis;

import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Posterior;

/**
 * The probability that some nodes are all in given states. That is the probability of the findings with those states over
 * that of the findings alone. If the latter is out of reach, perhaps only for a part that is separated from the nodes, it
 * is a product of beliefs, each given the states before it. Not thread-safe.
 */
final class JointBelief {
    private final WhatIf whatIf;
    private final Posterior posterior;
    private final int[] nodes;

    /** NaN if it is out of reach. */
    private final double logFindings;

    /** Prepares the question, and refuses it if its first step is too large. */
    JointBelief(WhatIf whatIf, int[] nodes) {
        this.whatIf = whatIf;
        this.posterior = whatIf.posterior;
        this.nodes = nodes;
        logFindings = logFindingsIfInReach();
        if (Double.isNaN(logFindings) && nodes.length > 0) {
            posterior.belief(nodes[0], 0);
        }
    }

    private double logFindingsIfInReach() {
        try {
            return posterior.logEvidenceProbability();
        } catch (MsbnException refusal) {
            if (refusal.code() != ErrorCode.ENGINE_TOO_LARGE || nodes.length == whatIf.network.size()) {
                throw refusal;
            }
            return Double.NaN;
        }
    }

    /** Returns the logarithm of the probability, given a state for each of the nodes. */
    double log(int[] states) {
        try {
            return Math.min(Double.isNaN(logFindings) ? logProduct(states) : logRatio(states), 0);
        } finally {
            IntStream.of(nodes).forEach(whatIf::restore);
        }
    }

    private double logRatio(int[] states) {
        double log = -logFindings;
        for (int i = 0; i < nodes.length; i++) {
            log += Math.log(whatIf.weights(nodes[i])[states[i]]); // observing replaces the node's own finding
            posterior.observe(nodes[i], states[i]);
        }
        return log + posterior.logEvidenceProbability();
    }

    private double logProduct(int[] states) {
        double log = 0;
        for (int i = 0; i < nodes.length && log > Double.NEGATIVE_INFINITY; i++) {
            log += Math.log(posterior.belief(nodes[i], states[i]));
            posterior.observe(nodes[i], states[i]);
        }
        return log;
    }
}
