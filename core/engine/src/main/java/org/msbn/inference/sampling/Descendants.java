package org.msbn.inference.sampling;

import java.util.Arrays;
import org.msbn.factor.Decomposition;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/**
 * Draws the barren nodes of a batch forward from their own tables, in the network's numbering of nodes and states. That
 * is much cheaper than through the factors of a compact table. Not thread-safe, and used for one batch.
 */
final class Descendants {
    private final Target target;
    private final Decomposition model;
    private final Particles batch;
    private final Work work;

    /** For each node, its state in each case; empty until it is drawn or needed. */
    private final int[][] states;

    Descendants(Target target, Particles batch, Work work) {
        this.target = target;
        this.batch = batch;
        this.work = work;
        model = target.model;
        states = new int[model.network.size()][];
        Arrays.fill(states, new int[0]);
    }

    /** Draws a node whose parents are drawn, and leaves the distribution that it had in each case in the batch's rows. */
    void draw(int node) {
        Table table = model.network.table(node);
        if (table instanceof NoisyMaxTable noisy) {
            findMaxima(node, noisy);
        } else {
            findRows(node, table);
        }
        states[node] = new int[batch.count];
        batch.drawFromRows(states[node], table.states());
    }

    private int[] statesOf(int node) {
        if (states[node].length == 0) {
            int variable = target.reduction.variableFor(node);
            int[] drawn = batch.states[variable];
            states[node] = new int[batch.count];
            Arrays.setAll(
                    states[node],
                    each -> target.reduction.originalState(variable, drawn.length == 0 ? 0 : drawn[each]));
        }
        return states[node];
    }

    private void findRows(int node, Table table) {
        int[] parents = model.parents(node);
        int[] rows = new int[batch.count];
        for (int i = 0; i < parents.length; i++) {
            int[] column = statesOf(parents[i]);
            int parentSize = table.parentSize(i);
            for (int each = 0; each < rows.length; each++) {
                rows[each] = rows[each] * parentSize + column[each];
            }
        }
        int size = table.states();
        for (int each = 0; each < rows.length; each++) {
            for (int state = 0; state < size; state++) {
                batch.rows[each * size + state] = table.value(rows[each], state);
            }
        }
        work.add((long) batch.count * (parents.length + 3L * size));
    }

    /** A maximum is at most some state if all its causes are, so their cumulative probabilities multiply. */
    private void findMaxima(int node, NoisyMaxTable table) {
        int size = table.states();
        Arrays.fill(batch.rows, 0, batch.count * size, 1);
        for (int each = 0; each < batch.count; each++) {
            multiplyCumulative(each, node, 0, size);
        }
        int[] parents = model.parents(node);
        long causes = batch.count;
        for (int i = 0; i < parents.length; i++) {
            int[] column = statesOf(parents[i]);
            for (int each = 0; each < column.length; each++) {
                if (column[each] != 0) {
                    multiplyCumulative(each, node, table.rowOf(i, column[each]), size);
                    causes++;
                }
            }
        }
        for (int first = 0; first < batch.count * size; first += size) {
            for (int cell = first + size - 1; cell > first; cell--) {
                batch.rows[cell] -= batch.rows[cell - 1];
            }
        }
        work.add((long) batch.count * parents.length + 3 * causes * size);
    }

    private void multiplyCumulative(int each, int node, int row, int size) {
        double[] cells = model.storedCells[node];
        double sum = 0;
        for (int state = 0; state < size; state++) {
            sum += cells[row * size + state];
            batch.rows[each * size + state] *= sum;
        }
    }
}
