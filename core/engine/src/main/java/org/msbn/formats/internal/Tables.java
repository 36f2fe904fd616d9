package org.msbn.formats.internal;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.formats.Document.Node;
import org.msbn.internal.Messages;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/** Fits a table to a format, and walks its rows for the writer without ever expanding it in memory. */
public final class Tables {
    /** What a format can hold besides full tables. */
    public enum Forms {
        FULL_ONLY,
        DEFAULT_ROW,
        NOISY_MAX,
        NO_TABLE
    }

    /** Receives a row with the states of the parents, in an array that is reused. */
    public interface RowVisitor {
        void visit(int[] parentStates, double[] row);
    }

    /** Up to here every row is written out: that keeps which rows are a node's own, and all programs can read it. */
    private static final int MOST_ROWS_FOR_FREE = 1 << 16;
    /** Rows like 0.333 0.333 0.333 are written as they stand. */
    private static final double ROUNDING = 0.0101;

    private Tables() {}

    /** Returns the node with a table whose own rows can be listed. */
    static Node listable(Node node, Export export) {
        if (!(node.table().orElse(null) instanceof SparseTable table)) {
            return node;
        }
        SparseTable listed = shortest(table);
        checkSize(node, listed.ownRowCount(), export);
        if (listed.ownRowCount() != table.ownRowCount()) {
            export.warn(subject(node) + " has too many rows to list. Its commonest row is written as the default row.");
        }
        return node.withTable(listed);
    }

    private static SparseTable shortest(SparseTable table) {
        if (table.ownRowCount() <= MOST_ROWS_FOR_FREE) {
            return table;
        }
        SparseTable compacted = table.compacted();
        return compacted.ownRowCount() <= table.ownRowCount() / 2 ? compacted : table;
    }

    /** Returns the node with a table of probabilities that has one of the forms, or can be expanded. */
    static Node portable(Node node, Forms forms, Export export) {
        if (node.states().isEmpty()) {
            throw new MsbnException(
                    ErrorCode.FILE_UNWRITABLE,
                    "Node " + Messages.quote(node.name()) + " has no states, which " + export.format
                            + " cannot hold. XBN and DSC can.");
        } else if (node.table().isEmpty() && forms == Forms.NO_TABLE) {
            return node;
        }
        Table table = node.table().orElseGet(() -> uniformStandIn(node, export));
        if (table instanceof NoisyMaxTable && forms == Forms.NOISY_MAX) {
            checkSize(node, table.rowCount(), export);
        } else if (forms == Forms.DEFAULT_ROW && table instanceof SparseTable sparse && isLarge(sparse)) {
            SparseTable listed = shortest(sparse);
            checkSize(node, listed.ownRowCount(), export);
            table = listed;
        } else {
            checkSize(node, Table.combinations(table.parentSizes()), export);
            if (table instanceof NoisyMaxTable) {
                export.warn(subject(node) + " is causally independent, and is written as a full table.");
            }
        }
        if (!holdsProbabilities(table)) {
            export.warn(
                    subject(node) + " has rows that are no probabilities. They are written as inference uses them.");
            table = table.cleaned();
        }
        return node.withTable(table);
    }

    /** Tells whether a table is written with its default row, where that is a choice. */
    public static boolean isLarge(SparseTable table) {
        return table.rowCount() > MOST_ROWS_FOR_FREE;
    }

    private static Table uniformStandIn(Node node, Export export) {
        export.warn("Node " + Messages.quote(node.name()) + " has no table, and is written with a uniform one.");
        // A parent without states is refused in its turn.
        int[] sizes = export.parents(node).stream()
                .mapToInt(parent -> Math.max(1, parent.states().size()))
                .toArray();
        checkSize(node, Table.combinations(sizes), export);
        return SparseTable.uniform(sizes, node.states().size());
    }

    private static void checkSize(Node node, double rows, Export export) {
        Limit.TABLE_CELLS.check(
                rows * node.states().size(),
                () -> "In " + export.format + ", the table of " + Messages.quote(node.name()));
    }

    private static String subject(Node node) {
        return "The table of " + Messages.quote(node.name());
    }

    private static boolean holdsProbabilities(Table table) {
        boolean zerosMeanImpossible = !(table instanceof NoisyMaxTable);
        boolean[] all = {true};
        if (table instanceof SparseTable sparse && sparse.ownRowCount() < sparse.rowCount()) {
            all[0] = isProbabilities(sparse.defaults(), true);
        }
        forEachOwnRow(table, row -> all[0] &= isProbabilities(table.row(row), zerosMeanImpossible));
        return all[0];
    }

    private static boolean isProbabilities(double[] row, boolean zerosAllowed) {
        double sum = 0;
        for (double value : row) {
            sum += value >= 0 ? value : Double.NaN;
        }
        return Math.abs(sum - 1) <= ROUNDING || (sum == 0 && zerosAllowed);
    }

    /** Visits the number of each row that does not show the default row. */
    private static void forEachOwnRow(Table table, IntConsumer visitor) {
        if (table instanceof SparseTable sparse) {
            sparse.forEachOwnRow(visitor);
        } else {
            IntStream.range(0, table.rowCount()).forEach(visitor);
        }
    }

    /** Visits each row that MSBN3's formats list. The key is the parents' states, or absent for a default row that is set. */
    public static void forEachListedRow(Table table, BiConsumer<Optional<String>, double[]> visitor) {
        if (table instanceof SparseTable sparse && !sparse.hasUniformDefaults()) {
            visitor.accept(Optional.empty(), sparse.defaults());
        }
        forEachOwnRow(table, row -> visitor.accept(Optional.of(key(table.parentStates(row))), table.row(row)));
    }

    private static String key(int[] parentStates) {
        StringJoiner key = new StringJoiner(" ");
        for (int state : parentStates) {
            key.add(Integer.toString(state));
        }
        return key.toString();
    }

    /** Visits the distribution for every combination of parent states, the last parent varying fastest. */
    public static void forEachCombination(Table table, RowVisitor visitor) {
        int[] sizes = table.parentSizes();
        int[] parentStates = new int[sizes.length];
        do {
            visitor.visit(parentStates, table.distribution(parentStates));
        } while (advance(parentStates, sizes));
    }

    /** Steps to the next combination of states, the last varying fastest. Returns false after the last one. */
    public static boolean advance(int[] states, int[] sizes) {
        for (int i = sizes.length - 1; i >= 0; i--) {
            if (++states[i] < sizes[i]) {
                return true;
            }
            states[i] = 0;
        }
        return false;
    }

    /** Writes a full table with a row on each line, and brackets around each row and the rows for each parent's state. */
    public static void writeNested(Table table, String indent, String separator, TextOutput out) {
        int[] sizes = table.parentSizes();
        forEachCombination(table, (parentStates, row) -> {
            int opening = 0;
            int closing = 0;
            for (int i = sizes.length - 1; i >= 0; i--) {
                int passed = sizes.length - 1 - i;
                opening += opening == passed && parentStates[i] == 0 ? 1 : 0;
                closing += closing == passed && parentStates[i] == sizes[i] - 1 ? 1 : 0;
            }
            out.text(indent + " ".repeat(sizes.length - opening) + "(".repeat(opening + 1));
            out.numbers(row, separator).text(")".repeat(closing + 1));
            out.line(closing == sizes.length ? ";" : separator.strip());
        });
    }
}
