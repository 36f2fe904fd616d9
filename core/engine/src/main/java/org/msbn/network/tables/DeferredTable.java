package org.msbn.network.tables;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/**
 * A table with a run of like edits that are not yet worked out. Each edit of a table copies it, so a program that adds a
 * thousand states or parents one by one would copy it a thousand times. Here such a run waits until the table is read or
 * another kind of edit comes. The numbers are the same to the last bit, whenever that is. A value, but not thread-safe.
 */
public final class DeferredTable {
    private Table table;
    private @Nullable Edits waiting;

    private DeferredTable(Table table, @Nullable Edits waiting) {
        this.table = table;
        this.waiting = waiting;
    }

    /** Returns the table with no edit waiting. */
    public static DeferredTable of(Table table) {
        return new DeferredTable(table, null);
    }

    /** Returns the table with all its edits. */
    public Table get() {
        if (waiting != null) {
            table = waiting.applyTo(table);
            waiting = null;
        }
        return table;
    }

    /** Tells whether the table is causally independent, which no edit changes. */
    public boolean isNoisyMax() {
        return table instanceof NoisyMaxTable;
    }

    /** Returns the number of rows that the table would have with another parent of that many states. */
    public double rowsWithParent(int size) {
        double rows = waiting instanceof AddedParents added ? added.rows : get().rowCount();
        return isNoisyMax() ? rows + size - 1 : rows * size;
    }

    /** Returns the table with a last parent of that many states, for each of which it shows the same numbers. */
    public DeferredTable withParent(int size) {
        double rows = rowsWithParent(size);
        return waiting instanceof AddedParents earlier
                ? new DeferredTable(table, new AddedParents(earlier, size, rows))
                : new DeferredTable(get(), new AddedParents(null, size, rows));
    }

    /** Applies an edit of states to the parents at those ascending positions and, if asked, to the node's own. */
    public DeferredTable rearranged(Rearrangement edit, int[] parents, boolean ofNode) {
        if (!edit.changesOnlyTheEnd()) {
            return of(Reshaping.rearranged(get(), edit, parents, ofNode));
        }
        if (waiting instanceof Resizing run && run.goesOnWith(edit, parents, ofNode)) {
            return new DeferredTable(table, new Resizing(parents, ofNode, run.from, edit.size()));
        }
        return new DeferredTable(get(), new Resizing(parents, ofNode, edit.oldSize(), edit.size()));
    }

    private interface Edits {
        Table applyTo(Table table);
    }

    /** New parents, as a list from the last back to the first. */
    private static final class AddedParents implements Edits {
        private final @Nullable AddedParents earlier;
        private final int count;
        private final int size;
        final double rows;

        AddedParents(@Nullable AddedParents earlier, int size, double rows) {
            this.earlier = earlier;
            this.size = size;
            this.rows = rows;
            count = earlier == null ? 1 : earlier.count + 1;
        }

        @Override
        public Table applyTo(Table table) {
            int[] sizes = new int[count];
            for (AddedParents parent = this; parent != null; parent = parent.earlier) {
                sizes[parent.count - 1] = parent.size;
            }
            return Reshaping.withParentsAdded(table, sizes);
        }
    }

    /** One list of states that has grown, or shrunk, at its end, one state at a time. */
    private static final class Resizing implements Edits {
        private final int[] parents;
        private final boolean ofNode;
        final int from;
        private final int to;

        Resizing(int[] parents, boolean ofNode, int from, int to) {
            this.parents = parents;
            this.ofNode = ofNode;
            this.from = from;
            this.to = to;
        }

        boolean goesOnWith(Rearrangement edit, int[] editedParents, boolean editsNode) {
            return (edit.size() > to) == (to > from) && editsNode == ofNode && Arrays.equals(editedParents, parents);
        }

        /**
         * The first step stands alone, since it uses up the default row. The others are one edit unless each leaves a
         * trace: rows that lose a number are divided by their sum, and a new row is uniform over the states of its time.
         */
        @Override
        public Table applyTo(Table table) {
            boolean eachLeavesATrace = ofNode && (to < from || parents.length > 0);
            Table result = table;
            for (int size = from; size != to; ) {
                int next = size == from || eachLeavesATrace ? size + Integer.signum(to - from) : to;
                result = Reshaping.rearranged(result, Rearrangement.resize(size, next), parents, ofNode);
                size = next;
            }
            return result;
        }
    }
}
