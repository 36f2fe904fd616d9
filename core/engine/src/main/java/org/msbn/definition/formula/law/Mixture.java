package org.msbn.definition.formula.law;

import java.util.Arrays;

/** Collects weighted points, curves and laws into a {@link Law}. Parts without weight are left out. */
public final class Mixture {
    /** Points are merged whenever they fill this much room, so that repeats never pile up. */
    private static final int MERGED_FROM = 1 << 14;

    private double[] values = new double[4];
    private double[] masses = new double[4];
    private int points;
    private boolean rising = true;
    private Curve[] curves = new Curve[2];
    private double[] weights = new double[2];
    private int curveCount;

    /** Adds a point mass. */
    public Mixture add(double value, double mass) {
        if (!(mass > 0)) {
            return this;
        }
        if (points > 0 && values[points - 1] == value) {
            masses[points - 1] += mass;
            return this;
        }
        if (points == values.length) {
            if (points >= MERGED_FROM) {
                mergePoints();
            }
            values = Arrays.copyOf(values, Math.max(2 * points, values.length));
            masses = Arrays.copyOf(masses, values.length);
        }
        rising &= points == 0 || value > values[points - 1];
        // Adding 0 turns -0.0 into 0.0, which must sort with it.
        values[points] = value + 0.0;
        masses[points++] = mass;
        return this;
    }

    /** Adds a curve, or a point if arithmetic has left it no width. */
    public Mixture add(Curve curve, double weight) {
        if (Double.isNaN(curve.min) || Double.isNaN(curve.max) || !curve.fitsDoubles()) {
            throw new Undefined("The numbers are too large or too small to compute with.");
        }
        if (curve.min >= curve.max) {
            return add(curve.min, weight);
        }
        if (weight > 0) {
            if (curveCount == curves.length) {
                curves = Arrays.copyOf(curves, 2 * curveCount);
                weights = Arrays.copyOf(weights, 2 * curveCount);
            }
            curves[curveCount] = curve;
            weights[curveCount++] = weight;
        }
        return this;
    }

    /** Adds all of a law. */
    public Mixture add(Law law, double weight) {
        for (int i = 0; i < law.pointCount(); i++) {
            add(law.value(i), weight * law.mass(i));
        }
        return addCurves(law, weight);
    }

    /** Adds a law without its point masses. */
    public Mixture addCurves(Law law, double weight) {
        for (int i = 0; i < law.curveCount(); i++) {
            add(law.curve(i), weight * law.weight(i));
        }
        return this;
    }

    /** Tells whether nothing has been added. */
    public boolean isEmpty() {
        return points + curveCount == 0;
    }

    /** Returns how many points and curves it holds. */
    public int size() {
        return points + curveCount;
    }

    private void mergePoints() {
        if (rising) {
            return;
        }
        double[] sorted = values.clone();
        Arrays.sort(sorted, 0, points);
        int distinct = 0;
        for (int i = 0; i < points; i++) {
            if (i == 0 || sorted[i] != sorted[distinct - 1]) {
                sorted[distinct++] = sorted[i];
            }
        }
        double[] sums = new double[sorted.length];
        for (int i = 0; i < points; i++) {
            sums[Arrays.binarySearch(sorted, 0, distinct, values[i])] += masses[i];
        }
        values = sorted;
        masses = sums;
        points = distinct;
        rising = true;
    }

    /** Returns the parts, scaled to a mass of 1. */
    public Law law() {
        if (isEmpty()) {
            throw new Undefined("No result is left.");
        }
        mergePoints();
        double[] pointShares = Arrays.copyOf(masses, points);
        double[] curveShares = Arrays.copyOf(weights, curveCount);
        double total = sum(pointShares) + sum(curveShares);
        Arrays.setAll(pointShares, i -> pointShares[i] / total);
        Arrays.setAll(curveShares, i -> curveShares[i] / total);
        return new Law(Arrays.copyOf(values, points), pointShares, Arrays.copyOf(curves, curveCount), curveShares);
    }

    static double sum(double[] numbers) {
        double sum = 0;
        for (double number : numbers) {
            sum += number;
        }
        return sum;
    }
}
