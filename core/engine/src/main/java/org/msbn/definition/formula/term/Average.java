package org.msbn.definition.formula.term;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.DoubleUnaryOperator;

/** The mean of a weight, a term without draws, over the ranges of its inputs. It is right in proportion, however small. */
public final class Average {
    private static final int MOST_NESTED = 2;
    private static final int LATTICE_POINTS = 1 << 15;
    private static final int FIRST_PANELS = 8;
    private static final int MOST_PANELS = 200;
    private static final double TOLERANCE = 1e-4;
    /** Keeps off the ends of a range, where a density may be infinite. */
    private static final double INSET = 1e-7;

    private record Panel(double from, double to, double atFrom, double atMiddle, double atTo, double error) {
        double area() {
            return (to - from) * (atFrom + 4 * atMiddle + atTo) / 6;
        }
    }

    private Average() {}

    /**
     * Returns the mean.
     *
     * @throws Term.Fault if the weight is negative or has no value somewhere
     */
    public static double of(Term weight, Evaluation evaluation) {
        if (weight.inputs.stream().filter(evaluation::isRanged).count() > MOST_NESTED) {
            return Arrays.stream(evaluation.atLatticePoints(weight, LATTICE_POINTS))
                            .map(value -> checked(weight, value))
                            .sum()
                    / LATTICE_POINTS;
        }
        int input = weight.rangedInput(evaluation);
        if (input == Term.NO_INPUT) {
            return checked(weight, evaluation.evaluate(weight, 1).mean());
        }
        double low = evaluation.low[input];
        double width = evaluation.high[input] - low;
        // Samples crowd towards the ends, which tames a density that is infinite there.
        return integral(t -> 6
                * t
                * (1 - t)
                * evaluation.with(input, low + width * t * t * (3 - 2 * t), () -> of(weight, evaluation)));
    }

    private static double checked(Term weight, double value) {
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new Term.Fault(weight.span, "A weight must be finite, and 0 or more.");
        }
        return value;
    }

    /** Integrates from 0 to 1 by Simpson's rule, always halving the panel that is most in doubt. */
    private static double integral(DoubleUnaryOperator f) {
        PriorityQueue<Panel> panels = new PriorityQueue<>(Comparator.comparingDouble(panel -> -panel.error()));
        double from = INSET;
        double atFrom = f.applyAsDouble(from);
        for (int i = 1; i <= FIRST_PANELS; i++) {
            double to = Math.min(1 - INSET, (double) i / FIRST_PANELS);
            double atTo = f.applyAsDouble(to);
            halve(new Panel(from, to, atFrom, f.applyAsDouble((from + to) / 2), atTo, 0), f, panels);
            from = to;
            atFrom = atTo;
        }
        while (true) {
            double area = 0;
            double error = 0;
            for (Panel panel : panels) {
                area += panel.area();
                error += panel.error();
            }
            if (error <= TOLERANCE * area || panels.size() >= MOST_PANELS) {
                return area;
            }
            halve(panels.remove(), f, panels);
        }
    }

    private static void halve(Panel panel, DoubleUnaryOperator f, PriorityQueue<Panel> into) {
        double middle = (panel.from() + panel.to()) / 2;
        double first = f.applyAsDouble((panel.from() + middle) / 2);
        double third = f.applyAsDouble((middle + panel.to()) / 2);
        double finer = (panel.to() - panel.from())
                * (panel.atFrom() + 4 * (first + third) + 2 * panel.atMiddle() + panel.atTo())
                / 12;
        double error = Math.abs(finer - panel.area()) / 2;
        into.add(new Panel(panel.from(), middle, panel.atFrom(), first, panel.atMiddle(), error));
        into.add(new Panel(middle, panel.to(), panel.atMiddle(), third, panel.atTo(), error));
    }
}
