package org.msbn.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.msbn.network.RowTree;
import org.msbn.network.RowTree.Branch;
import org.msbn.network.SparseTable;

/**
 * A sparse table as factors. An auxiliary variable names the path that the parents take through the table's tree. One
 * factor for each tested parent says which of its states each path allows, and a last one holds each path's row, so the
 * cost is linear in the listed rows. A table that is small, or has most rows listed, is cheaper as one plain factor.
 */
final class SparseFactors {
    /** Up to this size a table is always one factor, whose shape no edit of its numbers can change. */
    private static final int ALWAYS_PLAIN_CELLS = 64;

    private final Decomposition.Builder builder;
    private final int node;
    private final SparseTable table;
    private final StoredRows rows;
    private final IdentityHashMap<RowTree, Integer> pathCounts = new IdentityHashMap<>();
    private final boolean[] tested;

    SparseFactors(Decomposition.Builder builder, int node, SparseTable table, StoredRows rows) {
        this.builder = builder;
        this.node = node;
        this.table = table;
        this.rows = rows;
        tested = new boolean[table.parentCount()];
    }

    void add(double[] stored) {
        double plainCells = (double) table.rowCount() * table.states();
        double pathCells = (double) countPaths(table.root())
                * (Arrays.stream(table.parentSizes()).asDoubleStream().sum() + table.states());
        if (plainCells <= Math.max(ALWAYS_PLAIN_CELLS, 4 * pathCells)) {
            builder.reserve(node, plainCells);
            int[] shown = new int[table.rowCount()];
            Arrays.setAll(shown, row -> rows.numberOf(endOf(table.parentStates(row))));
            addRows(builder.family(node), shown, stored);
        } else {
            builder.reserve(node, pathCells);
            addPaths(stored);
        }
    }

    private RowTree endOf(int[] parentStates) {
        RowTree tree = table.root();
        while (tree instanceof Branch branch) {
            tree = branch.child(parentStates[branch.parent()]);
        }
        return tree;
    }

    /** States that lead to the same subtree are one path, so there are never more paths than rows. */
    private int countPaths(RowTree tree) {
        if (!(tree instanceof Branch branch)) {
            return 1;
        }
        int count = pathCounts.getOrDefault(branch, 0);
        if (count == 0) {
            tested[branch.parent()] = true;
            for (RowTree child : distinctChildren(branch)) {
                count += countPaths(child);
            }
            pathCounts.put(branch, count);
        }
        return count;
    }

    private static List<RowTree> distinctChildren(Branch branch) {
        Set<RowTree> children = new LinkedHashSet<>();
        for (int state = 0; state < branch.size(); state++) {
            children.add(branch.child(state));
        }
        return new ArrayList<>(children);
    }

    private void addPaths(double[] stored) {
        int paths = countPaths(table.root());
        if (paths == 1) {
            addRows(new int[] {node}, new int[] {rows.numberOf(table.root())}, stored);
            return;
        }
        int path = builder.addVariable(paths);
        double[][] allowed = new double[tested.length][];
        for (int parent = 0; parent < tested.length; parent++) {
            allowed[parent] = new double[tested[parent] ? paths * table.parentSize(parent) : 0];
            Arrays.fill(allowed[parent], 1);
        }
        int[] shown = new int[paths];
        describe(table.root(), 0, allowed, shown);
        int[] parents = builder.network.parents(node);
        for (int parent = 0; parent < parents.length; parent++) {
            if (tested[parent]) {
                builder.add(node, new int[] {path, parents[parent]}, allowed[parent], Factor.CONSTANTS);
            }
        }
        addRows(new int[] {path, node}, shown, stored);
    }

    /** Fills in the paths through a subtree, which are numbered from {@code firstPath}. */
    @SuppressWarnings("ReferenceEquality") // A shared subtree is one object.
    private void describe(RowTree tree, int firstPath, double[][] allowed, int[] shown) {
        if (!(tree instanceof Branch branch)) {
            shown[firstPath] = rows.numberOf(tree);
            return;
        }
        int path = firstPath;
        for (RowTree child : distinctChildren(branch)) {
            describe(child, path, allowed, shown);
            for (int end = path + countPaths(child); path < end; path++) {
                for (int state = 0; state < branch.size(); state++) {
                    allowed[branch.parent()][path * branch.size() + state] = branch.child(state) == child ? 1 : 0;
                }
            }
        }
    }

    private void addRows(int[] scope, int[] shown, double[] stored) {
        int states = table.states();
        double[] values = new double[shown.length * states];
        for (int row = 0; row < shown.length; row++) {
            System.arraycopy(stored, shown[row] * states, values, row * states, states);
        }
        builder.add(node, scope, values, cell -> shown[cell / states] * states + cell % states);
    }
}
