package org.msbn.spark;

import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.msbn.MsbnException;
import org.msbn.network.CaseColumns;
import org.msbn.network.Cells;
import org.msbn.network.Network;

/** Reads the rows of one partition as states, by the rules of any other table of cases. */
final class PartitionCases implements Iterator<PartitionCases.Case> {
    /** The rows by which a column is judged whose name is almost a node's. */
    private static final int PREVIEW = 200;

    /** A row and its states, unless it has a bad cell. */
    static final class Case {
        final Row row;
        final int[] states;

        @Nullable
        String error;

        private Case(Row row, int[] states) {
            this.row = row;
            this.states = states;
        }
    }

    private final Iterator<Row> rows;
    private final Deque<Row> preview = new ArrayDeque<>();
    private final CaseColumns columns;
    private final int variables;
    private final boolean keepsBadRows;

    PartitionCases(Iterator<Row> rows, String[] header, Network network, boolean keepsBadRows) {
        this.rows = rows;
        this.columns = CaseColumns.of(List.of(header), network.observables());
        this.variables = network.size();
        this.keepsBadRows = keepsBadRows;
        while (preview.size() < PREVIEW && rows.hasNext()) {
            preview.add(rows.next());
        }
        columns.refuseMisspelt(preview.stream().map(PartitionCases::cells).toList(), this::place);
    }

    /** Converts only the cells that are asked for, so other columns may be of any type. */
    private static List<String> cells(Row row) {
        return new AbstractList<>() {
            @Override
            public String get(int column) {
                return Cells.text(row.get(column));
            }

            @Override
            public int size() {
                return row.size();
            }
        };
    }

    private String place(int column) {
        return "Column \"" + columns.header().get(column) + "\"";
    }

    @Override
    public boolean hasNext() {
        return !preview.isEmpty() || rows.hasNext();
    }

    @Override
    public Case next() {
        Case next = new Case(preview.isEmpty() ? rows.next() : preview.pop(), new int[variables]);
        List<String> cells = cells(next.row);
        columns.refuseMisspelt(List.of(cells), this::place); // a column that was blank so far is still to be judged
        try {
            columns.read(cells, next.states, this::place);
        } catch (MsbnException badCell) {
            if (!keepsBadRows) {
                throw badCell;
            }
            next.error = badCell.getMessage();
        }
        return next;
    }
}
