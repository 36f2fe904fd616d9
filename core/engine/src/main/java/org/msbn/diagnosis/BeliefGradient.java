package org.msbn.diagnosis;

import java.util.Arrays;
import org.msbn.inference.Posterior;

/**
 * The derivatives of one belief by every stored cell, from two propagations. A belief is Z(t, e) / Z(e), so its gradient
 * is the belief times the difference of the gradients of ln Z(t, e) and ln Z(e).
 */
final class BeliefGradient {
    private final double[][] withTarget;
    private final double[][] withoutTarget;
    private final double scale;

    BeliefGradient(WhatIf whatIf, int target, int state) {
        Posterior posterior = whatIf.posterior;
        double[] otherStates = whatIf.weights(target);
        boolean excluded = otherStates[state] == 0;
        otherStates[state] = 0;
        if (excluded || Arrays.stream(otherStates).allMatch(weight -> weight == 0)) {
            scale = 0; // the target's own finding settles the belief, whatever the tables hold
            withTarget = posterior.newCells();
            withoutTarget = withTarget;
            return;
        }
        double[] beliefs = posterior.beliefs(target);
        double belief = beliefs[state];
        beliefs[state] = 0;
        double doubt = Arrays.stream(beliefs).sum();
        Derivatives derivatives = new Derivatives(whatIf, target);
        withoutTarget = derivatives.ofFindings();
        // The belief and its complement move alike. The smaller loses fewer digits, but 0 has no logarithm.
        if (doubt == 0 || (belief > 0 && belief <= doubt)) {
            scale = belief;
            withTarget = derivatives.supposing(state);
        } else {
            scale = -doubt;
            withTarget = derivatives.weighing(otherStates);
        }
    }

    /**
     * Returns the derivative by each cell of a stored row, while the rest of the row makes way. If several rows of the
     * table show the stored one, that is the sum of their derivatives.
     */
    double[] derivatives(int node, int stored, double[] row) {
        double[] with = slopes(withTarget[node], stored, row);
        double[] without = slopes(withoutTarget[node], stored, row);
        double[] slopes = new double[row.length];
        Arrays.setAll(slopes, state -> scale * Ranking.difference(with[state], without[state]));
        double[] derivatives = new double[row.length];
        Arrays.setAll(derivatives, state -> Ranking.difference(slopes[state], slopeOfRest(row, slopes, state)));
        return derivatives;
    }

    /**
     * Returns a size that no derivative passes in any of the rows that show a stored row. Their derivatives may cancel
     * in the sum, but the terms that raise one and those that lower it are each sums of numbers that are not negative.
     */
    double bound(int node, int stored, double[] row) {
        double[] with = slopes(withTarget[node], stored, row);
        double[] without = slopes(withoutTarget[node], stored, row);
        double most = 0;
        for (int state = 0; state < row.length; state++) {
            most = Math.max(most, with[state] + slopeOfRest(row, without, state));
            most = Math.max(most, without[state] + slopeOfRest(row, with, state));
        }
        return Math.abs(scale) * most;
    }

    private static double[] slopes(double[] ofTable, int stored, double[] row) {
        return Arrays.copyOfRange(ofTable, stored * row.length, (stored + 1) * row.length);
    }

    /** Returns the average slope of a row's other cells, each weighted by the share that it gives up. */
    private static double slopeOfRest(double[] row, double[] slopes, int state) {
        double rest = 0;
        double weighted = 0;
        double even = 0;
        for (int other = 0; other < row.length; other++) {
            if (other != state) {
                rest += row[other];
                weighted += row[other] > 0 ? row[other] * slopes[other] : 0;
                even += slopes[other];
            }
        }
        return rest > 0 ? weighted / rest : even / (row.length - 1);
    }
}
