package org.msbn.network;

import java.util.Arrays;
import java.util.Objects;

/**
 * A causally independent table. A parent's first state is its normal one. Row 0, the leak, has all parents normal; then
 * comes a row for each other state of the first parent, of the second, and so on. The leak and each abnormal parent
 * draw a state from their rows, independently, and the variable takes the last of those states. Immutable.
 */
public final class NoisyMaxTable extends Table {
    private final double[][] rows;
    /** For each parent, the row of its second state. */
    private final int[] firstRows;

    private final boolean clean;

    private NoisyMaxTable(int[] parentSizes, int[] firstRows, double[][] rows, boolean clean) {
        super(parentSizes, rows[0].length);
        this.firstRows = firstRows;
        this.rows = rows;
        this.clean = clean;
    }

    /** Returns a table of uniform rows. */
    public static NoisyMaxTable uniform(int[] parentSizes, int states) {
        int[] sizes = checkedCopy(parentSizes, states);
        int[] firstRows = new int[sizes.length];
        double rowCount = 1;
        for (int parent = 0; parent < sizes.length; parent++) {
            firstRows[parent] = (int) rowCount;
            rowCount += sizes[parent] - 1;
        }
        checkCells(rowCount * states);
        double[][] rows = new double[(int) rowCount][];
        Arrays.fill(rows, Rows.uniform(states));
        return new NoisyMaxTable(sizes, firstRows, rows, false);
    }

    /** Returns a table of the rows, the leak first. */
    public static NoisyMaxTable of(int[] parentSizes, int states, double[]... rows) {
        NoisyMaxTable table = uniform(parentSizes, states);
        checkCount(rows.length, table.rows.length, "rows");
        for (int row = 0; row < rows.length; row++) {
            checkCount(rows[row].length, states, "numbers in a row");
            table.rows[row] = rows[row].clone();
        }
        return new NoisyMaxTable(table.parentSizes, table.firstRows, table.rows, false);
    }

    @Override
    public int rowCount() {
        return rows.length;
    }

    @Override
    public double value(int row, int state) {
        return rows[row][state];
    }

    @Override
    public double[] row(int row) {
        return rows[row].clone();
    }

    /** Returns the row for one parent in one state and all others normal: the leak if that state is normal too. */
    public int rowOf(int parent, int state) {
        return Objects.checkIndex(state, parentSizes[parent]) == 0 ? 0 : firstRows[parent] + state - 1;
    }

    @Override
    public int rowOf(int[] parentStates) {
        checkCount(parentStates.length, parentSizes.length, "parent states");
        int row = 0;
        for (int parent = 0; parent < parentSizes.length; parent++) {
            if (parentStates[parent] != 0) {
                if (row != 0) {
                    return -1;
                }
                row = rowOf(parent, parentStates[parent]);
            }
        }
        return row;
    }

    @Override
    public int[] parentStates(int row) {
        Objects.checkIndex(row, rows.length);
        int[] parentStates = new int[parentSizes.length];
        for (int parent = 0; parent < parentSizes.length; parent++) {
            int state = row - firstRows[parent] + 1;
            parentStates[parent] = state > 0 && state < parentSizes[parent] ? state : 0;
        }
        return parentStates;
    }

    /** Returns a copy with one row replaced. */
    public NoisyMaxTable withRow(int row, double... values) {
        checkCount(values.length, states, "numbers in a row");
        double[][] changed = rows.clone();
        changed[row] = values.clone();
        return new NoisyMaxTable(parentSizes, firstRows, changed, false);
    }

    @Override
    public double[] distribution(int[] parentStates) {
        checkCount(parentStates.length, parentSizes.length, "parent states");
        double[] maximum = normalised(rows[0]);
        for (int parent = 0; parent < parentSizes.length; parent++) {
            if (parentStates[parent] != 0) {
                takeMaximum(maximum, normalised(rows[rowOf(parent, parentStates[parent])]));
            }
        }
        return maximum;
    }

    private static double[] normalised(double[] row) {
        double[] copy = row.clone();
        if (!Rows.divideBySum(copy, 0, copy.length)) {
            Arrays.fill(copy, 0);
            copy[copy.length - 1] = 1;
        }
        return copy;
    }

    /** Sums products, where a difference of cumulative products would cancel small probabilities away. */
    private static void takeMaximum(double[] maximum, double[] cause) {
        double maximumBelow = 0;
        double causeUpTo = 0;
        for (int state = 0; state < maximum.length; state++) {
            double before = maximum[state];
            causeUpTo += cause[state];
            maximum[state] = before * causeUpTo + maximumBelow * cause[state];
            maximumBelow += before;
        }
    }

    @Override
    public NoisyMaxTable cleaned() {
        if (clean) {
            return this;
        }
        double[][] cleaned = new double[rows.length][];
        Arrays.setAll(cleaned, row -> Rows.cleanCopy(normalised(rows[row])));
        return new NoisyMaxTable(parentSizes, firstRows, cleaned, true);
    }

    @Override
    public FullTable expanded() {
        int rowCount = checkedRowCount(parentSizes);
        checkCells((double) rowCount * states);
        double[] values = new double[rowCount * states];
        for (int row = 0; row < rowCount; row++) {
            System.arraycopy(distribution(combination(row)), 0, values, row * states, states);
        }
        return new FullTable(parentSizes, states, values, clean);
    }
}
