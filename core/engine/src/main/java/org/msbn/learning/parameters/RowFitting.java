package org.msbn.learning.parameters;

import java.util.Arrays;
import java.util.Random;

/** From counts to probabilities, on cells that are laid out row after row. */
public final class RowFitting {
    /** The share of chance in a start that keeps the numbers that a table had. */
    private static final double NOISE = 0.1;

    private RowFitting() {}

    /** Returns each row's shares, after spreading the prior weight evenly over it. A row with no weight is uniform. */
    public static double[] fromCounts(double[] counts, int states, double priorWeight) {
        double[] cells = new double[counts.length];
        for (int from = 0; from < cells.length; from += states) {
            double total = priorWeight;
            for (int i = from; i < from + states; i++) {
                total += counts[i];
            }
            for (int i = from; i < from + states; i++) {
                cells[i] = total > 0 ? (counts[i] + priorWeight / states) / total : 1.0 / states;
            }
        }
        return cells;
    }

    /** Returns the sum of count times ln(probability). */
    public static double logLikelihood(double[] counts, double[] cells) {
        double sum = 0;
        for (int i = 0; i < cells.length; i++) {
            sum += counts[i] > 0 ? counts[i] * Math.log(cells[i]) : 0;
        }
        return sum;
    }

    /** Returns what the prior adds to the objective that {@link #fromCounts} maximises. */
    public static double logPrior(double[] cells, int states, double priorWeight) {
        return priorWeight == 0
                ? 0
                : priorWeight / states * Arrays.stream(cells).map(Math::log).sum();
    }

    /**
     * Returns rows from which EM can tell hidden states apart. Rows that differ already say what those states mean, and
     * are only shaken; rows that are all alike are drawn anew.
     */
    public static double[] shaken(double[] cells, int states, Random random) {
        boolean informative = false;
        double[] drawn = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            informative |= cells[i] != cells[cells.length == states ? 0 : i % states];
            drawn[i] = 0.25 + random.nextDouble();
        }
        double[] mixed = fromCounts(drawn, states, 0);
        for (int i = 0; informative && i < cells.length; i++) {
            mixed[i] = NOISE * mixed[i] + (1 - NOISE) * cells[i];
        }
        return mixed;
    }
}
