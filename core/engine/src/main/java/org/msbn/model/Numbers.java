package org.msbn.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers as MSBN3's descriptions show them: the {@code %g} of Microsoft's C library. */
final class Numbers {
    private static final MathContext SIX_DIGITS = new MathContext(6, RoundingMode.HALF_UP);

    private Numbers() {}

    static String describe(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "1.#QNAN" : value > 0 ? "1.#INF" : "-1.#INF";
        }
        BigDecimal rounded = new BigDecimal(value).round(SIX_DIGITS).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < SIX_DIGITS.getPrecision()) {
            return rounded.toPlainString();
        }
        String digits = rounded.scaleByPowerOfTen(-exponent).toPlainString();
        return String.format(Locale.ROOT, "%se%+04d", digits, exponent);
    }
}
