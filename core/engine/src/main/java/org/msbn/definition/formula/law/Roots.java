package org.msbn.definition.formula.law;

import java.util.function.DoubleUnaryOperator;

/** Finds where a function that never falls reaches 0, also if it gets there by a jump. */
final class Roots {
    private Roots() {}

    /**
     * Returns the first x from a to b at which f is not negative, or b. It takes secants (the Illinois method), and
     * halves the range whenever three of them have not.
     */
    static double first(DoubleUnaryOperator f, double from, double to) {
        double a = from;
        double b = to;
        double atA = f.applyAsDouble(a);
        if (atA >= 0) {
            return a;
        }
        double atB = f.applyAsDouble(b);
        double earlierWidth = b - a;
        int side = 0;
        for (int step = 1; atB >= 0; step++) {
            double least = 2 * Math.ulp(Math.max(Math.abs(a), Math.abs(b)));
            if (!(b - a > 2 * least)) {
                break;
            }
            double x = a + (b - a) * (atA / (atA - atB));
            if (!Double.isFinite(x) || (step % 4 == 0 && !(b - a < earlierWidth / 2))) {
                x = step % 8 == 0 ? middleDouble(a, b) : a / 2 + b / 2;
            } else if (step > 40 && step % 4 == 0) {
                x = middleDouble(a, b);
            } else {
                x = Math.max(a + least, Math.min(b - least, x));
            }
            double value = f.applyAsDouble(x);
            if (value >= 0) {
                b = x;
                atB = value;
                atA /= side > 0 ? 2 : 1;
                side = 1;
            } else {
                a = x;
                atA = value;
                atB /= side < 0 ? 2 : 1;
                side = -1;
            }
            earlierWidth = step % 4 == 0 ? b - a : earlierWidth;
        }
        return b;
    }

    /** Returns the double with as many others on each side, which finds any magnitude in a few steps. */
    private static double middleDouble(double a, double b) {
        if (a < 0 && b > 0) {
            return 0;
        }
        long bits = (Double.doubleToLongBits(Math.abs(a)) + Double.doubleToLongBits(Math.abs(b))) >>> 1;
        return a < 0 ? -Double.longBitsToDouble(bits) : Double.longBitsToDouble(bits);
    }
}
