package org.msbn.tools.command;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;

/**
 * Rounds scores to the digits that a spreadsheet keeps. Cases that are equally probable on paper differ in their last
 * bits, which would rank them for a program that reads the file.
 */
final class SignificantDigits {
    private static final int DIGITS = 15;
    private static final MathContext CONTEXT = new MathContext(DIGITS);
    /** The powers of ten that a double holds exactly. */
    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(23).toArray();

    private SignificantDigits() {}

    static double round(double value) {
        if (value == 0 || !Double.isFinite(value)) {
            return value;
        }
        int decimals = DIGITS - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
        return decimals >= 0 && decimals < POWERS.length
                ? Math.rint(value * POWERS[decimals]) / POWERS[decimals]
                : new BigDecimal(value).round(CONTEXT).doubleValue();
    }
}
