package org.msbn.tools.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.msbn.internal.Messages;
import org.msbn.network.CaseReader;
import org.msbn.network.Cases;
import org.msbn.network.Variable;

/**
 * Keeps the first rows of a table, which may come from a pipe, to tell afterwards how its header met the model. A column
 * that is named unlike its node is ignored by rule, and the results would look no different.
 */
final class WatchedCases implements Cases {
    /** More than a reader searches for the header. */
    private static final int ROWS_KEPT = 256;

    private final Cases source;
    private final List<List<String>> firstRows = new ArrayList<>();

    WatchedCases(Cases source) {
        this.source = source;
    }

    @Override
    public Origin origin() {
        return source.origin();
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public String place(long row, int column) {
        return source.place(row, column);
    }

    @Override
    public Cursor open() {
        Cursor rows = source.open();
        return new Cursor() {
            @Override
            public @Nullable Row next() {
                Row row = rows.next();
                if (row != null
                        && firstRows.size() < ROWS_KEPT
                        && !row.cells().stream().allMatch(String::isBlank)) {
                    firstRows.add(row.cells());
                }
                return row;
            }

            @Override
            public void close() {
                rows.close();
            }
        };
    }

    /** Returns what was left over on either side, once the table has been read. */
    Unmatched unmatched(List<Variable> nodes) {
        try (CaseReader reader = CaseReader.open(Cases.of(firstRows), nodes)) {
            List<String> withoutColumn = new ArrayList<>();
            Set<Integer> used = new HashSet<>();
            for (int node = 0; node < nodes.size(); node++) {
                used.add(reader.columnOf(node));
                if (reader.columnOf(node) < 0) {
                    withoutColumn.add(nodes.get(node).name());
                }
            }
            List<String> ignored = new ArrayList<>();
            for (int column = 0; column < reader.header().size(); column++) {
                if (!used.contains(column) && !reader.header().get(column).isBlank()) {
                    ignored.add(reader.header().get(column));
                }
            }
            return new Unmatched(ignored, withoutColumn);
        }
    }

    /** The columns that are no node, and the nodes that have no column. */
    record Unmatched(List<String> columns, List<String> nodes) {
        /** Names both, where a column may have been meant for a node other than the targets. */
        void reportBeside(List<String> targets, MsbnCommand msbn) {
            List<String> others =
                    nodes.stream().filter(node -> !targets.contains(node)).toList();
            if (!columns.isEmpty() && !others.isEmpty()) {
                new Unmatched(columns, others).report(msbn);
            }
        }

        void report(MsbnCommand msbn) {
            if (!columns.isEmpty()) {
                msbn.say("Columns that are no node, and were ignored: " + Messages.list(columns) + ".");
            }
            if (!nodes.isEmpty()) {
                msbn.say("Nodes without a column: " + Messages.list(nodes) + ".");
            }
        }
    }
}
