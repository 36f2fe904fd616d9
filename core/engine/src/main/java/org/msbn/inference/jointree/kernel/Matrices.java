package org.msbn.inference.jointree.kernel;

/** A message seen as matrices: cell [i][j] of matrix m is at {@code starts[m] + rows[i] + columns[j]}. Immutable. */
public final class Matrices {
    final int[] starts;
    final int[] rows;
    final int[] columns;

    public Matrices(int[] starts, int[] rows, int[] columns) {
        this.starts = starts;
        this.rows = rows;
        this.columns = columns;
    }

    /** Returns matrices that lie one after another from {@code offset}, each row after row. */
    public static Matrices contiguous(int offset, int count, int rows, int columns) {
        return new Matrices(steps(offset, count, rows * columns), steps(0, rows, columns), steps(0, columns, 1));
    }

    private static int[] steps(int first, int count, int stride) {
        int[] offsets = new int[count];
        for (int i = 0; i < count; i++) {
            offsets[i] = first + i * stride;
        }
        return offsets;
    }

    Matrices transposed() {
        return new Matrices(starts, columns, rows);
    }
}
