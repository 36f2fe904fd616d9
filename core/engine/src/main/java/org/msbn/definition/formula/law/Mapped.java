package org.msbn.definition.formula.law;

import java.util.function.DoubleUnaryOperator;

/** The distribution of a rising function of a curve's number. The function is inverted numerically. */
final class Mapped extends Curve {
    private final Curve base;
    private final DoubleUnaryOperator function;

    private Mapped(Curve base, DoubleUnaryOperator function, double min, double max) {
        super(Double.isNaN(min) ? Double.NEGATIVE_INFINITY : min, Double.isNaN(max) ? Double.POSITIVE_INFINITY : max);
        this.base = base;
        this.function = function;
    }

    static Curve of(Curve base, DoubleUnaryOperator function) {
        // Just inside the ends, where the function may jump or have no value.
        double first = Math.nextUp(base.min);
        double last = Math.nextDown(base.max);
        DoubleUnaryOperator inside = x -> function.applyAsDouble(Math.max(first, Math.min(last, x)));
        return new Mapped(base, inside, limit(inside, base.min, 1), limit(inside, base.max, -1));
    }

    /** Returns an end, which counts as infinite if it stopped growing only because doubles end, as LN does at 0. */
    private static double limit(DoubleUnaryOperator function, double end, int inwards) {
        double value = function.applyAsDouble(end);
        double nearby = end == 0 ? inwards * 1e-200 : Double.isInfinite(end) ? -inwards * 1e200 : end;
        return Math.abs(value - function.applyAsDouble(nearby)) > 1 ? -inwards * Double.POSITIVE_INFINITY : value;
    }

    @Override
    int depth() {
        return base.depth() + 1;
    }

    private double source(double y) {
        double from = base.low();
        double to = base.high();
        if (function.applyAsDouble(from) >= y) {
            to = from;
            from = Math.max(base.min, -Double.MAX_VALUE);
        } else if (function.applyAsDouble(to) < y) {
            from = to;
            to = Math.min(base.max, Double.MAX_VALUE);
        }
        return Roots.first(x -> function.applyAsDouble(x) - y, from, to);
    }

    @Override
    double lowerTail(double y) {
        return base.below(source(y));
    }

    @Override
    double upperTail(double y) {
        return base.above(source(y));
    }

    @Override
    double height(double y) {
        double[] outline = landmarks();
        double step = Math.max(1e-6 * (outline[3] - outline[1]), 1e-9 * Math.abs(y));
        double from = Math.max(min, y - step);
        double to = Math.min(max, y + step);
        return to > from ? between(from, to) / (to - from) : 0;
    }

    private double finite(double x) {
        return Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, function.applyAsDouble(x)));
    }

    @Override
    public double quantile(double p) {
        return finite(base.quantile(p));
    }

    @Override
    double[] outline() {
        double[] points = base.landmarks().clone();
        for (int i = 0; i < points.length; i++) {
            points[i] = finite(points[i]);
        }
        return points;
    }
}
