package org.msbn.formats.internal;

import java.util.Arrays;

/** A growing list of unboxed numbers. */
public final class DoubleList {
    double[] values = new double[16];
    private int size;

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public void add(double value) {
        if (size == values.length) {
            reserve(1);
        }
        values[size++] = value;
    }

    void addAll(DoubleList other) {
        reserve(other.size);
        System.arraycopy(other.values, 0, values, size, other.size);
        size += other.size;
    }

    private void reserve(int more) {
        if (size + more > values.length) {
            values = Arrays.copyOf(values, Math.max(size + more, 2 * size));
        }
    }

    public double[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
