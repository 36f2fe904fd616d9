package org.msbn.definition.formula.law;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A distribution without point masses. It caches some quantiles, and so belongs to one thread. */
public abstract class Curve {
    /** The mass that {@link #low} and {@link #high} leave out. */
    private static final double NEGLIGIBLE = 1e-15;

    private static final double[] LANDMARKS = {0.001, 0.16, 0.5, 0.84, 0.999};
    private static final double[] TAILS = {NEGLIGIBLE, 1e-12, 1e-9, 1e-7, 1e-5, 3e-4, 0.004, 0.03, 0.12, 0.3};
    private static final double[] GAUSS_POINTS = {
        -0.906179845938664, -0.538469310105683, 0, 0.538469310105683, 0.906179845938664
    };
    private static final double[] GAUSS_WEIGHTS = {
        0.236926885056189, 0.478628670499366, 0.568888888888889, 0.478628670499366, 0.236926885056189
    };

    final double min;
    final double max;
    private double @Nullable [] landmarks;
    private double @Nullable [] knots;
    private double low = Double.NaN;
    private double high = Double.NaN;

    Curve(double min, double max) {
        this.min = min;
        this.max = max;
    }

    /** Returns how many curves stand one on another here, each a level of calls on the stack. */
    int depth() {
        return 1;
    }

    /** Tells whether its parameters have neither overflowed nor vanished. */
    boolean fitsDoubles() {
        return true;
    }

    /** Returns the mass below an x between the ends. */
    abstract double lowerTail(double x);

    /** Returns the mass above an x between the ends; more exactly than the rest of 1, where that can be done. */
    double upperTail(double x) {
        return 1 - lowerTail(x);
    }

    /** Returns the density at an x from one end to the other. */
    abstract double height(double x);

    /** Returns the least value, which may be infinite. */
    public final double min() {
        return min;
    }

    /** Returns the greatest value, which may be infinite. */
    public final double max() {
        return max;
    }

    /** Returns the probability of less than x. */
    public final double below(double x) {
        return x <= min ? 0 : x >= max ? 1 : lowerTail(x);
    }

    /** Returns the probability of more than x. */
    public final double above(double x) {
        return x <= min ? 1 : x >= max ? 0 : upperTail(x);
    }

    /** Returns the mass from a to b, from the nearer tail so that a small one keeps its digits. */
    public final double between(double a, double b) {
        double before = below(a);
        return Math.max(0, before > 0.5 ? above(a) - above(b) : below(b) - before);
    }

    /** Returns the density. */
    public final double density(double x) {
        return x >= min && x <= max && Double.isFinite(x) ? height(x) : 0;
    }

    /** Returns the x with that probability below it, for p between 0 and 1. */
    public double quantile(double p) {
        return search(p, Double.isFinite(min) ? min : Double.isFinite(max) ? max : 0, 1);
    }

    /** Finds a quantile, in growing steps from a start where an end is infinite. */
    final double search(double p, double start, double firstStep) {
        DoubleUnaryOperator excess = p > 0.5 ? x -> (1 - p) - above(x) : x -> below(x) - p;
        double from = min;
        double to = max;
        for (double step = firstStep; Double.isInfinite(from) || Double.isInfinite(to); step *= 4) {
            double x = Double.isInfinite(to) ? start + step : start - step;
            if (!Double.isFinite(x) || !(step > 0)) {
                return Math.copySign(Double.MAX_VALUE, x);
            }
            if (excess.applyAsDouble(x) >= 0) {
                to = Math.min(to, x);
            } else {
                from = Math.max(from, x);
            }
        }
        return Roots.first(excess, from, to);
    }

    /** Returns a finite number with next to nothing below it. */
    public double low() {
        if (Double.isNaN(low)) {
            low = Double.isFinite(min) ? min : quantile(NEGLIGIBLE);
        }
        return low;
    }

    /** Returns a finite number with next to nothing above it. */
    public double high() {
        if (Double.isNaN(high)) {
            high = Double.isFinite(max) ? max : quantile(1 - NEGLIGIBLE);
        }
        return high;
    }

    /** Returns five rising quantiles that outline the curve; the third is the median. The array is not to be changed. */
    public final double[] landmarks() {
        if (landmarks == null) {
            landmarks = outline();
        }
        return landmarks;
    }

    double[] outline() {
        double[] points = new double[LANDMARKS.length];
        Arrays.setAll(points, i -> quantile(LANDMARKS[i]));
        return points;
    }

    /** Returns the mean. */
    public double mean() {
        return moment(min, max);
    }

    /** Returns the variance. */
    public double variance() {
        return averagePower(min, max, mean(), 2);
    }

    /** Returns the integral of x times the density, from a to b. */
    public double moment(double a, double b) {
        double mass = between(a, b);
        return mass == 0 ? 0 : mass * averagePower(a, b, 0, 1);
    }

    /** Averages (x - centre) to the power 1 or 2 from a to b. It integrates by parts, since a density may be infinite. */
    private double averagePower(double a, double b, double centre, int power) {
        double[] ends = knots();
        double sum = 0;
        double mass = 0;
        for (int i = 0; i + 1 < ends.length; i++) {
            double from = Math.max(a, ends[i]);
            double to = Math.min(b, ends[i + 1]);
            if (from < to) {
                double part = between(from, to);
                mass += part;
                sum += part * (from - centre) * (power == 1 ? 1 : from - centre);
                for (int point = 0; point < GAUSS_POINTS.length; point++) {
                    double x = from + (to - from) * (1 + GAUSS_POINTS[point]) / 2;
                    sum += GAUSS_WEIGHTS[point]
                            * (to - from)
                            / 2
                            * between(x, to)
                            * (power == 1 ? 1 : 2 * (x - centre));
                }
            }
        }
        double nearest = Math.max(a, Math.min(b, ends[TAILS.length])) - centre;
        return mass > 0 ? sum / mass : power == 1 ? nearest : nearest * nearest;
    }

    private double[] knots() {
        if (knots == null) {
            int last = 2 * TAILS.length;
            knots = new double[last + 1];
            Arrays.setAll(
                    knots, i -> quantile(i < TAILS.length ? TAILS[i] : i == TAILS.length ? 0.5 : 1 - TAILS[last - i]));
        }
        return knots;
    }

    /** Returns the distribution of {@code factor * x + shift}, for a finite factor other than 0. */
    public Curve scaled(double factor, double shift) {
        return new Scaled(this, factor, shift);
    }

    /** Returns the distribution given that x is from a to b, which must have some mass. */
    public Curve within(double a, double b) {
        return a <= min && b >= max ? this : new Truncated(this, Math.max(a, min), Math.min(b, max));
    }

    /** Returns the distribution of a function of x that only rises, or only falls, between the ends. */
    public final Curve mapped(DoubleUnaryOperator function, boolean rises) {
        return rises ? Mapped.of(this, function) : Mapped.of(scaled(-1, 0), x -> function.applyAsDouble(-x));
    }

    /** Tells whether all numbers between the ends are equally likely. */
    public boolean isEven() {
        return false;
    }
}
