package org.msbn.com.runtime;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.msbn.com.ComException;
import org.msbn.com.HResult;

/** The arithmetic of Automation's dates, currency and decimals. */
final class Scalars {
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final double MILLISECONDS_PER_DAY = 86_400_000;
    private static final double BEFORE_YEAR_100 = -657_435;
    private static final double YEAR_10000 = 2_958_466;
    private static final int CURRENCY_SCALE = 4;
    private static final long NEGATIVE = 0x80L << 24;

    private Scalars() {}

    /** The whole part counts days. The fraction is the time of day, and counts forwards on negative days too. */
    static LocalDateTime date(double serial) {
        if (!(serial > BEFORE_YEAR_100 && serial < YEAR_10000)) {
            throw new ComException(HResult.DISP_E_OVERFLOW, serial + " is not a date.");
        }
        long days = (long) serial;
        long milliseconds = Math.round(Math.abs(serial - days) * MILLISECONDS_PER_DAY);
        return DAY_ZERO.plusDays(days).atStartOfDay().plus(Duration.ofMillis(milliseconds));
    }

    static double serial(LocalDateTime time) {
        long days = time.toLocalDate().toEpochDay() - DAY_ZERO.toEpochDay();
        double fraction = time.toLocalTime().toNanoOfDay() / 1e6 / MILLISECONDS_PER_DAY;
        return days < 0 ? days - fraction : days + fraction;
    }

    static BigDecimal currency(long tenThousandths) {
        return BigDecimal.valueOf(tenThousandths, CURRENCY_SCALE);
    }

    static Number unsigned(long bits) {
        return bits >= 0 ? (Number) bits : new BigDecimal(unsignedInteger(bits));
    }

    /** The first eight bytes of a DECIMAL are two unused ones, the scale, the sign and the highest 32 bits. */
    static BigDecimal decimal(long head, long lowBits) {
        BigInteger digits = BigInteger.valueOf(head >>> 32).shiftLeft(64).or(unsignedInteger(lowBits));
        return new BigDecimal((head & NEGATIVE) != 0 ? digits.negate() : digits, (int) (head >>> 16 & 0xFF));
    }

    static long decimalHead(BigDecimal number) {
        long highBits = number.unscaledValue().abs().shiftRight(64).longValue();
        return highBits << 32 | (number.signum() < 0 ? NEGATIVE : 0) | (long) number.scale() << 16;
    }

    private static BigInteger unsignedInteger(long bits) {
        return new BigInteger(Long.toUnsignedString(bits));
    }
}
