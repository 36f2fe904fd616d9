package org.msbn.learning;

import java.util.List;

/** The scores of a whole table of cases, in its order. Immutable. */
public final class Scores {
    private final List<String> columns;
    private final List<double[]> rows;

    Scores(List<String> columns, List<double[]> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** Returns the names of the columns: {@code Node=State} for each state of each target, then {@code LogLikelihood}. */
    public List<String> columns() {
        return columns;
    }

    /** Returns the number of cases. */
    public int size() {
        return rows.size();
    }

    /** Returns the scores of one case in a new array. They are all NaN if the case is impossible. */
    public double[] row(int index) {
        return rows.get(index).clone();
    }

    /** Tells whether the model gives a case no probability at all. */
    public boolean isImpossible(int index) {
        return Double.isNaN(rows.get(index)[0]);
    }
}
