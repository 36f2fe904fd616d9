package org.msbn.diagnosis;

/**
 * How a belief moves with one cell of a table. Immutable.
 *
 * @param node whose table it is
 * @param row as the table numbers its rows. A sparse table of more than a thousand rows reports those that show its
 *     default row together, as {@link #DEFAULT_ROW}; and if thousands of its own rows are stored as one, it reports
 *     them together under the first
 * @param state the cell's column
 * @param value the cell, in a row that sums to 1
 * @param derivative of the belief by the cell, while the rest of the row makes way in proportion, or evenly if it is 0
 */
public record Sensitivity(String node, int row, String state, double value, double derivative) {
    /** Stands for the default row of a sparse table. */
    public static final int DEFAULT_ROW = -1;
}
