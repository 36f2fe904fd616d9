package org.msbn.formats.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.internal.Messages;
import org.msbn.network.FullTable;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/** Makes a node's table from rows that come in any order, each with its parents' states. Only those rows cost anything. */
public final class KeyedRows {
    /** What a format makes of rows that are repeated or missing. */
    public enum Rules {
        /** A later row replaces an earlier one, and rows may be missing. */
        XBN,
        /** A repeated row is an error, and a missing one gets a warning. */
        DSC,
        /** Both are errors, and {@link Negatives} applies. */
        BIF
    }

    private static final int MOST_MISSING_ROWS_NAMED = 100;

    private final NodeDraft node;
    private final Rules rules;
    private final int[] sizes;
    private final int rowCount;
    /** The empty table, which numbers the rows, if it is causally independent. */
    private final @Nullable NoisyMaxTable noisyMax;

    private final DoubleList values = new DoubleList();
    /** For each entry its row's number in the high half, and in the low half its place in the file. */
    private long[] entries = new long[8];

    private int[] lines = new int[8];
    private int count;
    private double @Nullable [] defaults;

    /** Starts the table of a node whose parents are set. */
    public KeyedRows(NodeDraft node, boolean causallyIndependent, Rules rules) {
        this.node = node;
        this.rules = rules;
        sizes = node.parentSizes();
        if (causallyIndependent) {
            double rows = Arrays.stream(sizes).asDoubleStream().sum() - sizes.length + 1;
            node.checkTable(Limit.TABLE_CELLS, rows * node.size(), node.parentsLine);
            noisyMax = NoisyMaxTable.uniform(sizes, node.size());
            rowCount = noisyMax.rowCount();
        } else {
            noisyMax = null;
            double rows = Table.combinations(sizes);
            node.checkTable(Limit.TABLE_ROWS, rows, node.parentsLine);
            rowCount = (int) rows;
        }
    }

    /** Refuses a key of another length than the list of parents. */
    public void checkKeyLength(int length, int line) {
        if (length != sizes.length) {
            throw node.report.error(
                    line,
                    "A row of " + Messages.quote(node.name) + " must give one state for each of its " + sizes.length
                            + " parents, but gives " + (length > sizes.length ? "more" : length) + ".");
        }
    }

    /** Adds the row for a valid state of each parent. */
    public void add(int[] parentStates, DoubleList row, int line) {
        admit(row, line);
        if (count == entries.length) {
            entries = Arrays.copyOf(entries, 2 * count);
            lines = Arrays.copyOf(lines, 2 * count);
        }
        entries[count] = (long) rowOf(parentStates, line) << 32 | count;
        lines[count++] = line;
        values.addAll(row);
    }

    private int rowOf(int[] parentStates, int line) {
        int row = 0;
        if (noisyMax == null) {
            for (int parent = 0; parent < sizes.length; parent++) {
                row = row * sizes[parent] + parentStates[parent];
            }
        } else if ((row = noisyMax.rowOf(parentStates)) < 0) {
            throw node.report.error(
                    ErrorCode.BAD_TABLE_ROW,
                    line,
                    "The table of " + Messages.quote(node.name)
                            + " is causally independent, so at most one index of a row may be other than 0.");
        }
        return row;
    }

    public void setDefault(DoubleList row, int line) {
        admit(row, line);
        if (noisyMax != null) {
            String cause =
                    "The table of " + Messages.quote(node.name) + " is causally independent, so it has no default row.";
            if (rules != Rules.XBN) {
                throw node.report.error(ErrorCode.BAD_TABLE_ROW, line, cause);
            }
            node.report.warn(line, cause);
        } else if (defaults != null && rules != Rules.XBN) {
            throw node.report.error(line, node.subject() + " has two default rows.");
        }
        defaults = row.toArray();
    }

    private void admit(DoubleList row, int line) {
        if (row.size() != node.size()) {
            throw node.report.error(
                    line,
                    node.subject() + " has " + node.size() + " states, but this row has " + row.size() + " numbers.");
        } else if (rules == Rules.BIF) {
            Negatives.clear(node, row.values, row.size(), line);
        }
    }

    /** Gives the node its table. */
    public void finish() {
        node.checkTable(Limit.TABLE_CELLS, values.size(), node.parentsLine);
        if (!fillsFullTable()) {
            sortWithoutRepeats();
            if (!fillsFullTable()) {
                finishWithGaps();
            }
        }
    }

    private void finishWithGaps() {
        if (count < rowCount && defaults == null && rules != Rules.XBN) {
            reportMissingRows();
        }
        if (rules == Rules.BIF && rowCount == 1 && count == 0 && defaults != null) {
            node.setTable(defaults, node.parentsLine); // aGrUM's way to write a root
        } else if (noisyMax != null) {
            double[][] rows = new double[rowCount][];
            Arrays.fill(rows, noisyMax.row(0));
            for (int entry = 0; entry < count; entry++) {
                rows[row(entry)] = numbers(entry);
            }
            node.table = NoisyMaxTable.of(sizes, node.size(), rows);
        } else {
            node.table = sparseTable();
        }
    }

    private int row(int entry) {
        return (int) (entries[entry] >> 32);
    }

    private int place(int entry) {
        return (int) entries[entry];
    }

    private double[] numbers(int entry) {
        return Arrays.copyOfRange(values.values, place(entry) * node.size(), (place(entry) + 1) * node.size());
    }

    private void sortWithoutRepeats() {
        Arrays.sort(entries, 0, count);
        int kept = 0;
        for (int entry = 0; entry < count; entry++) {
            if (entry + 1 == count || row(entry + 1) != row(entry)) {
                entries[kept++] = entries[entry];
            } else if (rules != Rules.XBN) {
                throw node.report.error(
                        lines[place(entry + 1)],
                        node.subject() + " has " + describe(row(entry)) + " already, on line " + lines[place(entry)]
                                + ".");
            }
        }
        count = kept;
    }

    private void reportMissingRows() {
        int named = 0;
        for (int row = 0, entry = 0; row < rowCount && !node.report.isFull(); row++) {
            if (entry < count && row(entry) == row) {
                entry++;
            } else if (named++ == MOST_MISSING_ROWS_NAMED) {
                int more = rowCount - count - MOST_MISSING_ROWS_NAMED;
                node.report.warn(node.parentsLine, node.subject() + " lacks " + more + " more rows.");
                return;
            } else if (rules == Rules.BIF) {
                throw node.report.error(
                        node.parentsLine, node.subject() + " lacks " + describe(row) + ", and has no default row.");
            } else {
                node.report.warn(node.parentsLine, node.subject() + " lacks " + describe(row) + ". It is uniform.");
            }
        }
    }

    private String describe(int row) {
        int[] parentStates = (noisyMax != null ? noisyMax : SparseTable.uniform(sizes, 1)).parentStates(row);
        List<String> labels = new ArrayList<>();
        for (int parent = 0; parent < sizes.length; parent++) {
            labels.add(node.parents().get(parent).states().get(parentStates[parent]));
        }
        return labels.isEmpty() ? "its row" : "the row (" + Messages.list(labels) + ")";
    }

    /** Gives the node a full table if there is each row once, and no more. That needs no sorting. */
    private boolean fillsFullTable() {
        if (count != rowCount || noisyMax != null || defaults != null) {
            return false;
        }
        int states = node.size();
        double[] ordered = new double[count * states];
        boolean[] filled = new boolean[count];
        for (int entry = 0; entry < count; entry++) {
            int row = row(entry);
            if (filled[row]) {
                return false;
            }
            filled[row] = true;
            System.arraycopy(values.values, place(entry) * states, ordered, row * states, states);
        }
        node.table = FullTable.of(sizes, states, ordered);
        return true;
    }

    private Table sparseTable() {
        Map<Integer, double[]> ownRows = new HashMap<>();
        for (int entry = 0; entry < count; entry++) {
            ownRows.put(row(entry), numbers(entry));
        }
        double[] shown = defaults != null
                ? defaults
                : SparseTable.uniform(sizes, node.size()).defaults();
        return SparseTable.of(sizes, shown, ownRows);
    }
}
