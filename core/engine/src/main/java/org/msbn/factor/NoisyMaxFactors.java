package org.msbn.factor;

import java.util.Arrays;
import org.msbn.network.NoisyMaxTable;

/**
 * A noisy-MAX table as a chain. The leak draws a state; each parent in turn draws another, and the later of the two goes
 * on. One link is a factor over [parent][state so far][state after], made by sums alone, so nothing cancels.
 *
 * @param firstRow the table's row for the second state of this link's parent
 */
record NoisyMaxFactors(int states, int firstRow) implements Factor.Sources {
    static void add(Decomposition.Builder builder, int node, NoisyMaxTable table, double[] stored) {
        int states = table.states();
        int[] parents = builder.network.parents(node);
        builder.reserve(node, ((double) table.rowCount() + parents.length) * states * states);
        int soFar = parents.length == 0 ? node : builder.addVariable(states);
        builder.add(node, new int[] {soFar}, Arrays.copyOf(stored, states), Factor.SAME_CELLS);
        int left = parents.length;
        for (int i : byNumber(parents)) {
            int after = --left == 0 ? node : builder.addVariable(states);
            NoisyMaxFactors link = new NoisyMaxFactors(states, table.rowOf(i, Math.min(1, table.parentSize(i) - 1)));
            builder.add(node, new int[] {parents[i], soFar, after}, link.values(table.parentSize(i), stored), link);
            soFar = after;
        }
    }

    /**
     * Returns the positions of the parents in the network's order. Chains that share parents then run side by side, and
     * a clique needs one link of each; in orders of their own they cross, and it needs most of the parents.
     */
    private static int[] byNumber(int[] parents) {
        long[] keys = new long[parents.length];
        Arrays.setAll(keys, i -> (long) parents[i] << Integer.SIZE | i);
        Arrays.sort(keys);
        int[] positions = new int[keys.length];
        Arrays.setAll(positions, i -> (int) keys[i]);
        return positions;
    }

    private double[] values(int parentStates, double[] stored) {
        double[] values = new double[parentStates * states * states];
        for (int state = 0; state < states; state++) {
            values[state * states + state] = 1; // A normal parent changes nothing.
        }
        for (int cell = states * states; cell < values.length; cell++) {
            for (int i = count(cell) - 1; i >= 0; i--) {
                values[cell] += stored[first(cell) + i];
            }
        }
        return values;
    }

    @Override
    public int first(int cell) {
        int after = cell % states;
        int row = firstRow + cell / states / states - 1;
        return row * states + (after == cell / states % states ? 0 : after);
    }

    @Override
    public int count(int cell) {
        int after = cell % states;
        int soFar = cell / states % states;
        if (cell < states * states || after < soFar) {
            return 0;
        }
        return after == soFar ? soFar + 1 : 1;
    }
}
