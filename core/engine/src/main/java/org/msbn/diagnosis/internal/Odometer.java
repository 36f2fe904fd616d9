package org.msbn.diagnosis.internal;

import java.util.Arrays;
import java.util.List;

/**
 * Counts through the cells of a scope, the last variable fastest, and keeps the matching offset in some other tables.
 * Their variables that are outside the scope stay in their first state.
 */
final class Odometer {
    /** The present state of each variable of the scope. */
    final int[] states;
    /** The present offset in each table. */
    final int[] offsets;

    private final int[] limits;
    /** For each variable of the scope, its stride in each table. */
    private final int[][] strides;

    Odometer(int[] sizes, int[] scope, List<int[]> tables) {
        states = new int[scope.length];
        offsets = new int[tables.size()];
        limits = new int[scope.length];
        strides = new int[scope.length][];
        for (int i = 0; i < scope.length; i++) {
            limits[i] = sizes[scope[i]];
            strides[i] = strides(sizes, scope[i], tables);
        }
    }

    /** Returns how far apart a variable's states lie in each table: 0 in one that lacks it. */
    static int[] strides(int[] sizes, int variable, List<int[]> tables) {
        int[] strides = new int[tables.size()];
        for (int t = 0; t < strides.length; t++) {
            int[] scope = tables.get(t);
            for (int i = scope.length - 1, stride = 1; i >= 0; stride *= sizes[scope[i--]]) {
                strides[t] += scope[i] == variable ? stride : 0;
            }
        }
        return strides;
    }

    static double cells(int[] sizes, int[] scope) {
        double cells = 1;
        for (int variable : scope) {
            cells *= sizes[variable];
        }
        return cells;
    }

    static int[] union(List<int[]> scopes) {
        return scopes.stream().flatMapToInt(Arrays::stream).distinct().toArray();
    }

    static int[] without(int[] scope, int variable) {
        return Arrays.stream(scope).filter(other -> other != variable).toArray();
    }

    /** Moves to the next cell, or from the last to the first. */
    void advance() {
        for (int i = states.length - 1; i >= 0; i--) {
            boolean wraps = states[i] + 1 == limits[i];
            int step = wraps ? -states[i] : 1;
            states[i] += step;
            int[] stride = strides[i];
            for (int t = 0; t < offsets.length; t++) {
                offsets[t] += step * stride[t];
            }
            if (!wraps) {
                return;
            }
        }
    }
}
