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
        if (!is(node, state)) {
            set(node, state, false);
        }
    }

    /** Tells whether a node's finding is just that state, or none if that is {@link Findings#UNOBSERVED}. */
    public boolean is(int node, int state) {
        return states[node] == state && !soft[node];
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
