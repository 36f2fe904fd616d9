package org.msbn.learning.parameters;

import org.msbn.network.NoisyMaxTable;

/** The expected counts of a noisy-MAX table in a case that observes its whole family, at a cost linear in the parents. */
public final class NoisyMaxCounts {
    private NoisyMaxCounts() {}

    /**
     * Adds, for each active row, the probability that it drew each state. None drew past the observed state, and at
     * least one reached it. Returns the logarithm of the probability of that state.
     */
    public static double add(Family family, NoisyMaxTable table, int[] values, double weight, double[] counts) {
        int state = values[family.variable];
        int[] rows = new int[family.parents.length + 1];
        int active = 1;
        for (int parent = 0; parent < family.parents.length; parent++) {
            if (values[family.parents[parent]] != 0) {
                rows[active++] = table.rowOf(parent, values[family.parents[parent]]);
            }
        }
        // Given that no row draws past the state: the chance that one before each row reaches it, as a sum of products.
        double[] upTo = new double[active];
        double[] reachedBefore = new double[active + 1];
        double logNonePast = 0;
        for (int i = 0; i < active; i++) {
            for (int drawn = 0; drawn <= state; drawn++) {
                upTo[i] += table.value(rows[i], drawn);
            }
            logNonePast += Math.log(upTo[i]);
            reachedBefore[i + 1] = either(reachedBefore[i], table.value(rows[i], state) / upTo[i]);
        }
        double reached = reachedBefore[active];
        if (!(reached > 0)) {
            return Double.NEGATIVE_INFINITY;
        }
        double reachedAfter = 0;
        for (int i = active - 1; i >= 0; i--) {
            double byOthers = either(reachedBefore[i], reachedAfter);
            for (int drawn = 0; drawn <= state; drawn++) {
                double share = table.value(rows[i], drawn) / upTo[i] * (drawn == state ? 1 : byOthers) / reached;
                counts[rows[i] * family.states + drawn] += weight * share;
            }
            reachedAfter = either(reachedAfter, table.value(rows[i], state) / upTo[i]);
        }
        return logNonePast + Math.log(reached);
    }

    private static double either(double one, double other) {
        return one + (1 - one) * other;
    }
}
