package org.msbn.network.tables;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** What one edit does to a list of states: for each new position, the old one. */
public final class Rearrangement {
    /** The source of a state that is new. */
    static final int NEW = -1;

    private final int[] sources;
    private final int oldSize;

    private Rearrangement(int oldSize, int size, IntUnaryOperator source) {
        this.oldSize = oldSize;
        sources = new int[size];
        Arrays.setAll(sources, source);
    }

    public static Rearrangement append(int oldSize) {
        return new Rearrangement(oldSize, oldSize + 1, i -> i < oldSize ? i : NEW);
    }

    public static Rearrangement remove(int oldSize, int index) {
        return new Rearrangement(oldSize, oldSize - 1, i -> i < index ? i : i + 1);
    }

    public static Rearrangement move(int size, int from, int to) {
        return new Rearrangement(size, size, i -> {
            int withoutMoved = i < to ? i : i - 1;
            return i == to ? from : withoutMoved < from ? withoutMoved : withoutMoved + 1;
        });
    }

    public int size() {
        return sources.length;
    }

    public int source(int position) {
        return sources[position];
    }

    /** Returns a row over the new states. A new one has 0; a removal divides by the sum, or is uniform if that is 0. */
    double[] applyTo(double[] row) {
        double[] result = new double[sources.length];
        Arrays.setAll(result, i -> sources[i] == NEW ? 0 : row[sources[i]]);
        if (sources.length < oldSize) {
            double sum = Arrays.stream(result).sum();
            Arrays.setAll(result, i -> sum == 0 ? 1.0 / result.length : result[i] / sum);
        }
        return result;
    }
}
