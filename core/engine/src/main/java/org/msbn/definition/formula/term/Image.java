package org.msbn.definition.formula.term;

import java.util.Arrays;
import org.msbn.definition.formula.law.Curve;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Mixture;
import org.msbn.definition.formula.law.Undefined;
import org.msbn.definition.formula.term.Operation.Shape;

/**
 * The exact law of a function that has one random argument. A curve is cut where the function turns, and each piece
 * becomes a point mass, a scaled curve or a mapped one.
 */
final class Image {
    private static final int MOST_TURNS = 20_000;

    private final Evaluation evaluation;
    private final Operation operation;
    private final double[] arguments;
    private final int place;
    private final Mixture mixture = new Mixture();
    private final Losses losses = new Losses();

    private Image(Evaluation evaluation, Operation operation, double[] arguments, int place) {
        this.evaluation = evaluation;
        this.operation = operation;
        this.arguments = arguments;
        this.place = place;
    }

    /** Returns the law of the function with a random number in one place. It keeps the array. */
    static Law of(Evaluation evaluation, Operation operation, double[] arguments, int place, Law number) {
        Image image = new Image(evaluation, operation, arguments, place);
        evaluation.spend((long) (number.pointCount() + number.curveCount()) * arguments.length);
        for (int point = 0; point < number.pointCount(); point++) {
            image.addValueAt(number.value(point), number.mass(point));
        }
        if (number.curveCount() > 0 && !image.addLine(number)) {
            Law simple = evaluation.manageable(number);
            for (int curve = 0; curve < simple.curveCount(); curve++) {
                image.add(simple.curve(curve), simple.weight(curve));
                Evaluation.checkSize(image.mixture);
            }
        }
        return image.mixture.law();
    }

    private double[] argumentsWith(double x) {
        arguments[place] = x;
        return arguments;
    }

    private double at(double x) {
        return operation.function().applyAsDouble(argumentsWith(x));
    }

    private void addValueAt(double x, double mass) {
        try {
            mixture.add(operation.apply(argumentsWith(x)), mass);
        } catch (Undefined problem) {
            losses.add(mass, problem);
        }
    }

    /** Adds the curves and returns true if the operator only stretches and moves them. */
    private boolean addLine(Law number) {
        double factor = switch (operation.name()) {
            case "+" -> 1;
            case "-" -> place == 0 ? 1 : -1;
            case "*" -> arguments[1 - place];
            case "/" -> place == 0 ? 1 / arguments[1] : Double.NaN;
            default -> Double.NaN;
        };
        if (!Double.isFinite(factor) || factor == 0) {
            return false;
        }
        double shift = at(0);
        for (int curve = 0; curve < number.curveCount(); curve++) {
            mixture.add(number.curve(curve).scaled(factor, shift), number.weight(curve));
        }
        return true;
    }

    private void add(Curve curve, double weight) {
        double period = operation.turns().period(arguments, place);
        if (period == 0) {
            argumentsWith(curve.min());
            double[] turns = operation.turns().places(arguments, place);
            Arrays.sort(turns);
            addPieces(curve, weight, curve.min(), turns, curve.max());
            return;
        }
        double first = Math.floor(curve.low() / period);
        double last = Math.ceil(curve.high() / period);
        if (!(last - first <= MOST_TURNS)) {
            double[] outline = curve.landmarks();
            if (!((outline[3] - outline[1]) / period < MOST_TURNS / 2.0)) {
                addUncut(curve, weight, curve.min(), curve.max());
                return;
            }
            first = Math.max(first, Math.rint(outline[2] / period) - MOST_TURNS / 2.0);
            last = Math.min(last, first + MOST_TURNS);
        }
        double[] turns = new double[(int) (last - first) + 1];
        for (int i = 0; i < turns.length; i++) {
            turns[i] = (first + i) * period;
        }
        addUncut(curve, weight, curve.min(), turns[0]);
        addPieces(curve, weight, turns[0], turns, turns[turns.length - 1]);
        addUncut(curve, weight, turns[turns.length - 1], curve.max());
    }

    /** Adds a part that has too many turns to list. */
    private void addUncut(Curve curve, double weight, double from, double to) {
        double mass = curve.between(from, to);
        if (mass > 1e-13) {
            Curve part = curve.within(from, to);
            if (operation.shape() == Shape.RISING_STEPS && place == 0 && !Double.isNaN(at(part.low()))) {
                mixture.add(part.mapped(this::at, true), weight * mass);
            } else {
                Law law = evaluation.integrate(
                        part, x -> Law.point(operation.apply(argumentsWith(x))), operation.isGradual());
                mixture.add(law, weight * mass);
            }
        }
    }

    private void addPieces(Curve curve, double weight, double start, double[] turns, double end) {
        double from = Math.max(start, curve.min());
        for (int i = 0; i <= turns.length; i++) {
            double to = Math.min(i < turns.length ? turns[i] : end, curve.max());
            if (to > from) {
                evaluation.spend(4L + arguments.length);
                double mass = curve.between(from, to);
                if (mass > 1e-290) {
                    addPiece(curve, from, to, weight * mass);
                }
                from = to;
            }
        }
    }

    private void addPiece(Curve curve, double from, double to, double mass) {
        // A finite stretch of the piece, on which to try the function.
        double a = Double.isFinite(from) ? from : Double.isFinite(to) ? to - 1 - Math.abs(to) : -1;
        double b = Double.isFinite(to) ? to : a + 2 + Math.abs(a);
        double inset = (b / 2 - a / 2) * (operation.shape() == Shape.CURVED ? 1e-6 : 0.5);
        double first = at(a + inset);
        double last = at(b - inset);
        if (!operation.isGradual() || Double.isNaN(first + last) || first == last || a + inset == a) {
            addValueAt(a / 2 + b / 2, mass);
        } else if (operation.shape() == Shape.STRAIGHT) {
            double slope = Math.rint(2 * (last - first) / (b - a - 2 * inset)) / 2;
            mixture.add(Law.of(curve.within(from, to)).scaled(slope, first - slope * (a + inset)), mass);
        } else {
            mixture.add(curve.within(from, to).mapped(this::at, last > first), mass);
        }
    }
}
