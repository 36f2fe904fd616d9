package org.msbn.definition.formula;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.definition.formula.law.Curve;
import org.msbn.definition.formula.law.Law;

/** The distribution of a continuous node for given parents: point masses, and a density beside them. For one thread. */
public final class Outcome {
    private final Law law;

    Outcome(Law law) {
        this.law = law;
    }

    /**
     * Puts the probability of each cell between rising bounds in {@code mass}, and the integral of the number over it in
     * {@code moment}. A border belongs to the higher cell, and the top bound is inside. Nothing is scaled.
     */
    public void cells(double[] bounds, double[] mass, double @Nullable [] moment) {
        int cells = bounds.length - 1;
        Arrays.fill(mass, 0, cells, 0);
        if (moment != null) {
            Arrays.fill(moment, 0, cells, 0);
        }
        law.addCurves(bounds, mass, moment);
        for (int point = 0, cell = 0; point < law.pointCount() && cells > 0; point++) {
            double value = law.value(point);
            // Stops at a cell that is this very point.
            while (cell + 1 < cells && value >= bounds[cell + 1] && value > bounds[cell]) {
                cell++;
            }
            if (value >= bounds[0] && value <= bounds[cells]) {
                mass[cell] += law.mass(point);
                if (moment != null) {
                    moment[cell] += law.mass(point) * value;
                }
            }
        }
    }

    /** Returns the density, without the point masses. */
    public double density(double x) {
        return law.density(x);
    }

    /** Returns the probability of exactly x, or of a number that only the rounding of arithmetic tells from it. */
    public double mass(double x) {
        double sum = 0;
        for (int point = 0; point < law.pointCount(); point++) {
            sum += Math.abs(law.value(point) - x) <= 1e-13 * Math.abs(x) ? law.mass(point) : 0;
        }
        return sum;
    }

    /** Returns the numbers that have a point mass, rising. */
    public double[] atoms() {
        double[] values = new double[law.pointCount()];
        Arrays.setAll(values, law::value);
        return values;
    }

    /** Returns a finite number with at most about that probability below it; not the greatest such number. */
    public double low(double tail) {
        return -reach(tail, -1);
    }

    /** Returns a finite number with at most about that probability above it; not the least such number. */
    public double high(double tail) {
        return reach(tail, 1);
    }

    /** Returns the far end in one direction, times that direction's sign. */
    private double reach(double tail, int sign) {
        double reach = -Double.MAX_VALUE;
        double passed = 0;
        for (int i = 0; i < law.pointCount() && passed <= tail; i++) {
            int point = sign < 0 ? i : law.pointCount() - 1 - i;
            passed += law.mass(point);
            reach = passed > tail ? sign * law.value(point) : reach;
        }
        for (int i = 0; i < law.curveCount(); i++) {
            double allowed = tail / (law.weight(i) * law.curveCount());
            reach = allowed < 1 ? Math.max(reach, reach(law.curve(i), allowed, sign)) : reach;
        }
        return Math.min(reach, Double.MAX_VALUE);
    }

    private static double reach(Curve curve, double tail, int sign) {
        double[] outline = curve.landmarks();
        double x = sign * outline[2 + 2 * sign];
        double step = Math.max(Math.abs(outline[2 + sign] - outline[2]), Math.ulp(x) + Double.MIN_NORMAL);
        for (; (sign < 0 ? curve.below(-x) : curve.above(x)) > tail; step *= 1.2) {
            x += step;
        }
        return Math.min(x, sign < 0 ? -curve.min() : curve.max());
    }

    /** Returns the mean, which is infinite or NaN if there is none. */
    public double mean() {
        return law.mean();
    }

    /** Returns the variance, which may be infinite. */
    public double variance() {
        return law.variance();
    }

    /** Returns the least number with at least that probability up to it. */
    public double quantile(double p) {
        return law.quantile(p);
    }
}
