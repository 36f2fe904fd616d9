package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;

/**
 * Barren nodes with at most one parent that is not observed. Such a node needs no tree: its beliefs are its rows, weighted
 * by that parent's beliefs.
 */
final class Tails {
    /** The node's parents are all observed. */
    static final int NO_PARENT = -1;

    /** The node has several free parents, or a table that is split into several factors. */
    static final int NO_TAIL = -2;

    private Tails() {}

    /** Returns the one free parent of a barren node, {@link #NO_PARENT} or {@link #NO_TAIL}. */
    static int freeParent(Decomposition model, int node, int[] states) {
        if (model.firstFactors[node + 1] - model.firstFactors[node] > 1) {
            return NO_TAIL;
        }
        int[] scope = model.graph().scopes[model.firstFactors[node]];
        int free = NO_PARENT;
        for (int i = 0; i < scope.length - 1; i++) {
            if (states[scope[i]] < 0) {
                free = free == NO_PARENT ? scope[i] : NO_TAIL;
            }
        }
        return free;
    }

    /** Writes a tail's beliefs from those of its free parent. The beliefs of node v start at {@code starts[v]}. */
    static void mixRows(Decomposition model, int node, int parent, int[] states, double[] beliefs, int[] starts) {
        Factor factor = model.graph().factors[model.firstFactors[node]];
        double[] values = factor.values();
        int row = factor.cellAt(states);
        int start = starts[node];
        int count = starts[node + 1] - start;
        if (parent == NO_PARENT) {
            System.arraycopy(values, row, beliefs, start, count);
        } else {
            Arrays.fill(beliefs, start, start + count, 0);
            for (int at = starts[parent], stride = factor.strideOf(parent);
                    at < starts[parent + 1];
                    at++, row += stride) {
                Beliefs.addRow(beliefs[at], values, row, beliefs, start, count);
            }
        }
        Beliefs.normalise(beliefs, start, count);
    }
}
