package org.msbn.definition.formula.law;

/** A part of a curve, scaled to a mass of 1. */
final class Truncated extends Curve {
    /** With less mass than this, the base's quantiles are too coarse for the part. */
    private static final double SMALL = 0.1;

    private final Curve base;
    private final double before;
    private final double after;
    private final double fromMin;
    private final double upToMax;
    private final double mass;

    Truncated(Curve base, double from, double to) {
        super(from, to);
        this.base = base;
        before = base.below(min);
        after = base.above(max);
        fromMin = before > 0.5 ? base.above(min) : 1 - before;
        upToMax = after > 0.5 ? base.below(max) : 1 - after;
        mass = Math.max(Double.MIN_VALUE, before > 0.5 ? fromMin - after : upToMax - before);
    }

    @Override
    int depth() {
        return base.depth() + 1;
    }

    @Override
    double lowerTail(double x) {
        return share(before > 0.5 ? fromMin - base.above(x) : base.below(x) - before);
    }

    @Override
    double upperTail(double x) {
        return share(after > 0.5 ? upToMax - base.below(x) : base.above(x) - after);
    }

    private double share(double part) {
        return Math.max(0, Math.min(1, part / mass));
    }

    @Override
    double height(double x) {
        return base.density(x) / mass;
    }

    @Override
    public double quantile(double p) {
        double inBase = before + p * mass;
        if (mass < SMALL && (inBase < 1e-9 || inBase > 1 - 1e-9 || mass < 1e-6)) {
            return super.quantile(p);
        }
        return Math.max(min, Math.min(max, base.quantile(Math.min(inBase, Math.nextDown(1.0)))));
    }

    @Override
    public double moment(double a, double b) {
        double from = Math.max(a, min);
        double to = Math.min(b, max);
        return mass < SMALL ? super.moment(a, b) : from < to ? base.moment(from, to) / mass : 0;
    }

    @Override
    public Curve within(double a, double b) {
        return base.within(Math.max(a, min), Math.min(b, max));
    }
}
