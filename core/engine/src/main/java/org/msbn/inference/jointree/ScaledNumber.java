package org.msbn.inference.jointree;

import org.msbn.factor.PowersOfTwo;

/** A number that is not negative, with a power of two of its own so that it never underflows. It starts as 1. Mutable. */
final class ScaledNumber {
    private static final double LOG_2 = StrictMath.log(2);

    /** 0, or from 1 up to 2. */
    private double mantissa = 1;

    private long exponent;

    /** Makes this a value times a power of two, and returns it. */
    ScaledNumber set(double value, long power) {
        int own = value == 0 ? 0 : PowersOfTwo.exponentOf(value);
        mantissa = PowersOfTwo.scaled(value, -own);
        exponent = power + own;
        return this;
    }

    void multiply(double value, long power) {
        int own = value == 0 ? 0 : PowersOfTwo.exponentOf(value);
        set(mantissa * PowersOfTwo.scaled(value, -own), exponent + power + own);
    }

    void multiply(ScaledNumber other) {
        multiply(other.mantissa, other.exponent);
    }

    void add(ScaledNumber other) {
        if (!other.isZero()) {
            long common = isZero() ? other.exponent : Math.max(exponent, other.exponent);
            set(in(common) + other.in(common), common);
        }
    }

    private double in(long power) {
        return PowersOfTwo.scaled(mantissa, exponent - power);
    }

    double dividedBy(ScaledNumber other) {
        return PowersOfTwo.scaled(mantissa / other.mantissa, exponent - other.exponent);
    }

    double mantissa() {
        return mantissa;
    }

    long exponent() {
        return exponent;
    }

    boolean isZero() {
        return mantissa == 0;
    }

    /** Returns the natural logarithm. */
    double log() {
        return StrictMath.log(mantissa) + (double) exponent * LOG_2;
    }
}
