package org.msbn.network;

import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.RowTree.Leaf;

/**
 * A table in which a row either has values of its own or shows the default row. Rows are numbered as in a {@link
 * FullTable}, but only distinct ones take room, and a copy with one row changed shares the rest. Immutable.
 */
public final class SparseTable extends Table {
    private final RowTrees trees;
    private final double[] defaults;
    private final RowTree root;
    private final boolean clean;

    private SparseTable(int[] parentSizes, RowTrees trees, double[] defaults, RowTree root, boolean clean) {
        super(parentSizes, defaults.length);
        this.trees = trees;
        this.defaults = defaults;
        this.root = root;
        this.clean = clean;
    }

    private SparseTable with(double[] newDefaults, RowTree newRoot) {
        return new SparseTable(parentSizes, trees, newDefaults, newRoot, false);
    }

    /** Returns a table in which every row shows a uniform default row. */
    public static SparseTable uniform(int[] parentSizes, int states) {
        int[] sizes = checkedCopy(parentSizes, states);
        return new SparseTable(sizes, new RowTrees(sizes), Rows.uniform(states), RowTree.Default.ROW, false);
    }

    /** Returns a table in which the listed rows, keyed by their numbers, have values of their own. */
    public static SparseTable of(int[] parentSizes, double[] defaults, Map<Integer, double[]> ownRows) {
        SparseTable empty = uniform(parentSizes, defaults.length);
        checkCells((double) ownRows.size() * defaults.length);
        int[] rows = new int[ownRows.size()];
        int count = 0;
        for (Map.Entry<Integer, double[]> entry : ownRows.entrySet()) {
            rows[count++] = Objects.checkIndex(entry.getKey(), empty.rowCount());
            checkCount(entry.getValue().length, defaults.length, "numbers in a row");
        }
        Arrays.sort(rows);
        return empty.with(
                defaults.clone(),
                empty.trees.build(rows, 0, count, 0, i -> Leaf.of(Objects.requireNonNull(ownRows.get(rows[i])))));
    }

    /**
     * Returns a table with the rows of a tree.
     *
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT} if the tree does not fit the parents and states
     */
    public static SparseTable of(int[] parentSizes, double[] defaults, RowTree root) {
        SparseTable empty = uniform(parentSizes, defaults.length);
        empty.trees.check(root, 0, defaults.length, Collections.newSetFromMap(new IdentityHashMap<>()));
        return empty.with(defaults.clone(), root);
    }

    /** Returns a table in which every row has the values of the full table as its own, and the defaults are uniform. */
    public static SparseTable of(FullTable table) {
        SparseTable empty = uniform(table.parentSizes, table.states);
        int[] rows = IntStream.range(0, table.rowCount()).toArray();
        return empty.with(empty.defaults, empty.trees.build(rows, 0, rows.length, 0, row -> new Leaf(table.row(row))));
    }

    @Override
    public int rowCount() {
        return trees.rowCount;
    }

    private RowTree find(int row) {
        return trees.find(root, Objects.checkIndex(row, rowCount()));
    }

    private double[] shown(int row) {
        return find(row) instanceof Leaf leaf ? leaf.values : defaults;
    }

    @Override
    public double value(int row, int state) {
        return shown(row)[state];
    }

    @Override
    public double[] row(int row) {
        return shown(row).clone();
    }

    /** Returns the default row in a new array. */
    public double[] defaults() {
        return defaults.clone();
    }

    /** Tells whether the default row is the uniform one that a new table has. */
    public boolean hasUniformDefaults() {
        return Arrays.equals(defaults, Rows.uniform(states));
    }

    /** Tells whether a row shows the default row. */
    public boolean usesDefault(int row) {
        return find(row) == RowTree.Default.ROW;
    }

    /** Returns the rows as a decision tree. */
    public RowTree root() {
        return root;
    }

    /** Counts the rows that have values of their own, at the cost of the tree's size. */
    public int ownRowCount() {
        return rowCount() - trees.rowsReaching(RowTrees.subtrees(root)).getOrDefault(RowTree.Default.ROW, 0);
    }

    /** Visits the number of each row that has values of its own, in order. */
    public void forEachOwnRow(IntConsumer visitor) {
        trees.forEachRun(root, 0, 0, (first, rows, leaf) -> {
            for (int i = 0; i < rows; i++) {
                visitor.accept(first + i);
            }
        });
    }

    /** Returns a copy in which a row has these values of its own. */
    public SparseTable withRow(int row, double... values) {
        checkCount(values.length, states, "numbers in a row");
        return with(defaults, trees.with(root, 0, Objects.checkIndex(row, rowCount()), Leaf.of(values)));
    }

    /** Returns a copy in which a row shows the default row. */
    public SparseTable withoutRow(int row) {
        return usesDefault(row) ? this : with(defaults, trees.with(root, 0, row, RowTree.Default.ROW));
    }

    /** Returns a copy with another default row. */
    public SparseTable withDefaults(double... values) {
        checkCount(values.length, states, "numbers in a row");
        return with(values.clone(), root);
    }

    /** Returns a table that shows the same numbers, with the stored row that fills the most rows as its default. */
    public SparseTable compacted() {
        List<RowTree> subtrees = RowTrees.subtrees(root);
        IdentityHashMap<RowTree, Integer> rows = trees.rowsReaching(subtrees);
        Leaf oldDefaults = new Leaf(defaults);
        double[] commonest = defaults;
        int most = rows.getOrDefault(RowTree.Default.ROW, 0);
        for (RowTree tree : subtrees) {
            if (tree instanceof Leaf leaf && rows.getOrDefault(leaf, 0) > most) {
                most = rows.getOrDefault(leaf, 0);
                commonest = leaf.values;
            }
        }
        double[] newDefaults = commonest;
        return with(newDefaults, mapEnds(end -> {
            Leaf leaf = end instanceof Leaf own ? own : oldDefaults;
            return Arrays.equals(leaf.values, newDefaults) ? RowTree.Default.ROW : leaf;
        }));
    }

    private RowTree mapEnds(UnaryOperator<RowTree> change) {
        return RowTrees.mapEnds(root, change, new IdentityHashMap<>());
    }

    @Override
    public SparseTable cleaned() {
        if (clean) {
            return this;
        }
        RowTree cleaned = mapEnds(end -> end instanceof Leaf leaf ? new Leaf(Rows.cleanCopy(leaf.values)) : end);
        return new SparseTable(parentSizes, trees, Rows.cleanCopy(defaults), cleaned, true);
    }

    @Override
    public FullTable expanded() {
        checkCells((double) rowCount() * states);
        double[] values = new double[rowCount() * states];
        fill(values, 0, rowCount(), defaults);
        trees.forEachRun(root, 0, 0, (first, rows, leaf) -> fill(values, first, rows, leaf.values));
        return new FullTable(parentSizes, states, values, clean);
    }

    private void fill(double[] values, int firstRow, int rows, double[] row) {
        for (int i = 0; i < rows; i++) {
            System.arraycopy(row, 0, values, (firstRow + i) * states, states);
        }
    }
}
