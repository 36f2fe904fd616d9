package org.msbn.factor;

/**
 * Counts through the cells of a scope, the last variable fastest, and keeps the matching offset in some other tables.
 * Their variables that are outside the scope stay in their first state. Not thread-safe.
 */
public final class Odometer {
    /** The present state of each variable of the scope. */
    public final int[] states;
    /** The present offset in each table. */
    public final int[] offsets;

    private final int[] limits;
    /** For each variable of the scope, its stride in each table. */
    private final int[][] strides;

    /** Starts at the first cell. Each table is given by its scope. */
    public Odometer(int[] sizes, int[] scope, int[]... tables) {
        states = new int[scope.length];
        offsets = new int[tables.length];
        limits = new int[scope.length];
        strides = new int[scope.length][tables.length];
        for (int i = 0; i < scope.length; i++) {
            limits[i] = sizes[scope[i]];
            for (int table = 0; table < tables.length; table++) {
                strides[i][table] = Scopes.strideOf(scope[i], tables[table], sizes);
            }
        }
    }

    /** Moves to the next cell. From the last, it moves to the first and returns false. */
    public boolean advance() {
        for (int i = states.length - 1; i >= 0; i--) {
            boolean wraps = states[i] + 1 == limits[i];
            int step = wraps ? -states[i] : 1;
            states[i] += step;
            int[] stride = strides[i];
            for (int table = 0; table < offsets.length; table++) {
                offsets[table] += step * stride[table];
            }
            if (!wraps) {
                return true;
            }
        }
        return false;
    }
}
