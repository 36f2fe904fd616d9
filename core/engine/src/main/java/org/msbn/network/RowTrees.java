package org.msbn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.RowTree.Branch;
import org.msbn.network.RowTree.Leaf;

/** Building and walking the trees over one list of parents. Only parents of several states are ever tested. */
final class RowTrees {
    /** Receives a run of consecutive rows that share a leaf. */
    interface RunVisitor {
        void visit(int firstRow, int rows, Leaf leaf);
    }

    private final int[] sizes;
    /** The number of rows from one state of a parent to its next. */
    private final int[] strides;

    final int rowCount;

    RowTrees(int[] sizes) {
        this.sizes = sizes;
        rowCount = Table.checkedRowCount(sizes);
        strides = new int[sizes.length];
        for (int parent = sizes.length - 1, stride = 1; parent >= 0; stride *= sizes[parent--]) {
            strides[parent] = stride;
        }
    }

    private int stateIn(int row, int parent) {
        return row / strides[parent] % sizes[parent];
    }

    private int nextTested(int from) {
        int parent = from;
        while (parent < sizes.length && sizes[parent] == 1) {
            parent++;
        }
        return parent;
    }

    private static RowTree given(RowTree tree, int parent, int state) {
        return tree instanceof Branch branch && branch.parent == parent ? branch.children[state] : tree;
    }

    RowTree find(RowTree root, int row) {
        RowTree tree = root;
        while (tree instanceof Branch branch) {
            tree = branch.children[stateIn(row, branch.parent)];
        }
        return tree;
    }

    /** Returns the tree with one row replaced, sharing all else. */
    RowTree with(RowTree tree, int fromParent, int row, RowTree leaf) {
        int parent = nextTested(fromParent);
        if (parent == sizes.length) {
            return leaf;
        }
        int onPath = stateIn(row, parent);
        return Branch.of(parent, sizes[parent], state -> {
            RowTree child = given(tree, parent, state);
            return state == onPath ? with(child, parent + 1, row, leaf) : child;
        });
    }

    /** Returns the tree of the ascending {@code rows[from..to)}, which agree in all parents before the given one. */
    RowTree build(int[] rows, int from, int to, int fromParent, IntFunction<Leaf> leafAt) {
        int parent = nextTested(fromParent);
        if (from == to) {
            return RowTree.Default.ROW;
        }
        if (parent == sizes.length) {
            return leafAt.apply(from);
        }
        RowTree[] children = new RowTree[sizes[parent]];
        Arrays.fill(children, RowTree.Default.ROW);
        for (int start = from, end = from; start < to; start = end) {
            int state = stateIn(rows[start], parent);
            while (end < to && stateIn(rows[end], parent) == state) {
                end++;
            }
            children[state] = build(rows, start, end, parent + 1, leafAt);
        }
        return Branch.of(parent, children.length, state -> children[state]);
    }

    /** Visits the rows that have values of their own, in order. */
    void forEachRun(RowTree tree, int fromParent, int firstRow, RunVisitor visitor) {
        if (tree instanceof Leaf leaf) {
            visitor.visit(firstRow, fromParent == 0 ? rowCount : strides[fromParent - 1], leaf);
        } else if (tree instanceof Branch) {
            int parent = nextTested(fromParent);
            for (int state = 0; state < sizes[parent]; state++) {
                forEachRun(given(tree, parent, state), parent + 1, firstRow + state * strides[parent], visitor);
            }
        }
    }

    /** Returns every distinct subtree once, each before those below it. */
    static List<RowTree> subtrees(RowTree root) {
        List<RowTree> order = new ArrayList<>();
        addAfterChildren(root, Collections.newSetFromMap(new IdentityHashMap<>()), order);
        Collections.reverse(order);
        return order;
    }

    private static void addAfterChildren(RowTree tree, Set<RowTree> seen, List<RowTree> order) {
        if (seen.add(tree)) {
            if (tree instanceof Branch branch) {
                for (RowTree child : branch.children) {
                    addAfterChildren(child, seen, order);
                }
            }
            order.add(tree);
        }
    }

    /** Returns the number of rows that lead to each of the {@link #subtrees}. */
    IdentityHashMap<RowTree, Integer> rowsReaching(List<RowTree> subtrees) {
        IdentityHashMap<RowTree, Integer> rows = new IdentityHashMap<>();
        rows.put(subtrees.get(0), rowCount);
        for (RowTree tree : subtrees) {
            if (tree instanceof Branch branch) {
                int share = rows.getOrDefault(branch, 0) / branch.children.length;
                for (RowTree child : branch.children) {
                    rows.merge(child, share, Integer::sum);
                }
            }
        }
        return rows;
    }

    /** Returns the tree with each leaf, and the default, replaced. What was shared stays shared. */
    static RowTree mapEnds(RowTree tree, UnaryOperator<RowTree> change, Map<RowTree, RowTree> done) {
        RowTree result = done.get(tree);
        if (result == null) {
            result = tree instanceof Branch branch
                    ? Branch.of(branch.parent, branch.size(), state -> mapEnds(branch.children[state], change, done))
                    : change.apply(tree);
            done.put(tree, result);
        }
        return result;
    }

    /** Refuses a tree that does not test these parents in order, or whose rows have another length. */
    void check(RowTree tree, int fromParent, int states, Set<RowTree> checked) {
        if (tree instanceof Leaf leaf) {
            Table.checkCount(leaf.values.length, states, "numbers in a row");
        } else if (tree instanceof Branch branch) {
            if (branch.parent < fromParent || branch.parent >= sizes.length || branch.size() != sizes[branch.parent]) {
                throw new MsbnException(
                        ErrorCode.INVALID_ARGUMENT,
                        "The tree's test of parent " + branch.parent + " is out of order or has the wrong size.");
            }
            if (checked.add(branch)) {
                for (RowTree child : branch.children) {
                    check(child, branch.parent + 1, states, checked);
                }
            }
        }
    }
}
