package org.msbn.inference.jointree.kernel;

/**
 * One message of a large step as a batch of matrix products: result[i][j] is the sum over k of first[i][k] times
 * second[j][k]. That reads each operand far less often than dot products do. Immutable.
 */
public final class MatrixProducts {
    /** Rows of the result of at least this length are worth the vector unit. */
    private static final int SHORTEST_VECTOR = 20;

    /** Long sums are taken in runs of this length, so that the cells that neighbouring tiles share stay in the cache. */
    private static final int RUN = 128;

    private final Matrices result;
    private final Matrices first;
    private final Matrices second;
    private final boolean swapped;

    MatrixProducts(Matrices result, Matrices first, Matrices second) {
        swapped = result.rows.length > result.columns.length;
        this.result = swapped ? result.transposed() : result;
        this.first = swapped ? second : first;
        this.second = swapped ? first : second;
    }

    /** Adds the products to {@code sums}. */
    public void addTo(double[] sums, double[] firstCells, double[] secondCells, Scratch scratch) {
        double[] a = swapped ? secondCells : firstCells;
        double[] b = swapped ? firstCells : secondCells;
        int terms = first.columns.length;
        int columns = result.columns.length;
        for (int matrix = 0; matrix < result.starts.length; matrix++) {
            if (columns >= SHORTEST_VECTOR) {
                for (int j = 0; j < columns; j += PackedBlock.COLUMNS) {
                    for (int k = 0; k < terms; k += PackedBlock.ROWS) {
                        scratch.pace.spend((long) result.rows.length
                                * Math.min(terms, PackedBlock.ROWS)
                                * Math.min(columns, PackedBlock.COLUMNS));
                        addBlock(sums, a, b, scratch.block(), matrix, j, k);
                    }
                }
            } else {
                for (int k = 0; k < terms; k += RUN) {
                    for (int i = 0; i < result.rows.length; i += 4) {
                        scratch.pace.spend(4L * columns * Math.min(terms, RUN));
                        addTiles(sums, a, b, matrix, i, k, Math.min(terms, k + RUN));
                    }
                }
            }
        }
    }

    /** Adds, to each row of the result from column j on, a combination of the second operand's terms from k on. */
    private void addBlock(double[] sums, double[] a, double[] b, PackedBlock block, int matrix, int j, int k) {
        block.setLength(Math.min(PackedBlock.COLUMNS, result.columns.length - j));
        int terms = Math.min(PackedBlock.ROWS, first.columns.length - k);
        for (int term = 0; term < terms; term++) {
            block.load(term, b, second.starts[matrix] + second.columns[k + term], second.rows, j);
        }
        for (int i = 0; i < result.rows.length; i++) {
            if (block.combine(terms, a, first.starts[matrix] + first.rows[i], first.columns, k)) {
                block.addSumTo(sums, result.starts[matrix] + result.rows[i], result.columns, j);
            }
        }
    }

    /**
     * Builds four rows of the result, two columns at a time, in registers. Past an edge the last row or column is
     * computed again, and stores the same numbers in the same cells.
     */
    private void addTiles(double[] sums, double[] a, double[] b, int matrix, int i, int from, int to) {
        int[] aTerms = first.columns;
        int[] bTerms = second.columns;
        int lastRow = result.rows.length - 1;
        int i1 = Math.min(i + 1, lastRow);
        int i2 = Math.min(i + 2, lastRow);
        int i3 = Math.min(i + 3, lastRow);
        int a0 = first.starts[matrix] + first.rows[i];
        int a1 = first.starts[matrix] + first.rows[i1];
        int a2 = first.starts[matrix] + first.rows[i2];
        int a3 = first.starts[matrix] + first.rows[i3];
        int r0 = result.starts[matrix] + result.rows[i];
        int r1 = result.starts[matrix] + result.rows[i1];
        int r2 = result.starts[matrix] + result.rows[i2];
        int r3 = result.starts[matrix] + result.rows[i3];
        for (int j = 0; j < result.columns.length; j += 2) {
            int j1 = Math.min(j + 1, result.columns.length - 1);
            int b0 = second.starts[matrix] + second.rows[j];
            int b1 = second.starts[matrix] + second.rows[j1];
            int c0 = result.columns[j];
            int c1 = result.columns[j1];
            double s00 = sums[r0 + c0];
            double s01 = sums[r0 + c1];
            double s10 = sums[r1 + c0];
            double s11 = sums[r1 + c1];
            double s20 = sums[r2 + c0];
            double s21 = sums[r2 + c1];
            double s30 = sums[r3 + c0];
            double s31 = sums[r3 + c1];
            for (int k = from; k < to; k++) {
                double y0 = b[b0 + bTerms[k]];
                double y1 = b[b1 + bTerms[k]];
                int term = aTerms[k];
                s00 += a[a0 + term] * y0;
                s01 += a[a0 + term] * y1;
                s10 += a[a1 + term] * y0;
                s11 += a[a1 + term] * y1;
                s20 += a[a2 + term] * y0;
                s21 += a[a2 + term] * y1;
                s30 += a[a3 + term] * y0;
                s31 += a[a3 + term] * y1;
            }
            sums[r0 + c0] = s00;
            sums[r0 + c1] = s01;
            sums[r1 + c0] = s10;
            sums[r1 + c1] = s11;
            sums[r2 + c0] = s20;
            sums[r2 + c1] = s21;
            sums[r3 + c0] = s30;
            sums[r3 + c1] = s31;
        }
    }
}
