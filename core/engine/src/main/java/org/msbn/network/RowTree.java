package org.msbn.network;

import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The rows of a {@link SparseTable}, as a decision tree over its parents. Each path tests parents in their order, and
 * leaves out those that make no difference, so one leaf may stand for many rows. Subtrees may be shared: walk a tree
 * with a map from identity to result. It is at most 31 levels deep. Immutable.
 *
 * <p><b>Low-level:</b> this is how rows are stored. To read or change them, use the methods of {@link SparseTable}.
 */
public sealed interface RowTree {
    /** The rows that show the table's default row. Immutable. */
    enum Default implements RowTree {
        /** The only value. */
        ROW
    }

    /** Rows with values of their own. Immutable. */
    final class Leaf implements RowTree {
        final double[] values;

        /** Takes over the array. */
        Leaf(double[] values) {
            this.values = values;
        }

        /** Returns a leaf with a copy of the values. */
        public static Leaf of(double... values) {
            return new Leaf(values.clone());
        }

        /** Returns the values in a new array. */
        public double[] values() {
            return values.clone();
        }
    }

    /** Rows that depend on the state of a parent. Immutable. */
    final class Branch implements RowTree {
        final int parent;
        final RowTree[] children;

        private Branch(int parent, RowTree[] children) {
            this.parent = parent;
            this.children = children;
        }

        /** Returns the tree with that subtree for each state of the parent: the subtree itself if it is always one. */
        public static RowTree of(int parent, int size, IntFunction<RowTree> child) {
            RowTree[] children = new RowTree[size];
            Arrays.setAll(children, child);
            for (RowTree other : children) {
                if (other != children[0]) {
                    return new Branch(parent, children);
                }
            }
            return children[0];
        }

        /** Returns the position of the parent that is tested. */
        public int parent() {
            return parent;
        }

        /** Returns the number of states of that parent. */
        public int size() {
            return children.length;
        }

        /** Returns the subtree for a state of that parent. */
        public RowTree child(int state) {
            return children[state];
        }
    }
}
