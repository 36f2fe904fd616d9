package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.factor.Factor;
import org.msbn.inference.jointree.plan.Forest;

/**
 * Proves cheaply that a piece is still possible after its hard findings changed, by keeping one state for each variable
 * under which no factor is 0, and mending it locally. A query need then not propagate through a piece that it does not
 * depend on. Failing to find such states proves nothing. Not thread-safe.
 */
final class FeasibleAssignment {
    /** One move takes about as long as propagating through this many cells. */
    private static final int CELLS_FOR_A_MOVE = 400;

    private static final int MOST_MOVES = 64;

    /** What a factor that is 0 counts as when moves are compared: less than any product of ordinary probabilities. */
    private static final double BROKEN = 1e-40;

    private final CompiledNetwork compiled;
    private final Forest forest;
    private final int[] observed;
    private final int[] world;
    private final double[] scores;

    /** For each piece, whether {@link #world} has made all its factors positive, but for the changed ones. */
    private final boolean[] started;

    /** For each entry of the forest's list of factors, whether a finding in it has changed since the last proof. */
    private final boolean[] changed;

    /** The factors that may be 0, as a stack. */
    private final int[] suspects;

    private final boolean[] isSuspect;
    private int suspectCount;

    /** For each variable, the move in which it last changed. */
    private final long[] movedAt;

    private long move;

    FeasibleAssignment(CompiledNetwork compiled, Forest forest, int[] observed) {
        this.compiled = compiled;
        this.forest = forest;
        this.observed = observed;
        world = new int[observed.length];
        started = new boolean[forest.pieces];
        scores = new double[compiled.mostStates];
        suspects = new int[compiled.factors.length];
        isSuspect = new boolean[suspects.length];
        changed = new boolean[suspects.length];
        movedAt = new long[world.length];
    }

    void stateChanged(int node) {
        world[node] = observed[node];
        for (int factor : compiled.structure.factorsOf[node]) {
            int piece = forest.pieceOfFactor[factor];
            if (piece >= 0) {
                changed[forest.factorStarts[piece] + forest.leafOfFactor[factor]] = true;
            }
        }
    }

    /** Tries to prove a piece possible. Its upward messages may be stale: they only suggest where to start. */
    boolean proves(int piece, Propagation propagation) {
        int end = forest.factorStarts[piece + 1];
        if (!started[piece]) {
            started[piece] = true;
            propagation.traceLikelyStates(world);
            Arrays.fill(changed, forest.factorStarts[piece], end, true);
        }
        for (int i = forest.factorStarts[piece]; i < end; i++) {
            if (changed[i]) {
                changed[i] = false;
                suspect(forest.factors[i]);
            }
        }
        int movesLeft = Math.min(MOST_MOVES, propagation.tree.cells / CELLS_FOR_A_MOVE + 1);
        move += MOST_MOVES;
        boolean mended = true;
        while (suspectCount > 0) {
            int suspect = suspects[--suspectCount];
            isSuspect[suspect] = false;
            Factor factor = compiled.factors[suspect];
            if (mended && factor.values()[factor.cellAt(world)] == 0) {
                mended = movesLeft-- > 0 && mend(factor);
            }
        }
        started[piece] = mended;
        return mended;
    }

    private void suspect(int factor) {
        if (!isSuspect[factor] && compiled.factors[factor].hasZero && forest.pieceOfFactor[factor] >= 0) {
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
        for (int factor : compiled.structure.factorsOf[chosen]) {
            suspect(factor);
        }
        return true;
    }

    /** Scores each state of a variable by the product of its factors, the broken one counting twice. */
    private int score(int variable, Factor broken) {
        int states = compiled.model.sizes()[variable];
        Arrays.fill(scores, 0, states, 1);
        multiplyScores(broken, variable, states);
        for (int factor : compiled.structure.factorsOf[variable]) {
            if (forest.pieceOfFactor[factor] >= 0) {
                multiplyScores(compiled.factors[factor], variable, states);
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
