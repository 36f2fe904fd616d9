package org.msbn.network;

import java.util.Objects;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;

/**
 * The distribution of a variable given its parents: rows of numbers, with one number for each of its states. A table
 * keeps its numbers as they were given, whatever their sign or sum; {@link #cleaned} makes probabilities of them.
 * Immutable.
 */
public abstract sealed class Table permits FullTable, SparseTable, NoisyMaxTable {
    final int[] parentSizes;
    final int states;

    /** Takes over the array. */
    Table(int[] parentSizes, int states) {
        this.parentSizes = parentSizes;
        this.states = states;
    }

    static int[] checkedCopy(int[] parentSizes, int states) {
        boolean empty = states < 1;
        for (int size : parentSizes) {
            empty |= size < 1;
        }
        if (empty) {
            throw new MsbnException(
                    ErrorCode.TABLE_IMPOSSIBLE, "A table needs at least one state of its node and of each parent.");
        }
        return parentSizes.clone();
    }

    /** Returns the number of combinations of parent states, as a double because it may be huge. */
    public static double combinations(int[] parentSizes) {
        double product = 1;
        for (int size : parentSizes) {
            product *= size;
        }
        return product;
    }

    static int checkedRowCount(int[] parentSizes) {
        double rows = combinations(parentSizes);
        Limit.TABLE_ROWS.check(rows, () -> "A table over " + parentSizes.length + " parents");
        return (int) rows;
    }

    static void checkCells(double cells) {
        Limit.TABLE_CELLS.check(cells, () -> "The table");
    }

    static void checkCount(long given, long needed, String what) {
        if (given != needed) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, "The table needs " + needed + " " + what + ", but got " + given + ".");
        }
    }

    /** Returns the number of states of the variable, which is the length of a row. */
    public final int states() {
        return states;
    }

    /** Returns the number of parents. */
    public final int parentCount() {
        return parentSizes.length;
    }

    /** Returns the number of states of one parent. */
    public final int parentSize(int parent) {
        return parentSizes[parent];
    }

    /** Returns the number of states of each parent, in a new array. */
    public final int[] parentSizes() {
        return parentSizes.clone();
    }

    /** Returns the number of rows. */
    public abstract int rowCount();

    /** Returns one number, as it was given. */
    public abstract double value(int row, int state);

    /** Returns one row in a new array. */
    public abstract double[] row(int row);

    /** Returns the state of each parent that a row stands for. */
    public int[] parentStates(int row) {
        return combination(Objects.checkIndex(row, rowCount()));
    }

    /** Returns a combination of parent states by its number, the last parent varying fastest. */
    final int[] combination(int number) {
        int rest = number;
        int[] parentStates = new int[parentSizes.length];
        for (int parent = parentSizes.length - 1; parent >= 0; parent--) {
            parentStates[parent] = rest % parentSizes[parent];
            rest /= parentSizes[parent];
        }
        return parentStates;
    }

    /** Returns the row for a state of each parent, or -1 if a {@link NoisyMaxTable} has no such row. */
    public int rowOf(int[] parentStates) {
        checkCount(parentStates.length, parentSizes.length, "parent states");
        int row = 0;
        for (int parent = 0; parent < parentSizes.length; parent++) {
            row = row * parentSizes[parent] + Objects.checkIndex(parentStates[parent], parentSizes[parent]);
        }
        return row;
    }

    /** Returns, in a new array, the probability of each state given a state of each parent. */
    public double[] distribution(int[] parentStates) {
        return row(rowOf(parentStates));
    }

    /**
     * Returns the table that inference uses. Each row is divided by its sum; an entry that is then not between 0 and 1
     * becomes 1/states, and the row is divided by its sum again. A row of zeros stays zero, which makes its parent
     * states impossible; in a {@link NoisyMaxTable} it stands for the last state. A cleaned table is its own result.
     */
    public abstract Table cleaned();

    /**
     * Returns the same distribution with a stored row for each combination of parent states.
     *
     * @throws MsbnException {@link ErrorCode#LIMIT_EXCEEDED}
     */
    public abstract FullTable expanded();
}
