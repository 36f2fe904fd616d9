package org.msbn.diagnosis;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The beliefs of some nodes as they are now, and after each outcome of a test. Those of one moment are laid out in one
 * array, node after node.
 *
 * <p>The present beliefs are the average of those after the outcomes. So the likeliest outcome needs no propagation,
 * which halves the work for a test of two: its beliefs are what the other outcomes leave.
 */
final class OutcomeBeliefs {
    /** A smaller remainder has lost too many digits in the subtraction, or may be a true 0, and is asked for. */
    private static final double LEAST_REMAINDER = 1.0 / 16;

    final double[] now;

    private final WhatIf whatIf;
    private final int[] nodes;
    private final int[] starts;

    OutcomeBeliefs(WhatIf whatIf, int[] nodes) {
        this.whatIf = whatIf;
        this.nodes = nodes;
        starts = new int[nodes.length + 1];
        for (int i = 0; i < nodes.length; i++) {
            starts[i + 1] = starts[i] + whatIf.network.states(nodes[i]);
        }
        now = read(IntStream.range(0, nodes.length), new double[starts[nodes.length]]);
    }

    /** Returns where the beliefs of the node at a position start, which is where those of the one before it end. */
    int start(int position) {
        return starts[position];
    }

    /**
     * Returns the beliefs after each outcome of an unobserved test; zeros for one that cannot happen.
     *
     * @param chances the test's present beliefs
     */
    double[][] after(int test, double[] chances) {
        double[][] after = new double[chances.length][now.length];
        int likeliest = IntStream.range(0, chances.length)
                .reduce(0, (one, other) -> chances[other] > chances[one] ? other : one);
        if (chances[likeliest] == 0) {
            return after;
        }
        double[] rest = now.clone();
        for (int outcome = 0; outcome < chances.length; outcome++) {
            if (outcome != likeliest && chances[outcome] > 0) {
                double[] beliefs = after[outcome];
                whatIf.supposing(test, outcome, () -> read(IntStream.range(0, nodes.length), beliefs));
                for (int i = 0; i < rest.length; i++) {
                    rest[i] -= chances[outcome] * beliefs[i];
                }
            }
        }
        Arrays.setAll(after[likeliest], i -> rest[i] / chances[likeliest]);
        IntStream inexact = IntStream.range(0, nodes.length).filter(position -> hasCancelled(rest, position));
        whatIf.supposing(test, likeliest, () -> read(inexact, after[likeliest]));
        return after;
    }

    private boolean hasCancelled(double[] rest, int position) {
        for (int i = starts[position]; i < starts[position + 1]; i++) {
            if (rest[i] < LEAST_REMAINDER * now[i]) {
                return true;
            }
        }
        return false;
    }

    private double[] read(IntStream positions, double[] into) {
        positions.forEach(position -> {
            for (int i = starts[position]; i < starts[position + 1]; i++) {
                into[i] = whatIf.posterior.belief(nodes[position], i - starts[position]);
            }
        });
        return into;
    }
}
