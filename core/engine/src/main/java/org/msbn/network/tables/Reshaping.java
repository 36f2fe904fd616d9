package org.msbn.network.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/** Gives a table other parents or states. */
public final class Reshaping {
    private Reshaping() {}

    static Table withParentsAdded(Table table, int[] addedSizes) {
        int[] sizes = IntStream.concat(IntStream.of(table.parentSizes()), IntStream.of(addedSizes))
                .toArray();
        if (table instanceof NoisyMaxTable) {
            List<double[]> rows = rowsOf(table);
            rows.addAll(Collections.nCopies(IntStream.of(addedSizes).sum() - addedSizes.length, table.row(0)));
            return noisyMax(sizes, rows);
        }
        return new SparseEdit(sparse(table)).result(sizes);
    }

    public static Table withParentRemoved(Table table, int parent, int keptState) {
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

    /** Applies an edit of states to the parents at those ascending positions and, if asked, to the node's own. */
    static Table rearranged(Table table, Rearrangement edit, int[] parents, boolean ofNode) {
        IntPredicate ofParent = parent -> Arrays.binarySearch(parents, parent) >= 0;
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
        IntStream.of(parents).forEach(parent -> sparse.rearrangeParent(parent, edit));
        if (ofNode) {
            sparse.rearrangeColumns(edit);
        }
        return sparse.result(sizes);
    }

    /** Returns a table that is not causally independent in the form that can be edited row by row. */
    public static SparseTable sparse(Table table) {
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
