package org.msbn.factor;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.network.FullTable;
import org.msbn.network.RowTree;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/**
 * The rows that a table stores, by which derivatives and counts are laid out. A full or noisy-MAX table stores each of
 * its rows. A sparse table stores its default row, then each leaf of its tree once, in the order of the first rows that
 * show them. Immutable.
 */
public final class StoredRows {
    private final Table table;
    private final IdentityHashMap<RowTree, Integer> numbers = new IdentityHashMap<>(0);
    private final List<Integer> firstRows = new ArrayList<>();

    private StoredRows(Table table) {
        this.table = table;
        if (table instanceof SparseTable sparse) {
            firstRows.add(-1);
            int[] parents = IntStream.range(0, table.parentCount()).toArray();
            number(sparse.root(), 0, Scopes.strides(parents, table.parentSizes()));
        }
    }

    /** Lists the stored rows of a table. */
    public static StoredRows of(Table table) {
        return new StoredRows(table);
    }

    private void number(RowTree tree, int firstRow, int[] strides) {
        if (numbers.containsKey(tree)) {
            return;
        }
        numbers.put(tree, tree instanceof RowTree.Leaf ? firstRows.size() : 0);
        if (tree instanceof RowTree.Branch branch) {
            for (int state = 0; state < branch.size(); state++) {
                number(branch.child(state), firstRow + state * strides[branch.parent()], strides);
            }
        } else if (tree instanceof RowTree.Leaf) {
            firstRows.add(firstRow);
        } else {
            firstRows.set(0, firstRow);
        }
    }

    /** Returns the number of stored rows. */
    public int count() {
        return table instanceof SparseTable ? firstRows.size() : table.rowCount();
    }

    /** Returns the first row of the table that shows a stored row, or -1 for a default row that none shows. */
    public int firstRow(int stored) {
        return table instanceof SparseTable ? firstRows.get(stored) : stored;
    }

    /** Returns the stored row at which a path of a sparse table's tree ends. */
    public int numberOf(RowTree end) {
        return numbers.getOrDefault(end, 0);
    }

    /** Returns the numbers of all stored rows, row after row, in a new array. */
    public double[] cells() {
        if (table instanceof FullTable full) {
            return full.toArray();
        }
        double[] cells = new double[count() * table.states()];
        for (int stored = 0; stored < count(); stored++) {
            double[] row = stored == 0 && table instanceof SparseTable sparse
                    ? sparse.defaults()
                    : table.row(firstRow(stored));
            System.arraycopy(row, 0, cells, stored * row.length, row.length);
        }
        return cells;
    }
}
