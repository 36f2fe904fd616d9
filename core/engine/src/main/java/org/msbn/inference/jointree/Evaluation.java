package org.msbn.inference.jointree;

import org.jspecify.annotations.Nullable;
import org.msbn.factor.PowersOfTwo;
import org.msbn.inference.jointree.plan.Forest;

/** The propagations of one forest under one posterior's findings, each made when first needed. Not thread-safe. */
final class Evaluation {
    private static final double LOG_2 = Math.log(2);

    final Forest forest;

    private final CompiledNetwork compiled;
    private final Observations observations;
    private final Propagations source;
    private final @Nullable Propagation[] propagations;

    /** The pieces that have changed since they were last found possible or impossible. */
    private final int[] unjudged;

    private final boolean[] isUnjudged;
    private int unjudgedCount;
    private final boolean[] impossible;
    private final int[] impossibleInPart;
    private int impossibleCount;
    private @Nullable FeasibleAssignment witness;

    Evaluation(CompiledNetwork compiled, Forest forest, Observations observations, Propagations source) {
        this.source = source;
        this.compiled = compiled;
        this.forest = forest;
        this.observations = observations;
        propagations = new Propagation[forest.pieces];
        unjudged = new int[forest.pieces];
        isUnjudged = new boolean[forest.pieces];
        impossible = new boolean[forest.pieces];
        impossibleInPart = new int[compiled.network().size()];
        for (int piece = 0; piece < forest.pieces; piece++) {
            doubt(piece);
        }
    }

    Propagation propagation(int piece) {
        Propagation propagation = propagations[piece];
        if (propagation == null) {
            propagation = source.of(forest, piece);
            propagations[piece] = propagation;
        }
        return propagation;
    }

    /** Takes note of a change that this forest can follow: one that adds or removes no leaf and no variable. */
    void findingChanged(int node) {
        if (forest.soft[node]) {
            int piece = forest.pieceOfVariable[node];
            doubt(piece);
            Propagation propagation = propagations[piece];
            if (propagation != null) {
                propagation.invalidate(propagation.tree.homes[forest.placeOfVariable[node]]);
            }
        }
        if (!compiled.slices) {
            factorChanged(compiled.model.firstFactors[node + 1] - 1);
        } else if (observations.states[node] >= 0) {
            for (int factor : compiled.structure.factorsOf[node]) {
                factorChanged(factor);
            }
            if (witness != null) {
                witness.stateChanged(node);
            }
        }
    }

    private void factorChanged(int factor) {
        int piece = forest.pieceOfFactor[factor];
        if (piece >= 0) {
            doubt(piece);
            Propagation propagation = propagations[piece];
            if (propagation != null) {
                propagation.invalidate(forest.leafOfFactor[factor]);
            }
        }
    }

    private void doubt(int piece) {
        if (!isUnjudged[piece]) {
            isUnjudged[piece] = true;
            unjudged[unjudgedCount++] = piece;
        }
    }

    boolean isImpossible() {
        judge();
        return impossibleCount > 0;
    }

    /** Tells whether the findings are impossible in the connected part of the network that holds a node. */
    boolean isImpossible(int node) {
        return isImpossible() && impossibleInPart[compiled.structure.parts[node]] > 0;
    }

    private void judge() {
        for (; unjudgedCount > 0; unjudgedCount--) {
            int piece = unjudged[unjudgedCount - 1];
            boolean isImpossible = !isPossible(piece);
            if (isImpossible != impossible[piece]) {
                int change = isImpossible ? 1 : -1;
                int node = compiled.structure.owners[forest.factors[forest.factorStarts[piece]]];
                impossibleInPart[compiled.structure.parts[node]] += change;
                impossibleCount += change;
                impossible[piece] = isImpossible;
            }
            isUnjudged[piece] = false;
        }
    }

    private boolean isPossible(int piece) {
        Propagation earlier = propagations[piece];
        if (earlier == null || !earlier.isCollected()) {
            if (!hasZero(piece)) {
                return true;
            }
            if (earlier != null && compiled.slices && forest.hasVariables(piece) && !observations.anySoft()) {
                if (witness == null) {
                    witness = new FeasibleAssignment(compiled, forest, observations.states);
                }
                if (witness.proves(piece, earlier)) {
                    return true;
                }
            }
        }
        return propagation(piece).total() != 0;
    }

    private boolean hasZero(int piece) {
        for (int i = forest.factorStarts[piece]; i < forest.factorStarts[piece + 1]; i++) {
            if (compiled.factors[forest.factors[i]].hasZero) {
                return true;
            }
        }
        return false;
    }

    /** Returns the natural logarithm of the product of the totals of all pieces. */
    double logTotal() {
        double product = 1;
        long exponent = 0;
        for (int piece = 0; piece < forest.pieces; piece++) {
            Propagation propagation = propagation(piece);
            product *= propagation.total();
            if (product == 0) {
                return Double.NEGATIVE_INFINITY;
            }
            int own = Math.getExponent(product);
            product *= PowersOfTwo.powerOfTwo(-own);
            exponent += own + propagation.totalExponent();
        }
        return StrictMath.log(product) + (double) exponent * LOG_2;
    }
}
