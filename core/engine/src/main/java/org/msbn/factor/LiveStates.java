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

    private final Factor[] factors;
    private final int[][] scopes;

    /** Starts from the given states. The scopes are those of the factors, in the numbering of {@code states}. */
    LiveStates(Factor[] factors, int[][] scopes, int[][] states) {
        this.factors = factors;
        this.scopes = scopes;
        this.states = states;
    }

    /** Rules out states until no factor rules out more. Returns false if some factor is 0 for all that are left. */
    boolean narrow() {
        int[][] factorsOf = Scopes.holders(scopes, states.length);
        int[] queue = new int[factors.length + 1];
        boolean[] queued = new boolean[factors.length];
        int end = 0;
        for (int factor = 0; factor < factors.length; factor++) {
            if (factors[factor].hasZero) {
                queued[factor] = true;
                queue[end++] = factor;
            }
        }
        Run run = Run.current();
        for (int next = 0; next != end; next = (next + 1) % queue.length) {
            run.check();
            int factor = queue[next];
            boolean[][] supported = new boolean[scopes[factor].length][];
            if (!findSupport(factor, supported)) {
                return false;
            }
            for (int i = 0; i < supported.length; i++) {
                if (keep(scopes[factor][i], supported[i])) {
                    for (int other : factorsOf[scopes[factor][i]]) {
                        if (!queued[other] && factors[other].hasZero) {
                            queued[other] = true;
                            queue[end] = other;
                            end = (end + 1) % queue.length;
                        }
                    }
                }
            }
            queued[factor] = false;
        }
        return true;
    }

    /** Marks the live states that occur in a cell that is not 0, and tells whether there is any such cell. */
    private boolean findSupport(int factor, boolean[][] supported) {
        int[] scope = scopes[factor];
        int unsupported = 0;
        for (int i = 0; i < scope.length; i++) {
            supported[i] = new boolean[states[scope[i]].length];
            unsupported += supported[i].length;
        }
        double[] values = factors[factor].values();
        Walk walk = new Walk(factor);
        boolean any = false;
        do {
            if (values[walk.cell] != 0) {
                any = true;
                for (int i = 0; i < scope.length; i++) {
                    unsupported -= supported[i][walk.positions[i]] ? 0 : 1;
                    supported[i][walk.positions[i]] = true;
                }
            }
        } while (unsupported > 0 && walk.advance());
        return any;
    }

    private boolean keep(int variable, boolean[] kept) {
        int[] before = states[variable];
        int[] after = new int[before.length];
        int count = 0;
        for (int i = 0; i < before.length; i++) {
            after[count] = before[i];
            count += kept[i] ? 1 : 0;
        }
        if (count < before.length) {
            states[variable] = Arrays.copyOf(after, count);
        }
        return count < before.length;
    }

    /** Returns the cells of a factor in which every state is live, ascending. */
    int[] liveCells(int factor) {
        int count = 1;
        for (int variable : scopes[factor]) {
            count *= states[variable].length;
        }
        int[] cells = new int[count];
        Walk walk = new Walk(factor);
        for (int i = 0; i < count; i++, walk.advance()) {
            cells[i] = walk.cell;
        }
        return cells;
    }

    /** Goes through the live cells of a factor. */
    private final class Walk {
        /** For each variable of the scope, which of its live states it has. */
        final int[] positions;

        int cell;

        private final int[] scope;
        private final int[] strides;

        Walk(int factor) {
            scope = scopes[factor];
            strides = factors[factor].strides;
            positions = new int[scope.length];
            for (int i = 0; i < scope.length; i++) {
                cell += states[scope[i]][0] * strides[i];
            }
        }

        boolean advance() {
            for (int i = scope.length - 1; i >= 0; i--) {
                int[] live = states[scope[i]];
                int next = positions[i] + 1 == live.length ? 0 : positions[i] + 1;
                cell += (live[next] - live[positions[i]]) * strides[i];
                positions[i] = next;
                if (next > 0) {
                    return true;
                }
            }
            return false;
        }
    }
}
