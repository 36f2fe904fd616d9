package org.msbn.definition.formula.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.msbn.definition.formula.law.Curve;
import org.msbn.definition.formula.law.Gaussian;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Mixture;
import org.msbn.definition.formula.law.Trail;

/**
 * Mixes the laws that a result has for each value of a continuous number, by Simpson's rule. A panel is halved until
 * the law at its middle is nearly the average of those at its ends. A point mass that moves is spread along its path.
 *
 * <p>Panels are laid over the number's normal score, so that its tails get their share; over the number itself if it is even.
 */
final class Integral {
    /** The most that a panel's mass times its bend may be. The distribution function errs by up to a third of it. */
    private static final double TOLERANCE = 7e-4;
    /** A panel with a jump in it is halved down to this mass. */
    private static final double FINEST = 1e-5;
    /** Leaves out 5e-7 at each end, so that a parameter without a value that far out is no error. */
    private static final double FARTHEST_SCORE = 4.9;
    /** Uneven, so that a formula with a round period cannot look level. */
    private static final double[] EVEN_EDGES = {1e-9, 0.23, 0.49, 0.76, 1 - 1e-9};

    private static final int SCORE_PANELS = 14;
    private static final double JUMP = 0.3;

    private final Evaluation evaluation;
    private final Curve number;
    private final DoubleFunction<Law> result;
    private final boolean gradual;
    private final double fineness;
    private final Mixture mixture = new Mixture();
    private final List<Trail> trails = new ArrayList<>();

    /** The result at one place. Its weight grows with each panel that it serves. */
    private static final class Sample {
        final double place;
        final double share;
        final double density;
        final Law law;
        final long trace;
        double curveWeight;

        Sample(double place, double share, double density, Law law, long trace) {
            this.place = place;
            this.share = share;
            this.density = density;
            this.law = law;
            this.trace = trace;
        }
    }

    Integral(Evaluation evaluation, Curve number, DoubleFunction<Law> result, boolean gradual, double fineness) {
        this.evaluation = evaluation;
        this.number = number;
        this.result = result;
        this.gradual = gradual;
        this.fineness = fineness;
    }

    Law law() {
        int panels = number.isEven() ? EVEN_EDGES.length - 1 : SCORE_PANELS;
        Sample start = sample(edge(0));
        for (int panel = 1; panel <= panels; panel++) {
            Sample end = sample(edge(panel));
            divide(start, end, end.share - start.share);
            start = end;
        }
        mixture.addCurves(start.law, start.curveWeight);
        trails.forEach(Trail::finish);
        return mixture.law();
    }

    private double edge(int index) {
        return number.isEven() ? EVEN_EDGES[index] : FARTHEST_SCORE * (2.0 * index / SCORE_PANELS - 1);
    }

    private Sample sample(double place) {
        double density = number.isEven() ? 1 : Gaussian.density(place);
        double share = number.isEven() ? place : Gaussian.below(place);
        evaluation.trace = 0;
        Law law = result.apply(number.quantile(share));
        evaluation.spend(10 + law.pointCount() + 10L * law.curveCount());
        long trace = evaluation.trace;
        return new Sample(place, share, density, law.curveCount() > 32 ? evaluation.manageable(law) : law, trace);
    }

    private void divide(Sample start, Sample end, double errorAbove) {
        Sample middle = sample((start.place + end.place) / 2);
        double mass = end.share - start.share;
        boolean moving = gradual && pointsMove(start.law, middle.law, end.law);
        double pathBend = moving ? pathBend(start, middle, end) : 0;
        boolean broken = start.trace != middle.trace
                || middle.trace != end.trace
                || pathBend > JUMP
                || (gradual && !haveAsManyPoints(start.law, middle.law, end.law));
        // A path that winds passes a number several times, and its errors there add up.
        double bend = 3 * pathBend
                + massBend(start.law, middle.law, end.law, moving)
                + curveBend(start.law, middle.law, end.law);
        boolean jumps = broken || (!moving && bend > JUMP && middle.law.isPoint());
        // A path can be straight at its middle by chance, so it must have been nearly straight a level up too.
        double error = Math.max(mass * bend, moving ? errorAbove / 8 : 0);
        if (mass > FINEST * fineness && (jumps || error > TOLERANCE * fineness)) {
            divide(start, middle, mass * bend);
            divide(middle, end, mass * bend);
            return;
        }
        double unit = mass / (start.density + 4 * middle.density + end.density);
        if (moving) {
            addPaths(start, middle, pathBend > JUMP);
            addPaths(middle, end, pathBend > JUMP);
        } else {
            addPoints(start.law, unit * start.density);
            addPoints(middle.law, 4 * unit * middle.density);
            addPoints(end.law, unit * end.density);
        }
        mixture.addCurves(start.law, start.curveWeight + unit * start.density);
        mixture.addCurves(middle.law, 4 * unit * middle.density);
        end.curveWeight = unit * end.density;
        Evaluation.checkSize(mixture);
    }

    private static boolean haveAsManyPoints(Law a, Law b, Law c) {
        return a.pointCount() == b.pointCount() && b.pointCount() == c.pointCount();
    }

    private static boolean pointsMove(Law a, Law b, Law c) {
        if (haveAsManyPoints(a, b, c)) {
            for (int i = 0; i < a.pointCount(); i++) {
                if (a.value(i) != b.value(i) || b.value(i) != c.value(i)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns how far the moving points are from straight paths, as a share of the way that they go. */
    private static double pathBend(Sample start, Sample middle, Sample end) {
        double along = (middle.share - start.share) / (end.share - start.share);
        double bend = 0;
        for (int i = 0; i < start.law.pointCount(); i++) {
            double a = start.law.value(i);
            double b = middle.law.value(i);
            double c = end.law.value(i);
            double way = Math.abs(b - a) + Math.abs(c - b);
            if (way > 1e-13 * Math.abs(b)) {
                bend += middle.law.mass(i) * Math.abs(a + along * (c - a) - b) / way;
            }
        }
        return bend;
    }

    /** Returns the greatest second difference of the point masses' distribution function. */
    private static double massBend(Law a, Law b, Law c, boolean byRank) {
        double difference = 0;
        double greatest = 0;
        int i = 0;
        int j = 0;
        int k = 0;
        while (i < a.pointCount() || j < b.pointCount() || k < c.pointCount()) {
            double next = Math.min(valueOrEnd(a, i), Math.min(valueOrEnd(b, j), valueOrEnd(c, k)));
            difference += i < a.pointCount() && (byRank || a.value(i) == next) ? a.mass(i++) : 0;
            difference -= j < b.pointCount() && (byRank || b.value(j) == next) ? 2 * b.mass(j++) : 0;
            difference += k < c.pointCount() && (byRank || c.value(k) == next) ? c.mass(k++) : 0;
            greatest = Math.max(greatest, Math.abs(difference));
        }
        return greatest;
    }

    private static double valueOrEnd(Law law, int point) {
        return point < law.pointCount() ? law.value(point) : Double.POSITIVE_INFINITY;
    }

    /** Returns the greatest second difference of the curves' distribution function, at landmarks of the middle law and its neighbours. */
    private static double curveBend(Law a, Law b, Law c) {
        double greatest = 0;
        for (Law probed : b.curveCount() > 0 ? new Law[] {b} : new Law[] {a, c}) {
            for (int curve = 0; curve < probed.curveCount(); curve += 1 + probed.curveCount() / 4) {
                for (double x : probed.curve(curve).landmarks()) {
                    greatest = Math.max(greatest, Math.abs(a.curvesBelow(x) + c.curvesBelow(x) - 2 * b.curvesBelow(x)));
                }
            }
        }
        return greatest;
    }

    private void addPoints(Law law, double weight) {
        for (int i = 0; i < law.pointCount(); i++) {
            mixture.add(law.value(i), weight * law.mass(i));
        }
    }

    private void addPaths(Sample from, Sample to, boolean jumps) {
        for (int i = 0; i < from.law.pointCount(); i++) {
            if (i == trails.size()) {
                trails.add(new Trail(mixture));
            }
            Trail trail = trails.get(i);
            double a = from.law.value(i);
            double b = to.law.value(i);
            double mass = (to.share - from.share) * (from.law.mass(i) + to.law.mass(i)) / 2;
            if (jumps) {
                // Nothing may land in the gap, and neither side is known to be a point mass.
                trail.step(a, a + (b - a) * 1e-6, mass / 2);
                trail.step(b + (a - b) * 1e-6, b, mass / 2);
            } else {
                trail.step(a, b, mass);
            }
        }
    }
}
