package org.msbn.diagnosis;

/**
 * How a belief moves with one cell of a table. Immutable.
 *
 * @param node whose table it is
 * @param row as the table numbers its rows, however it stores them
 * @param state the cell's column
 * @param value the cell, in a row that sums to 1
 * @param derivative of the belief by the cell, while the rest of the row makes way in proportion, or evenly if it is 0
 */
public record Sensitivity(String node, int row, String state, double value, double derivative) {
    /** The row of no cell: rows that show a sparse table's default row are reported under their own numbers. */
    public static final int DEFAULT_ROW = -1;
}
