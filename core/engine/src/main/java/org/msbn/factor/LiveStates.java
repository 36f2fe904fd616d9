package org.msbn.factor;

import java.util.Arrays;
import org.msbn.internal.Run;

/**
 * The states that each variable can still take. A state is ruled out if some factor is 0 wherever it has that state
 * together with live states of its other variables, and that may rule out more (arc consistency). Not thread-safe.
 */
final class LiveStates {
    /** For each variable, its live states, ascending. */
    final int[][] states;

    private static final int CELLS_BETWEEN_CHECKS = 1 << 20;
    private static final int[] ONE_CELL = {0};

    private final Factor[] factors;
    private final int[][] scopes;

    /** The factors that may rule out more, as a ring. */
    private final int[] queue;

    private final boolean[] queued;
    private int queueEnd;
    private long cellsRead;

    /** Starts from the given states. The scopes are those of the factors, in the numbering of {@code states}. */
    LiveStates(Factor[] factors, int[][] scopes, int[][] states) {
        this.factors = factors;
        this.scopes = scopes;
        this.states = states;
        queue = new int[factors.length + 1];
        queued = new boolean[factors.length];
    }

    /** Rules out states until no factor rules out more. Returns false if some factor is 0 for all that are left. */
    boolean narrow() {
        int[][] factorsOf = Scopes.holders(scopes, states.length);
        for (int factor = 0; factor < factors.length; factor++) {
            offer(factor);
        }
        for (int next = 0; next != queueEnd; next = (next + 1) % queue.length) {
            if (!revise(queue[next], factorsOf)) {
                return false;
            }
            queued[queue[next]] = false;
        }
        return true;
    }

    private void offer(int factor) {
        if (!queued[factor] && factors[factor].hasZero) {
            queued[factor] = true;
            queue[queueEnd] = factor;
            queueEnd = (queueEnd + 1) % queue.length;
        }
    }

    /** Keeps the states that occur in a live cell that is not 0, and tells whether there is any such cell. */
    private boolean revise(int factor, int[][] factorsOf) {
        int[] scope = scopes[factor];
        int[] rows = liveRows(factor);
        int[] columns = liveColumns(factor);
        boolean[] rowHasValue = new boolean[rows.length];
        boolean[] columnHasValue = new boolean[columns.length];
        if (!markValues(factors[factor].values(), rows, columns, rowHasValue, columnHasValue)) {
            return false;
        }
        for (int i = scope.length - 1, stride = 1; i >= 0; i--) {
            boolean isLast = i == scope.length - 1;
            int count = states[scope[i]].length;
            if (count > 1 && keep(scope[i], isLast ? columnHasValue : rowHasValue, stride)) {
                for (int other : factorsOf[scope[i]]) {
                    offer(other);
                }
            }
            stride *= isLast ? 1 : count;
        }
        return true;
    }

    private static boolean markValues(
            double[] values, int[] rows, int[] columns, boolean[] rowHasValue, boolean[] columnHasValue) {
        // Only whether any bit is set matters, and gathering bits needs no branch that the zeros would make fail.
        long[] columnBits = new long[columns.length];
        for (int row = 0; row < rows.length; row++) {
            long rowBits = 0;
            for (int column = 0; column < columns.length; column++) {
                long bits = Double.doubleToRawLongBits(values[rows[row] + columns[column]]) << 1;
                rowBits |= bits;
                columnBits[column] |= bits;
            }
            rowHasValue[row] = rowBits != 0;
        }
        boolean any = false;
        for (int column = 0; column < columns.length; column++) {
            columnHasValue[column] = columnBits[column] != 0;
            any |= columnHasValue[column];
        }
        return any;
    }

    /** Keeps the states that have a mark, among marks laid out [any][live states][stride]. Tells whether any went. */
    private boolean keep(int variable, boolean[] marks, int stride) {
        int[] before = states[variable];
        int[] after = new int[before.length];
        int count = 0;
        for (int i = 0; i < before.length; i++) {
            after[count] = before[i];
            count += anyMarked(marks, i * stride, stride, stride * before.length) ? 1 : 0;
        }
        if (count < before.length) {
            states[variable] = Arrays.copyOf(after, count);
        }
        return count < before.length;
    }

    private static boolean anyMarked(boolean[] marks, int first, int run, int period) {
        for (int start = first; start < marks.length; start += period) {
            for (int i = start; i < start + run; i++) {
                if (marks[i]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Returns the first cell of each row of a factor in which every state is live. A row spans the last variable. */
    int[] liveRows(int factor) {
        int[] scope = scopes[factor];
        int count = 1;
        for (int i = 0; i < scope.length - 1; i++) {
            count *= states[scope[i]].length;
        }
        int[] rows = new int[count];
        for (int i = scope.length - 2, filled = 1; i >= 0; filled *= states[scope[i--]].length) {
            spread(rows, filled, states[scope[i]], factors[factor].strides[i]);
        }
        cellsRead += (long) count * liveColumns(factor).length + scope.length;
        if (cellsRead > CELLS_BETWEEN_CHECKS) {
            cellsRead = 0;
            Run.current().check();
        }
        return rows;
    }

    /** Repeats the first rows for each live state of a slower variable, from the end so that they are read before they change. */
    private static void spread(int[] rows, int filled, int[] live, int stride) {
        for (int i = live.length - 1; i >= 0; i--) {
            for (int row = 0; row < filled; row++) {
                rows[i * filled + row] = rows[row] + live[i] * stride;
            }
        }
    }

    /** Returns where the live cells are in each row of a factor. */
    int[] liveColumns(int factor) {
        int[] scope = scopes[factor];
        return scope.length == 0 ? ONE_CELL : states[scope[scope.length - 1]];
    }
}
