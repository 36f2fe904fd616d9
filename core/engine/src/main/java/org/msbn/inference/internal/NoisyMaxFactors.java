package org.msbn.inference.internal;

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
        for (int i = 0, firstRow = 1; i < parents.length; firstRow += table.parentSize(i++) - 1) {
            int after = i == parents.length - 1 ? node : builder.addVariable(states);
            NoisyMaxFactors link = new NoisyMaxFactors(states, firstRow);
            builder.add(node, new int[] {parents[i], soFar, after}, link.values(table.parentSize(i), stored), link);
            soFar = after;
        }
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
