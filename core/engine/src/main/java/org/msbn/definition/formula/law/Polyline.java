package org.msbn.definition.formula.law;

/** A density that is straight between knots: a triangle, a histogram, or the summary of many curves. */
final class Polyline extends Curve {
    private final double[] knots;
    private final double[] cumulative;
    /** For each piece, from -1 to 1: its density at the end less that at the start, over their sum. */
    private final double[] tilts;

    /** Takes knots that never fall, and for each piece between them its weight and its tilt. */
    Polyline(double[] knots, double[] weights, double[] tilts) {
        super(knots[0], knots[knots.length - 1]);
        this.knots = knots;
        this.tilts = tilts;
        cumulative = new double[knots.length];
        for (int piece = 0; piece < weights.length; piece++) {
            cumulative[piece + 1] = cumulative[piece] + weights[piece];
        }
        double total = cumulative[weights.length];
        for (int knot = 0; knot < knots.length; knot++) {
            cumulative[knot] /= total;
        }
    }

    static Polyline histogram(double[] knots, double[] weights) {
        return new Polyline(knots, weights, new double[weights.length]);
    }

    /** Returns the last piece whose start is at most the key, or else the first. */
    private static int piece(double[] starts, double key) {
        int first = 0;
        int last = starts.length - 2;
        while (first < last) {
            int middle = (first + last + 1) >>> 1;
            if (starts[middle] <= key) {
                first = middle;
            } else {
                last = middle - 1;
            }
        }
        return first;
    }

    private double width(int piece) {
        return knots[piece + 1] - knots[piece];
    }

    private double mass(int piece) {
        return cumulative[piece + 1] - cumulative[piece];
    }

    @Override
    double lowerTail(double x) {
        int piece = piece(knots, x);
        double t = (x - knots[piece]) / width(piece);
        return cumulative[piece] + mass(piece) * t * (1 + tilts[piece] * (t - 1));
    }

    @Override
    double height(double x) {
        int piece = piece(knots, x == max ? Math.nextDown(x) : x);
        double t = (x - knots[piece]) / width(piece);
        return mass(piece) / width(piece) * (1 + tilts[piece] * (2 * t - 1));
    }

    @Override
    public double quantile(double p) {
        int piece = piece(cumulative, p);
        double share = (p - cumulative[piece]) / mass(piece);
        double start = 1 - tilts[piece];
        double t =
                share > 0 ? 2 * share / (start + Math.sqrt(Math.max(0, start * start + 4 * tilts[piece] * share))) : 0;
        return knots[piece] + t * width(piece);
    }

    @Override
    public double moment(double a, double b) {
        return integral(a, b, 0, false);
    }

    @Override
    public double variance() {
        return integral(min, max, mean(), true);
    }

    /** Integrates x - centre, or its square, by Simpson's rule, which is exact here. */
    private double integral(double a, double b, double centre, boolean squared) {
        double sum = 0;
        for (int piece = piece(knots, a); piece < tilts.length && knots[piece] < b; piece++) {
            double from = Math.max(a, knots[piece]);
            double to = Math.min(b, knots[piece + 1]);
            for (int point = 0; point <= 2 && from < to; point++) {
                double x = from + (to - from) * point / 2;
                double height = 1 + tilts[piece] * (2 * (x - knots[piece]) / width(piece) - 1);
                double weight = (point == 1 ? 4 : 1) * (to - from) / width(piece) / 6;
                sum += mass(piece) * weight * height * (x - centre) * (squared ? x - centre : 1);
            }
        }
        return sum;
    }
}
