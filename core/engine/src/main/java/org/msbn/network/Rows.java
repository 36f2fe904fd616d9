package org.msbn.network;

import java.util.Arrays;

/** Arithmetic on one row, which is {@code length} numbers of an array from {@code from}. */
final class Rows {
    private Rows() {}

    static double[] uniform(int states) {
        double[] row = new double[states];
        Arrays.fill(row, 1.0 / states);
        return row;
    }

    /** Applies the rule of {@link Table#cleaned} in place. */
    static void clean(double[] values, int from, int length) {
        divideBySum(values, from, length);
        boolean replaced = false;
        for (int i = from; i < from + length; i++) {
            if (!(values[i] >= 0 && values[i] <= 1)) {
                values[i] = 1.0 / length;
                replaced = true;
            }
        }
        if (replaced) {
            divideBySum(values, from, length);
        }
    }

    static double[] cleanCopy(double[] row) {
        double[] copy = row.clone();
        clean(copy, 0, copy.length);
        return copy;
    }

    /** Divides in place, unless the sum is 0. Returns whether it did. */
    static boolean divideBySum(double[] values, int from, int length) {
        double sum = sum(values, from, length);
        if (Double.isInfinite(sum)) { // huge weights still have proportions
            for (int i = from; i < from + length; i++) {
                values[i] *= 0x1p-64;
            }
            sum = sum(values, from, length);
        }
        if (sum != 0 && sum != 1) {
            for (int i = from; i < from + length; i++) {
                values[i] = values[i] / sum + 0.0; // adding 0 turns -0 into 0
            }
        }
        return sum != 0;
    }

    private static double sum(double[] values, int from, int length) {
        double sum = 0;
        for (int i = from; i < from + length; i++) {
            sum += values[i];
        }
        return sum;
    }
}
