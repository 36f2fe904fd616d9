package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.network.Findings;

/** The findings of one posterior, by variable, and which have changed since the last query. Not thread-safe. */
public final class Observations {
    private static final double[] NO_WEIGHTS = {};

    /** The state of each variable, auxiliary ones too, or {@link Findings#UNOBSERVED}. */
    final int[] states;

    final boolean[] soft;
    final double[][] weights;

    private final int[] changed;
    private final boolean[] isChanged;
    private int changedCount;
    private int hardCount;
    private int softCount;

    Observations(int variables) {
        states = new int[variables];
        Arrays.fill(states, Findings.UNOBSERVED);
        soft = new boolean[variables];
        weights = new double[variables][];
        Arrays.fill(weights, NO_WEIGHTS);
        changed = new int[variables];
        isChanged = new boolean[variables];
    }

    /** Returns the observed state, or {@link Findings#UNOBSERVED}. */
    public int state(int node) {
        return states[node];
    }

    /** Returns a copy of a soft finding's weights, or none. */
    public double[] likelihood(int node) {
        return soft[node] ? weights[node].clone() : NO_WEIGHTS;
    }

    /** Replaces the node's finding by a state, or by {@link Findings#UNOBSERVED}. */
    public void setState(int node, int state) {
        if (states[node] != state || soft[node]) {
            set(node, state, false);
        }
    }

    /** Returns the first node from {@code from} on whose finding may not be the given state, or -1 if there is none. */
    public int nextDifference(int[] given, int from) {
        if (softCount > 0) {
            return from < given.length ? from : -1;
        }
        int distance = Arrays.mismatch(states, from, given.length, given, from, given.length);
        return distance < 0 ? -1 : from + distance;
    }

    /** Replaces the node's finding by a copy of the weights. */
    public void setLikelihood(int node, double[] likelihood) {
        if (weights[node].length == 0) {
            weights[node] = new double[likelihood.length];
        }
        System.arraycopy(likelihood, 0, weights[node], 0, likelihood.length);
        set(node, Findings.UNOBSERVED, true);
    }

    private void set(int node, int state, boolean isSoft) {
        hardCount += (state >= 0 ? 1 : 0) - (states[node] >= 0 ? 1 : 0);
        softCount += (isSoft ? 1 : 0) - (soft[node] ? 1 : 0);
        states[node] = state;
        soft[node] = isSoft;
        if (!isChanged[node]) {
            isChanged[node] = true;
            changed[changedCount++] = node;
        }
    }

    boolean isEmpty() {
        return hardCount + softCount == 0;
    }

    boolean anySoft() {
        return softCount > 0;
    }

    boolean anyChanged() {
        return changedCount > 0;
    }

    /** Returns a node whose finding has changed, and forgets that it has. */
    int takeChanged() {
        int node = changed[--changedCount];
        isChanged[node] = false;
        return node;
    }
}
