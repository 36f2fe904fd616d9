package org.msbn.definition.formula.law;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.msbn.internal.Run;

/** Replaces a mixture of curves by one, whose distribution function is within about 2e-5, and closer in the tails. */
final class Summary {
    private static final double TOLERANCE = 4e-5;
    private static final double HEAVIEST_PIECE = 1.0 / 16;
    private static final int DEEPEST = 120;

    private final Curve[] curves;
    private final double[] weights;
    private final double total;
    private final DoubleStream.Builder knots = DoubleStream.builder();
    private final DoubleStream.Builder masses = DoubleStream.builder();
    private final DoubleStream.Builder tilts = DoubleStream.builder();

    private Summary(Curve[] curves, double[] weights) {
        this.curves = curves;
        this.weights = weights;
        this.total = Arrays.stream(weights).sum();
    }

    static Curve of(Curve[] curves, double[] weights) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Curve curve : curves) {
            low = Math.min(low, curve.low());
            high = Math.max(high, curve.high());
        }
        Summary summary = new Summary(curves, weights);
        summary.knots.add(low);
        high = Math.max(high, Math.nextUp(low));
        summary.divide(low, high, 0, summary.below(low / 2 + high / 2), 1, 0);
        return new Polyline(
                summary.knots.build().toArray(),
                summary.masses.build().toArray(),
                summary.tilts.build().toArray());
    }

    private double below(double x) {
        if (curves.length > 1000) {
            Run.current().check();
        }
        double sum = 0;
        for (int i = 0; i < curves.length; i++) {
            sum += weights[i] * curves[i].below(x);
        }
        return sum / total;
    }

    /** Halves a piece until a parabola through its middle foretells its quarters too. */
    private void divide(double a, double b, double atA, double atMiddle, double atB, int depth) {
        double mass = atB - atA;
        double middle = a / 2 + b / 2;
        if (!(mass > 1e-13) || depth == DEEPEST || !(b - a > 8 * Math.ulp(middle))) {
            add(b, atA, atMiddle, atB);
            return;
        }
        double first = Math.max(atA, Math.min(atMiddle, below(a / 2 + middle / 2)));
        double third = Math.max(atMiddle, Math.min(atB, below(middle / 2 + b / 2)));
        double bulge = mass * tilt(atA, atMiddle, atB) * 3 / 16;
        double error = Math.max(Math.abs(atA + mass / 4 - bulge - first), Math.abs(atB - mass / 4 - bulge - third));
        if (mass > HEAVIEST_PIECE || error > TOLERANCE * Math.min(1, 100 * Math.min(atB, 1 - atA)) + 1e-11) {
            divide(a, middle, atA, first, atMiddle, depth + 1);
            divide(middle, b, atMiddle, third, atB, depth + 1);
        } else {
            add(middle, atA, first, atMiddle);
            add(b, atMiddle, third, atB);
        }
    }

    private static double tilt(double atStart, double atMiddle, double atEnd) {
        return atEnd > atStart ? Math.max(-1, Math.min(1, 2 - 4 * (atMiddle - atStart) / (atEnd - atStart))) : 0;
    }

    private void add(double end, double atStart, double atMiddle, double atEnd) {
        knots.add(end);
        masses.add(atEnd > atStart ? atEnd - atStart : 0);
        tilts.add(tilt(atStart, atMiddle, atEnd));
    }
}
