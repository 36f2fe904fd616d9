package org.msbn.definition.formula.law;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The distribution of a number: point masses in rising order, and weighted curves, with a mass of 1 in all. */
public final class Law {
    private static final double[] NONE = {};
    private static final double[] WHOLE = {1};
    private static final Curve[] NO_CURVES = {};

    /** A sum in closed form has a curve for each pair of the operands' curves. */
    private static final int MOST_PAIRS = 300;

    private final double[] values;
    private final double[] masses;
    private final Curve[] curves;
    private final double[] weights;

    Law(double[] values, double[] masses, Curve[] curves, double[] weights) {
        this.values = values;
        this.masses = masses;
        this.curves = curves;
        this.weights = weights;
    }

    /** Returns the law of a number that is certain. */
    public static Law point(double value) {
        return new Law(new double[] {value + 0.0}, WHOLE, NO_CURVES, NONE);
    }

    /** Returns the law of one curve. */
    public static Law of(Curve curve) {
        return curve.min < curve.max && curve.fitsDoubles()
                ? new Law(NONE, NONE, new Curve[] {curve}, WHOLE)
                : new Mixture().add(curve, 1).law();
    }

    /** Tells whether the number is certain; it is then {@code value(0)}. */
    public boolean isPoint() {
        return values.length == 1 && curves.length == 0;
    }

    public int pointCount() {
        return values.length;
    }

    public double value(int point) {
        return values[point];
    }

    public double mass(int point) {
        return masses[point];
    }

    public int curveCount() {
        return curves.length;
    }

    public Curve curve(int index) {
        return curves[index];
    }

    public double weight(int index) {
        return weights[index];
    }

    /** Returns the mass of all the curves. */
    public double curveMass() {
        return Mixture.sum(weights);
    }

    /** Returns how many levels of calls its deepest curve needs. */
    public int depth() {
        int depth = 0;
        for (Curve curve : curves) {
            depth = Math.max(depth, curve.depth());
        }
        return depth;
    }

    /** Returns the curves, of which there must be some, as one. That is an approximation if there are several. */
    public Curve oneCurve() {
        return curves.length == 1 ? curves[0] : Summary.of(curves, weights);
    }

    /** Returns nearly the same law with one simple curve in place of its curves. */
    public Law summarised() {
        return new Law(values, masses, new Curve[] {Summary.of(curves, weights)}, new double[] {curveMass()});
    }

    /** Returns the probability of exactly x. */
    public double massAt(double x) {
        int point = Arrays.binarySearch(values, x + 0.0);
        return point < 0 ? 0 : masses[point];
    }

    /** Returns the density of the curves. Where one ends and another starts, only the higher counts. */
    public double density(double x) {
        double sum = 0;
        double ofEnding = 0;
        for (int i = 0; i < curves.length; i++) {
            double part = weights[i] * curves[i].density(x);
            sum += x < curves[i].max ? part : 0;
            ofEnding += x < curves[i].max ? 0 : part;
        }
        return sum > 0 ? sum : ofEnding;
    }

    /** Returns the mass that the curves have below x. */
    public double curvesBelow(double x) {
        double sum = 0;
        for (int i = 0; i < curves.length; i++) {
            sum += weights[i] * curves[i].below(x);
        }
        return sum;
    }

    /** Returns the probability of at most x. */
    public double atMost(double x) {
        double sum = curvesBelow(x);
        for (int i = 0; i < values.length && values[i] <= x; i++) {
            sum += masses[i];
        }
        return sum;
    }

    /** Returns the least x with at least that probability up to it. */
    public double quantile(double p) {
        if (values.length == 0 && curves.length == 1) {
            return p <= 0 ? curves[0].low() : p >= 1 ? curves[0].high() : curves[0].quantile(p);
        }
        double low = values.length == 0 ? Double.POSITIVE_INFINITY : values[0];
        double high = values.length == 0 ? Double.NEGATIVE_INFINITY : values[values.length - 1];
        for (Curve curve : curves) {
            low = Math.min(low, curve.low());
            high = Math.max(high, curve.high());
        }
        double found = Roots.first(x -> atMost(x) - p, low, high);
        int point = Arrays.binarySearch(values, found);
        // The search stops a few doubles past a point mass.
        int before = -point - 2;
        return before >= 0 && found - values[before] <= 8 * Math.ulp(found) ? values[before] : found;
    }

    /** Turns a share between 0 and 1 into a value, so that even shares give this law. */
    public double pick(double share) {
        double rest = share;
        for (int i = 0; i < values.length; i++) {
            if (rest < masses[i] || (i == values.length - 1 && curves.length == 0)) {
                return values[i];
            }
            rest -= masses[i];
        }
        int index = 0;
        for (; index < curves.length - 1 && rest >= weights[index]; index++) {
            rest -= weights[index];
        }
        return curves[index].quantile(Math.max(1e-12, Math.min(1 - 1e-12, rest / weights[index])));
    }

    public double mean() {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += masses[i] * values[i];
        }
        for (int i = 0; i < curves.length; i++) {
            sum += weights[i] * curves[i].mean();
        }
        return sum;
    }

    public double variance() {
        double mean = mean();
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += masses[i] * (values[i] - mean) * (values[i] - mean);
        }
        for (int i = 0; i < curves.length; i++) {
            double offset = curves[i].mean() - mean;
            sum += weights[i] * (curves[i].variance() + offset * offset);
        }
        return Double.isFinite(mean) ? sum : Double.POSITIVE_INFINITY;
    }

    /** Returns the law of {@code factor * x + shift}. */
    public Law scaled(double factor, double shift) {
        if (factor == 0) {
            return point(shift);
        }
        if (values.length == 0 && curves.length == 1) {
            return of(curves[0].scaled(factor, shift));
        }
        Mixture mixture = new Mixture();
        for (int i = 0; i < values.length; i++) {
            mixture.add(factor * values[i] + shift, masses[i]);
        }
        for (int i = 0; i < curves.length; i++) {
            mixture.add(curves[i].scaled(factor, shift), weights[i]);
        }
        return mixture.law();
    }

    /** Returns the law given that the number is from low to high, or null if it never is. */
    public @Nullable Law within(double low, double high) {
        Mixture mixture = new Mixture();
        for (int i = 0; i < values.length; i++) {
            mixture.add(values[i], values[i] >= low && values[i] <= high ? masses[i] : 0);
        }
        for (int i = 0; i < curves.length; i++) {
            double mass = curves[i].between(low, high);
            // Nearer to the least double, a mass has too few digits to divide by.
            if (mass > 1e-290) {
                mixture.add(curves[i].within(low, high), weights[i] * mass);
            }
        }
        return mixture.isEmpty() ? null : mixture.law();
    }

    /** Returns the sum of two independent laws without point masses, or null if it has no closed form. */
    public @Nullable Law plus(Law other) {
        if ((long) curves.length * other.curves.length > MOST_PAIRS) {
            return null;
        }
        Mixture mixture = new Mixture();
        for (int i = 0; i < curves.length; i++) {
            for (int j = 0; j < other.curves.length; j++) {
                Linear sum = curves[i] instanceof Linear a && other.curves[j] instanceof Linear b ? a.plus(b) : null;
                if (sum == null) {
                    return null;
                }
                mixture.add(sum, weights[i] * other.weights[j]);
            }
        }
        return mixture.law();
    }

    /**
     * Adds the curves' mass in each cell between rising bounds to {@code mass}, and their first moment to {@code moment}.
     * A curve costs nothing in the cells that it does not reach.
     */
    public void addCurves(double[] bounds, double[] mass, double @Nullable [] moment) {
        for (int i = 0; i < curves.length; i++) {
            Curve curve = curves[i];
            int found = Arrays.binarySearch(bounds, curve.min);
            int cell = found >= 0 ? found : Math.max(0, -found - 2);
            // The smaller tail at the cell's start, which keeps the digits of a small mass.
            double tail = curve.below(bounds[cell]);
            boolean upper = false;
            for (; cell + 1 < bounds.length && !(upper && tail == 0); cell++) {
                if (!upper && tail > 0.5) {
                    upper = true;
                    tail = curve.above(bounds[cell]);
                }
                double next = upper ? curve.above(bounds[cell + 1]) : curve.below(bounds[cell + 1]);
                double part = upper ? tail - next : next - tail;
                tail = next;
                if (part > 0) {
                    mass[cell] += weights[i] * part;
                    if (moment != null) {
                        double centre = curve.moment(bounds[cell], bounds[cell + 1]) / part;
                        moment[cell] += weights[i] * part * Math.max(bounds[cell], Math.min(bounds[cell + 1], centre));
                    }
                }
            }
        }
    }
}
