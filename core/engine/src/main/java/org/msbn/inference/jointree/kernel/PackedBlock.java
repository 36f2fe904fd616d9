package org.msbn.inference.jointree.kernel;

/**
 * A copy of a block of a matrix, small enough for the second-level cache, whose rows can be combined by the vector
 * unit. The copy is needed because the JIT vectorises a loop only if all its arrays have one index. Not thread-safe.
 */
final class PackedBlock {
    static final int ROWS = 32;
    static final int COLUMNS = 512;

    private final double[][] rows = new double[ROWS][COLUMNS];

    /** All 0 between calls. */
    private final double[] sum = new double[COLUMNS];

    /** The rows that a combination needs, and their weights, padded to a multiple of four. */
    private final int[] picked = new int[ROWS + 4];

    private final double[] weights = new double[ROWS + 4];
    private int length;

    /** Sets the length of the rows that are loaded and combined from now on. */
    void setLength(int length) {
        this.length = length;
    }

    /** Fills a row with the cells at {@code start + offsets[from]} and on. */
    void load(int row, double[] cells, int start, int[] offsets, int from) {
        double[] to = rows[row];
        for (int i = 0; i < length; i++) {
            to[i] = cells[start + offsets[from + i]];
        }
    }

    /**
     * Sums the first {@code count} rows, weighted by the cells at {@code start + offsets[from]} and on, and passing over
     * weights of 0. Returns whether there is a sum, which {@link #addSumTo} must then take.
     */
    boolean combine(int count, double[] cells, int start, int[] offsets, int from) {
        int used = 0;
        for (int row = 0; row < count; row++) {
            picked[used] = row;
            weights[used] = cells[start + offsets[from + row]];
            used += weights[used] != 0 ? 1 : 0;
        }
        for (int padding = used; padding % 4 != 0; padding++) {
            picked[padding] = 0;
            weights[padding] = 0;
        }
        for (int first = 0; first < used; first += 4) {
            addFour(first);
        }
        return used > 0;
    }

    private void addFour(int first) {
        double[] y0 = rows[picked[first]];
        double[] y1 = rows[picked[first + 1]];
        double[] y2 = rows[picked[first + 2]];
        double[] y3 = rows[picked[first + 3]];
        double x0 = weights[first];
        double x1 = weights[first + 1];
        double x2 = weights[first + 2];
        double x3 = weights[first + 3];
        for (int i = 0; i < length; i++) {
            sum[i] += x0 * y0[i] + x1 * y1[i] + (x2 * y2[i] + x3 * y3[i]);
        }
    }

    /** Adds the sum to the cells at {@code start + offsets[from]} and on. */
    void addSumTo(double[] cells, int start, int[] offsets, int from) {
        for (int i = 0; i < length; i++) {
            cells[start + offsets[from + i]] += sum[i];
            sum[i] = 0;
        }
    }
}
