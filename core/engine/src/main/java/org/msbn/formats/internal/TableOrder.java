package org.msbn.formats.internal;

import org.msbn.internal.Messages;

/**
 * The two orders of a flat table. Some programs write one where the format has the other. The sums cannot tell how to
 * read such a table, as the parents may be reversed too, but they can show that it would be misread.
 */
public enum TableOrder {
    CHILD_FASTEST,
    CHILD_SLOWEST;

    private static final double ROUNDING = 0.011;

    /** Gives the node a table of numbers in this order, unless they are probabilities only in the other. */
    public void setTable(NodeDraft node, double[] values, int line) {
        node.checkCellCount(values.length, line);
        int states = node.size();
        TableOrder other = this == CHILD_FASTEST ? CHILD_SLOWEST : CHILD_FASTEST;
        double miss = values.length > states ? largestMiss(values, states) : 0;
        if (miss > ROUNDING && other.largestMiss(values, states) < Math.min(ROUNDING, miss / 10)) {
            throw node.report.error(
                    line,
                    "The table of " + Messages.quote(node.name)
                            + " is in the wrong order: in this format the node's own"
                            + " state varies " + pace() + ", but the rows sum to 1 only if it varies " + other.pace()
                            + ". Save the model in another format.");
        }
        node.setTable(Negatives.clear(node, this == CHILD_FASTEST ? values : byRow(values, states), line), line);
    }

    private String pace() {
        return this == CHILD_FASTEST ? "fastest" : "slowest";
    }

    private double largestMiss(double[] values, int states) {
        int rows = values.length / states;
        double largest = 0;
        for (int row = 0; row < rows; row++) {
            double sum = 0;
            for (int state = 0; state < states; state++) {
                sum += values[this == CHILD_FASTEST ? row * states + state : state * rows + row];
            }
            // A row of zeros is how a file says that its parents' states are impossible.
            largest = sum == 0 ? largest : Math.max(largest, Math.abs(sum - 1));
        }
        return largest;
    }

    private static double[] byRow(double[] byState, int states) {
        int rows = byState.length / states;
        double[] byRow = new double[byState.length];
        for (int i = 0; i < byState.length; i++) {
            byRow[i % rows * states + i / rows] = byState[i];
        }
        return byRow;
    }
}
