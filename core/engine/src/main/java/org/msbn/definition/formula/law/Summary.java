package org.msbn.definition.formula.law;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.msbn.internal.Run;

/** Replaces a mixture of curves by one, whose distribution function is within about 2e-5, and closer in the tails. */
final class Summary {
    private static final double TOLERANCE = 4e-5;
    private static final double HEAVIEST_PIECE = 1.0 / 16;
    private static final int DEEPEST = 120;
    private static final double SECTION_GROWTH = 1e6;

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
        double from = low;
        double atFrom = 0;
        for (double to : sections(curves[curves.length / 2].landmarks(), low, high)) {
            double atTo = to == high ? 1 : Math.max(atFrom, summary.below(to));
            summary.divide(from, to, atFrom, summary.below(from / 2 + to / 2), atTo, 0);
            from = to;
            atFrom = atTo;
        }
        return new Polyline(
                summary.knots.build().toArray(),
                summary.masses.build().toArray(),
                summary.tilts.build().toArray());
    }

    /** Returns the ends of sections that grow fast away from the bulk, since halving would take too long over a heavy tail. */
    private static double[] sections(double[] outline, double low, double high) {
        double first = SECTION_GROWTH * Math.max(outline[3] - outline[1], Math.ulp(outline[2]));
        DoubleStream ends = DoubleStream.iterate(first, way -> way < high - low, way -> way * SECTION_GROWTH)
                .flatMap(way -> DoubleStream.of(outline[2] - way, outline[2] + way))
                .filter(end -> end > low && end < high);
        return DoubleStream.concat(ends, DoubleStream.of(high)).sorted().toArray();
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
