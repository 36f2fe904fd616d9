package org.msbn.learning.scoring;

import java.util.stream.DoubleStream;
import org.msbn.internal.Run;

/** How well the odds given to one state separate the cases that have it from those that do not. */
public final class RocCurve {
    /** Beliefs that are equal on paper differ by rounding when the evidence behind them differs. */
    public static final double TIE = 1e-11;

    private final DoubleStream.Builder positives = DoubleStream.builder();
    private final DoubleStream.Builder negatives = DoubleStream.builder();

    /** Adds a case, with the odds that it was given of having the state. */
    public void add(double odds, boolean positive) {
        (positive ? positives : negatives).add(odds);
    }

    /** Returns, once, the share of pairs in which the positive case ranks higher, a tie as half. NaN if there is none. */
    public double areaUnderCurve() {
        double[] higher = positives.build().sorted().toArray();
        Run.current().check();
        double[] lower = negatives.build().sorted().toArray();
        double wins = 0;
        int below = 0;
        int notAbove = 0;
        for (double odds : higher) {
            while (below < lower.length && lower[below] < odds * (1 - TIE)) {
                below++;
            }
            while (notAbove < lower.length && lower[notAbove] <= odds * (1 + TIE)) {
                notAbove++;
            }
            wins += below + (notAbove - below) / 2.0;
        }
        return wins / ((double) higher.length * lower.length);
    }
}
