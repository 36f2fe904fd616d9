package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.factor.StoredRows;
import org.msbn.inference.Posterior;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/**
 * The derivatives of one belief by every table cell, from two propagations. A belief is Z(t, e) / Z(e), so its gradient
 * is the belief times the difference of the gradients of ln Z(t, e) and ln Z(e).
 */
final class Sensitivities {
    /** A sparse table is cheap to write out while it has no more rows than this. */
    private static final int FEW_ROWS = 1024;

    private final Network network;
    private final int count;
    private List<Sensitivity> found = new ArrayList<>();

    private Sensitivities(Network network, int count) {
        this.network = network;
        this.count = count;
    }

    static List<Sensitivity> largest(WhatIf given, int target, int state, int count) {
        WhatIf whatIf = withSeparateRows(given);
        double[][] gradient = gradient(whatIf, target, state);
        Sensitivities sensitivities = new Sensitivities(whatIf.network, count);
        for (int node = 0; node < gradient.length; node++) {
            sensitivities.addTable(node, gradient[node]);
        }
        sensitivities.keepLargest();
        return List.copyOf(sensitivities.found);
    }

    /** Inference differentiates by stored rows, but a user edits one row at a time. */
    private static WhatIf withSeparateRows(WhatIf whatIf) {
        Network network = whatIf.network;
        Network separate = network.withTables(
                node -> network.table(node) instanceof SparseTable sparse ? separateRows(sparse) : network.table(node));
        boolean same = IntStream.range(0, network.size())
                .allMatch(v -> separate.table(v).equals(network.table(v)));
        return same ? whatIf : new WhatIf(whatIf.posterior.reasoner().withTables(separate), whatIf.findings);
    }

    private static Table separateRows(SparseTable table) {
        int leaves = StoredRows.of(table).count() - 1;
        long affordable = Math.max(FEW_ROWS, 4L * leaves);
        if (leaves < table.rowCount() && table.rowCount() <= FEW_ROWS) {
            return table.expanded();
        }
        if (leaves < table.ownRowCount() && table.ownRowCount() <= affordable) {
            Map<Integer, double[]> rows = new HashMap<>();
            table.forEachOwnRow(row -> rows.put(row, table.row(row)));
            return SparseTable.of(table.parentSizes(), table.defaults(), rows);
        }
        return table;
    }

    /** Returns the derivative of the belief by each stored cell, with all others held fixed. */
    private static double[][] gradient(WhatIf whatIf, int target, int state) {
        Posterior posterior = whatIf.posterior;
        double[][] gradient = posterior.newCells();
        double[] otherStates = whatIf.weights(target);
        boolean excluded = otherStates[state] == 0;
        otherStates[state] = 0;
        if (excluded || Arrays.stream(otherStates).allMatch(weight -> weight == 0)) {
            return gradient; // the target's own finding settles the belief, whatever the tables hold
        }
        double[] beliefs = posterior.beliefs(target);
        double belief = beliefs[state];
        beliefs[state] = 0;
        double doubt = Arrays.stream(beliefs).sum();
        double[][] before = posterior.newCells();
        posterior.derivatives(before);

        // The belief and its complement move alike. The smaller loses fewer digits, but 0 has no logarithm.
        boolean direct = doubt == 0 || (belief > 0 && belief <= doubt);
        if (direct) {
            whatIf.supposing(target, state, () -> posterior.derivatives(gradient));
        } else {
            whatIf.weighing(target, otherStates, () -> posterior.derivatives(gradient));
        }
        for (int node = 0; node < gradient.length; node++) {
            for (int cell = 0; cell < gradient[node].length; cell++) {
                gradient[node][cell] =
                        (direct ? belief : -doubt) * Ranking.difference(gradient[node][cell], before[node][cell]);
            }
        }
        return gradient;
    }

    private void addTable(int node, double[] gradient) {
        Table table = network.table(node);
        int states = table.states();
        StoredRows rows = StoredRows.of(table);
        double[] cells = rows.cells();
        for (int stored = 0; stored < rows.count() && states > 1; stored++) {
            double[] row = Arrays.copyOfRange(cells, stored * states, (stored + 1) * states);
            if (rows.firstRow(stored) < 0 || Arrays.stream(row).allMatch(value -> value == 0)) {
                continue; // no row shows it, or it is no distribution
            }
            int number = stored == 0 && table instanceof SparseTable ? Sensitivity.DEFAULT_ROW : rows.firstRow(stored);
            double[] slopes = Arrays.copyOfRange(gradient, stored * states, (stored + 1) * states);
            for (int state = 0; state < states; state++) {
                String name = network.variable(node).states().get(state);
                double derivative = Ranking.difference(slopes[state], slopeOfRest(row, slopes, state));
                found.add(new Sensitivity(network.name(node), number, name, row[state], derivative));
            }
            if (found.size() > 2L * count + FEW_ROWS) {
                keepLargest();
            }
        }
    }

    /** Returns the average slope of a row's other cells, each weighted by the share that it gives up. */
    private static double slopeOfRest(double[] row, double[] slopes, int state) {
        double rest = 0;
        double weighted = 0;
        double even = 0;
        for (int other = 0; other < row.length; other++) {
            if (other != state) {
                rest += row[other];
                weighted += row[other] > 0 ? row[other] * slopes[other] : 0;
                even += slopes[other];
            }
        }
        return rest > 0 ? weighted / rest : even / (row.length - 1);
    }

    private void keepLargest() {
        List<Sensitivity> ranked = Ranking.highestFirst(found, cell -> Math.abs(cell.derivative()));
        found = new ArrayList<>(ranked.subList(0, Math.min(count, ranked.size())));
    }
}
