package org.msbn.network.tables;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** What one edit does to a list of states: for each new position, the old one. */
public final class Rearrangement {
    /** The source of a state that is new. */
    static final int NEW = -1;

    private final int oldSize;
    private final int size;
    private final IntUnaryOperator sources;
    private final boolean changesOnlyTheEnd;

    private Rearrangement(int oldSize, int size, boolean changesOnlyTheEnd, IntUnaryOperator sources) {
        this.oldSize = oldSize;
        this.size = size;
        this.changesOnlyTheEnd = changesOnlyTheEnd;
        this.sources = sources;
    }

    static Rearrangement resize(int oldSize, int size) {
        return new Rearrangement(oldSize, size, true, i -> i < oldSize ? i : NEW);
    }

    public static Rearrangement append(int oldSize) {
        return resize(oldSize, oldSize + 1);
    }

    public static Rearrangement remove(int oldSize, int index) {
        return new Rearrangement(oldSize, oldSize - 1, index == oldSize - 1, i -> i < index ? i : i + 1);
    }

    public static Rearrangement move(int size, int from, int to) {
        return new Rearrangement(size, size, false, i -> {
            int withoutMoved = i < to ? i : i - 1;
            return i == to ? from : withoutMoved < from ? withoutMoved : withoutMoved + 1;
        });
    }

    boolean changesOnlyTheEnd() {
        return changesOnlyTheEnd;
    }

    int oldSize() {
        return oldSize;
    }

    public int size() {
        return size;
    }

    public int source(int position) {
        return sources.applyAsInt(position);
    }

    /** Returns a row over the new states. A new one has 0; a removal divides by the sum, or is uniform if that is 0. */
    double[] applyTo(double[] row) {
        double[] result = new double[size];
        Arrays.setAll(result, i -> source(i) == NEW ? 0 : row[source(i)]);
        if (size < oldSize) {
            double sum = Arrays.stream(result).sum();
            Arrays.setAll(result, i -> sum == 0 ? 1.0 / result.length : result[i] / sum);
        }
        return result;
    }
}
