package org.msbn.network;

import java.util.Arrays;
import java.util.Objects;

/** A table with a stored row for each combination of parent states, the last parent varying fastest. Immutable. */
public final class FullTable extends Table {
    private final double[] values;
    private final boolean clean;

    /** Takes over the arrays. */
    FullTable(int[] parentSizes, int states, double[] values, boolean clean) {
        super(parentSizes, states);
        this.values = values;
        this.clean = clean;
    }

    /** Returns a table of the values, given row after row. */
    public static FullTable of(int[] parentSizes, int states, double... values) {
        int[] sizes = checkedCopy(parentSizes, states);
        long cells = (long) checkedRowCount(sizes) * states;
        checkCells((double) cells);
        checkCount(values.length, cells, "numbers");
        return new FullTable(sizes, states, values.clone(), false);
    }

    @Override
    public int rowCount() {
        return values.length / states;
    }

    @Override
    public double value(int row, int state) {
        return values[start(row) + Objects.checkIndex(state, states)];
    }

    @Override
    public double[] row(int row) {
        return Arrays.copyOfRange(values, start(row), start(row) + states);
    }

    private int start(int row) {
        return Objects.checkIndex(row, rowCount()) * states;
    }

    /** Returns all numbers, row after row, in a new array. */
    public double[] toArray() {
        return values.clone();
    }

    @Override
    public FullTable cleaned() {
        if (clean) {
            return this;
        }
        double[] cleaned = values.clone();
        for (int from = 0; from < cleaned.length; from += states) {
            Rows.clean(cleaned, from, states);
        }
        return new FullTable(parentSizes, states, cleaned, true);
    }

    @Override
    public FullTable expanded() {
        return this;
    }
}
