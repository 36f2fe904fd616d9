package org.msbn.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.network.FullTable;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/** What each edit of a node makes of its table. A null result means that the table is lost. */
final class TableEdits {
    private TableEdits() {}

    static Table uniform(DistType type, int[] parentSizes, int states, Node node) {
        if (type.equals(DistType.GRAPH) && node.dist == null) {
            throw new MsbnException(
                    ErrorCode.TABLE_IMPOSSIBLE, node.subject() + " cannot have a table of type 2 (graph).");
        }
        type.checkSupported();
        if (states == 0 || Table.combinations(parentSizes) == 0) {
            Node empty = node.parents.list.stream()
                    .filter(parent -> parent.states.count() == 0)
                    .findFirst()
                    .orElse(node);
            throw new MsbnException(
                    ErrorCode.TABLE_IMPOSSIBLE,
                    node.subject() + " cannot have a table while " + (empty == node ? "it" : empty.mention())
                            + " has no states.");
        }
        boolean sparse = type.equals(DistType.SPARSE);
        checkRoom(sparse, parentSizes, states, node);
        return sparse ? SparseTable.uniform(parentSizes, states) : NoisyMaxTable.uniform(parentSizes, states);
    }

    /** Refuses a shape that a table of this one's type cannot have. */
    static void checkRoom(Table like, int[] parentSizes, int states, Node node) {
        checkRoom(!(like instanceof NoisyMaxTable), parentSizes, states, node);
    }

    private static void checkRoom(boolean sparse, int[] parentSizes, int states, Node node) {
        if (sparse) {
            Limit.TABLE_ROWS.check(rowCount(true, parentSizes), () -> "The table of " + node.mention());
        } else {
            checkCells(rowCount(false, parentSizes) * states, node);
        }
    }

    static void checkCells(double cells, Node node) {
        Limit.TABLE_CELLS.check(cells, () -> "The table of " + node.mention());
    }

    private static double rowCount(boolean sparse, int[] parentSizes) {
        return sparse
                ? Table.combinations(parentSizes)
                : 1 + Arrays.stream(parentSizes).mapToDouble(size -> size - 1).sum();
    }

    static Table retyped(Table table, DistType type, Node node) {
        if (!type.equals(DistType.SPARSE)) {
            return uniform(type, table.parentSizes(), table.states(), node);
        }
        checkCells(Table.combinations(table.parentSizes()) * table.states(), node);
        return table.expanded();
    }

    /** Returns the same rows, by position, for a node that may have other parents. */
    static Table refitted(Table table, int[] parentSizes, int states, Node node) {
        if (table.states() != states) {
            throw new MsbnException(
                    ErrorCode.STATE_COUNTS_DIFFER,
                    node.subject() + " has " + states + " states, but the table has " + table.states() + ".");
        }
        double rows = rowCount(!(table instanceof NoisyMaxTable), parentSizes);
        if (rows != table.rowCount()) {
            throw new MsbnException(
                    ErrorCode.ROW_COUNTS_DIFFER,
                    node.subject() + " needs "
                            + BigDecimal.valueOf(Math.min(rows, Double.MAX_VALUE))
                                    .toBigInteger() + " rows, but the table has " + table.rowCount() + ".");
        }
        if (Arrays.equals(parentSizes, table.parentSizes())) {
            return table;
        }
        if (table instanceof SparseTable sparse) {
            checkCells((double) sparse.ownRowCount() * states, node);
            Map<Integer, double[]> own = new HashMap<>();
            sparse.forEachOwnRow(row -> own.put(row, sparse.row(row)));
            return SparseTable.of(parentSizes, sparse.defaults(), own);
        }
        return table instanceof FullTable full
                ? FullTable.of(parentSizes, states, full.toArray())
                : noisyMax(parentSizes, rowsOf(table));
    }

    static @Nullable Table withParentAdded(Table table, int size) {
        if (size == 0) {
            return null;
        }
        int[] sizes = Arrays.copyOf(table.parentSizes(), table.parentCount() + 1);
        sizes[table.parentCount()] = size;
        if (table instanceof NoisyMaxTable) {
            List<double[]> rows = rowsOf(table);
            rows.addAll(Collections.nCopies(size - 1, table.row(0)));
            return noisyMax(sizes, rows);
        }
        return new SparseEdit(sparse(table)).result(sizes);
    }

    static Table withParentRemoved(Table table, int parent, int keptState) {
        int[] sizes = IntStream.range(0, table.parentCount())
                .filter(i -> i != parent)
                .map(table::parentSize)
                .toArray();
        if (table instanceof NoisyMaxTable noisy) {
            List<double[]> rows = rowsOf(table);
            for (int state = table.parentSize(parent) - 1; state > 0; state--) {
                rows.remove(noisy.rowOf(parent, state));
            }
            return noisyMax(sizes, rows);
        }
        SparseEdit edit = new SparseEdit(sparse(table));
        edit.removeParent(parent, keptState);
        return edit.result(sizes);
    }

    /** Applies an edit of states to the parents that have those states and, if asked, to the node's own. */
    static Table rearranged(Table table, Rearrangement edit, IntPredicate ofParent, boolean ofNode) {
        int[] sizes = table.parentSizes();
        Arrays.setAll(sizes, parent -> ofParent.test(parent) ? edit.size() : sizes[parent]);
        if (table instanceof NoisyMaxTable noisy) {
            double[] fresh = SparseTable.uniform(new int[0], table.states()).defaults();
            List<double[]> rows = new ArrayList<>(List.of(table.row(0)));
            for (int parent = 0; parent < sizes.length; parent++) {
                for (int state = 1; state < sizes[parent]; state++) {
                    int source = ofParent.test(parent) ? edit.source(state) : state;
                    rows.add(source == Rearrangement.NEW ? fresh : table.row(noisy.rowOf(parent, source)));
                }
            }
            rows.replaceAll(row -> ofNode ? edit.applyTo(row) : row);
            return noisyMax(sizes, rows);
        }
        SparseEdit sparse = new SparseEdit(sparse(table));
        IntStream.range(0, sizes.length).filter(ofParent).forEach(parent -> sparse.rearrangeParent(parent, edit));
        if (ofNode) {
            sparse.rearrangeColumns(edit);
        }
        return sparse.result(sizes);
    }

    /** Returns a table that is not causally independent in the form that can be edited row by row. */
    static SparseTable sparse(Table table) {
        return table instanceof SparseTable sparse ? sparse : SparseTable.of(table.expanded());
    }

    private static List<double[]> rowsOf(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table::row)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static Table noisyMax(int[] parentSizes, List<double[]> rows) {
        return NoisyMaxTable.of(parentSizes, rows.get(0).length, rows.toArray(double[][]::new));
    }
}
