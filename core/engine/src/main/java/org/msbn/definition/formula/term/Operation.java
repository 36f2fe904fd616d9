package org.msbn.definition.formula.term;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.msbn.definition.formula.law.Undefined;
import org.msbn.internal.Messages;
import org.msbn.network.Cells;

/**
 * A function of numbers, with what must be known to carry a distribution through it exactly: where it turns or jumps
 * as one argument varies, and its shape between those places.
 */
public record Operation(String name, Arity arity, Shape shape, Turns turns, ToDoubleFunction<double[]> function) {
    /** The function between two turns. */
    public enum Shape {
        /** Rising, falling, level or without a value. */
        CURVED,
        /** A line with the slope -1, -½, 0, ½ or 1. */
        STRAIGHT,
        /** Level. */
        STEPS,
        /** Level, and never falling from one piece to the next. */
        RISING_STEPS,
        /** Level at 0 or 1, which stand for FALSE and TRUE. */
        TRUTH
    }

    /** Where a function may turn, jump or cease, as the argument in one place varies. */
    public interface Turns {
        /** Returns single places, in any order. */
        double[] places(double[] arguments, int place);

        /** Returns the number at whose every multiple it turns; 0 if there is none, and NaN if no rule tells. */
        default double period(double[] arguments, int place) {
            return 0;
        }
    }

    /** Tells whether its value can change gradually. */
    boolean isGradual() {
        return shape == Shape.CURVED || shape == Shape.STRAIGHT;
    }

    /** Returns the value, which is infinite only if an argument is. */
    double apply(double[] arguments) {
        double value = function.applyAsDouble(arguments);
        if (Double.isFinite(value)
                || (!Double.isNaN(value)
                        && (arguments.length == 0 || Arrays.stream(arguments).anyMatch(Double::isInfinite)))) {
            return value;
        }
        throw undefined(arguments);
    }

    Undefined undefined(double[] arguments) {
        var shown = Arrays.stream(arguments).mapToObj(Cells::text).toList();
        boolean operator = !Character.isLetter(name.charAt(0));
        return new Undefined((operator ? String.join(" " + name + " ", shown) : name + "(" + Messages.list(shown) + ")")
                + " has no value.");
    }
}
