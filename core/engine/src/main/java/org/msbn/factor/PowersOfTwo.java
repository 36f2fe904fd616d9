package org.msbn.factor;

/** Scaling by powers of two, which keeps long products from underflowing and never rounds. */
public final class PowersOfTwo {
    private PowersOfTwo() {}

    /** Returns the floor of the binary logarithm of a positive number, which may be subnormal. */
    public static int exponentOf(double value) {
        return value >= Double.MIN_NORMAL ? Math.getExponent(value) : Math.getExponent(value * 0x1p64) - 64;
    }

    /** Returns 2 to a power from -1022 to 1023. */
    public static double powerOfTwo(int exponent) {
        return Double.longBitsToDouble((long) (exponent + Double.MAX_EXPONENT) << 52);
    }

    /** Returns a number times a power of two that may be beyond the range of an int. */
    public static double scaled(double value, long exponent) {
        return exponent == 0 ? value : Math.scalb(value, (int) Math.max(-4000, Math.min(4000, exponent)));
    }
}
