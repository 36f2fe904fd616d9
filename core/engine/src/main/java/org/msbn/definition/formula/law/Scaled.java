package org.msbn.definition.formula.law;

/** A curve that is stretched and moved. */
final class Scaled extends Curve {
    private final Curve base;
    private final double factor;
    private final double shift;

    Scaled(Curve base, double factor, double shift) {
        super(factor * (factor > 0 ? base.min : base.max) + shift, factor * (factor > 0 ? base.max : base.min) + shift);
        this.base = base;
        this.factor = factor;
        this.shift = shift;
    }

    private double source(double x) {
        return (x - shift) / factor;
    }

    @Override
    int depth() {
        return base.depth() + 1;
    }

    @Override
    boolean fitsDoubles() {
        return Double.isFinite(factor) && Double.isFinite(shift) && factor != 0;
    }

    @Override
    double lowerTail(double x) {
        return factor > 0 ? base.below(source(x)) : base.above(source(x));
    }

    @Override
    double upperTail(double x) {
        return factor > 0 ? base.above(source(x)) : base.below(source(x));
    }

    @Override
    double height(double x) {
        return base.density(Math.max(base.min, Math.min(base.max, source(x)))) / Math.abs(factor);
    }

    @Override
    public double quantile(double p) {
        return factor * base.quantile(factor > 0 ? p : 1 - p) + shift;
    }

    @Override
    double[] outline() {
        double[] source = base.landmarks();
        double[] points = new double[source.length];
        for (int i = 0; i < points.length; i++) {
            points[i] = factor * source[factor > 0 ? i : points.length - 1 - i] + shift;
        }
        return points;
    }

    @Override
    public double low() {
        return factor * (factor > 0 ? base.low() : base.high()) + shift;
    }

    @Override
    public double high() {
        return factor * (factor > 0 ? base.high() : base.low()) + shift;
    }

    @Override
    public double mean() {
        return factor * base.mean() + shift;
    }

    @Override
    public double variance() {
        return factor * factor * base.variance();
    }

    @Override
    public double moment(double a, double b) {
        return factor * base.moment(source(factor > 0 ? a : b), source(factor > 0 ? b : a)) + shift * between(a, b);
    }

    @Override
    public Curve scaled(double by, double plus) {
        return new Scaled(base, by * factor, by * shift + plus);
    }
}
