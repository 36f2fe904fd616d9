package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.factor.Components;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;
import org.msbn.network.Findings;

/**
 * Proves cheaply that a component is possible, by finding one state for each variable under which no factor is 0. After a
 * change of hard findings the last such states are mended locally. A query need then not propagate through a component that
 * it does not depend on. Failing to find such states proves nothing. Not thread-safe.
 */
final class FeasibleAssignment {
    /** One move takes about as long as propagating through this many cells. */
    private static final int CELLS_FOR_A_MOVE = 400;

    private static final int MOST_MOVES = 64;

    /** The moves that a search from nothing may make for each factor. */
    private static final int MOVES_FOR_A_FACTOR = 4;

    /** What a factor that is 0 counts as when moves are compared: less than any product of ordinary probabilities. */
    private static final double BROKEN = 1e-40;

    private final FactorGraph graph;
    private final Components components;
    private final int[] observed;
    private final int[] world;
    private final double[] scores;

    /** For each component, whether {@link #world} has made all its factors positive, but for the changed ones. */
    private final boolean[] started;

    /** For each entry of the components' list of factors, whether a finding in it has changed since the last proof. */
    private final boolean[] changed;

    /** The factors that may be 0, as a stack. */
    private final int[] suspects;

    private final boolean[] isSuspect;
    private int suspectCount;

    /** For each variable, the move in which it last changed. */
    private final long[] movedAt;

    private long move;

    FeasibleAssignment(FactorGraph graph, Components components, int[] observed) {
        this.graph = graph;
        this.components = components;
        this.observed = observed;
        world = new int[observed.length];
        started = new boolean[components.count];
        scores = new double[Arrays.stream(graph.sizes).max().orElse(0)];
        suspects = new int[graph.factors.length];
        isSuspect = new boolean[suspects.length];
        changed = new boolean[suspects.length];
        movedAt = new long[world.length];
    }

    static FeasibleAssignment withoutFindings(FactorGraph graph, Components components) {
        int[] none = new int[graph.sizes.length];
        Arrays.fill(none, Findings.UNOBSERVED);
        return new FeasibleAssignment(graph, components, none);
    }

    void stateChanged(int node) {
        world[node] = observed[node];
        for (int factor : graph.factorsOf[node]) {
            int component = components.ofFactor[factor];
            if (component >= 0) {
                changed[components.factorStarts[component] + components.placeOfFactor[factor]] = true;
            }
        }
    }

    /** Tries to prove a component possible again. Its upward messages may be stale: they only suggest where to start. */
    boolean mends(int component, Propagation propagation) {
        if (!started[component]) {
            propagation.traceLikelyStates(world);
        }
        return search(component, Math.min(MOST_MOVES, propagation.tree.cells / CELLS_FOR_A_MOVE + 1));
    }

    /** Tries to prove a component possible that has no messages to start from. */
    boolean finds(int component) {
        return search(
                component,
                MOVES_FOR_A_FACTOR * (components.factorStarts[component + 1] - components.factorStarts[component]));
    }

    private boolean search(int component, int mostMoves) {
        int end = components.factorStarts[component + 1];
        if (!started[component]) {
            Arrays.fill(changed, components.factorStarts[component], end, true);
        }
        for (int i = components.factorStarts[component]; i < end; i++) {
            if (changed[i]) {
                changed[i] = false;
                suspect(components.factors[i]);
            }
        }
        int movesLeft = mostMoves;
        move += MOST_MOVES;
        boolean mended = true;
        while (suspectCount > 0) {
            int suspect = suspects[--suspectCount];
            isSuspect[suspect] = false;
            Factor factor = graph.factors[suspect];
            if (mended && factor.values()[factor.cellAt(world)] == 0) {
                mended = movesLeft-- > 0 && mend(factor);
            }
        }
        started[component] = mended;
        return mended;
    }

    private void suspect(int factor) {
        if (!isSuspect[factor] && graph.factors[factor].hasZero && components.ofFactor[factor] >= 0) {
            isSuspect[factor] = true;
            suspects[suspectCount++] = factor;
        }
    }

    /** Makes the best change of one variable of a factor that is 0, but not of one that has just been changed. */
    private boolean mend(Factor broken) {
        move++;
        int chosen = -1;
        int chosenState = 0;
        double bestGain = 0;
        for (int variable : broken.scope()) {
            if (observed[variable] >= 0 || movedAt[variable] > move - 3) {
                continue;
            }
            int states = score(variable, broken);
            for (int state = 0; state < states; state++) {
                double gain = scores[state] / scores[world[variable]];
                if (gain > bestGain && state != world[variable]) {
                    chosen = variable;
                    chosenState = state;
                    bestGain = gain;
                }
            }
        }
        if (chosen < 0) {
            return false;
        }
        world[chosen] = chosenState;
        movedAt[chosen] = move;
        for (int factor : graph.factorsOf[chosen]) {
            suspect(factor);
        }
        return true;
    }

    /** Scores each state of a variable by the product of its factors, the broken one counting twice. */
    private int score(int variable, Factor broken) {
        int states = graph.sizes[variable];
        Arrays.fill(scores, 0, states, 1);
        multiplyScores(broken, variable, states);
        for (int factor : graph.factorsOf[variable]) {
            if (components.ofFactor[factor] >= 0) {
                multiplyScores(graph.factors[factor], variable, states);
            }
        }
        return states;
    }

    private void multiplyScores(Factor factor, int variable, int states) {
        int stride = factor.strideOf(variable);
        int cell = factor.cellAt(world) - world[variable] * stride;
        for (int state = 0; state < states; state++, cell += stride) {
            scores[state] *= factor.values()[cell] + BROKEN;
        }
    }
}
