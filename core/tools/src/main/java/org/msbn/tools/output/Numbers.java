package org.msbn.tools.output;

import java.util.Locale;

/** Numbers as text, with a point in every locale. */
final class Numbers {
    private static final double LARGEST_WHOLE = 1e15;

    private Numbers() {}

    /** Returns text that reads back as the same number, or nothing for NaN. */
    static String exact(Number number) {
        double value = number.doubleValue();
        if (value == Math.rint(value) && Math.abs(value) < LARGEST_WHOLE) {
            return Long.toString((long) value);
        }
        return Double.isNaN(value) ? "" : Double.toString(value);
    }

    /** Returns six decimals, for a person. Only zero reads as zero. */
    static String rounded(Number number) {
        double value = number.doubleValue();
        if (!(number instanceof Double) || !Double.isFinite(value)) {
            return exact(number);
        }
        return String.format(Locale.ROOT, value != 0 && Math.abs(value) < 1e-5 ? "%.2e" : "%.6f", value + 0.0);
    }
}
