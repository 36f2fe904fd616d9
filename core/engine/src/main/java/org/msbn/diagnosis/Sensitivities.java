package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.Limit;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Relevance;
import org.msbn.factor.StoredRows;
import org.msbn.internal.Run;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/**
 * Finds the table cells that move one belief most. Inference differentiates by stored rows, but a user edits one row at
 * a time: so a table whose rows share storage is first written out or, if it is too long for that, searched.
 */
final class Sensitivities {
    /** A sparse table is cheap to write out while it has no more rows than this. */
    private static final int FEW_ROWS = 1024;
    /** The blocks that a search follows at once, unless so many cells are wanted that it needs more. */
    private static final int SEARCH_WIDTH = 1 << 16;

    private static final int FIELDS_OF_A_CELL = 5;

    private final Network network;
    private final int count;
    private final Map<Integer, RowSearch> searches = new HashMap<>();
    private boolean[] requisite = {};
    private List<Sensitivity> found = new ArrayList<>();

    private Sensitivities(Network network, int count) {
        this.network = network;
        this.count = count;
    }

    static List<Sensitivity> largest(WhatIf given, int target, int state, int count) {
        return count == 0 ? List.of() : new Sensitivities(given.network, count).find(given, target, state);
    }

    private List<Sensitivity> find(WhatIf given, int target, int state) {
        WhatIf whatIf = withTables(given, network.withTables(node -> writtenOutOrSearched(node, given, target)));
        while (true) {
            BeliefGradient gradient = new BeliefGradient(whatIf, target, state);
            Network separate = whatIf.network;
            collect(separate, gradient);
            if (searches.values().stream().allMatch(RowSearch::isDone)) {
                return List.copyOf(found);
            }
            whatIf = withTables(whatIf, separate.withTables(node -> narrowed(node, separate.table(node), gradient)));
        }
    }

    private static WhatIf withTables(WhatIf whatIf, Network changed) {
        boolean same = IntStream.range(0, changed.size())
                .allMatch(node -> changed.table(node).equals(whatIf.network.table(node)));
        return same ? whatIf : new WhatIf(whatIf.posterior.reasoner().withTables(changed), whatIf.findings);
    }

    private Table writtenOutOrSearched(int node, WhatIf given, int target) {
        if (!(network.table(node) instanceof SparseTable table) || table.states() == 1) {
            return network.table(node);
        }
        int leaves = StoredRows.of(table).count() - 1;
        if (leaves == table.rowCount()) {
            return table;
        }
        double wanted = Math.min(count, (double) table.rowCount() * table.states());
        Limit.ARRAY_CELLS.check(FIELDS_OF_A_CELL * wanted, () -> "The list of sensitivities");
        if (table.rowCount() <= Math.max(FEW_ROWS, 4 * Math.max(leaves, wanted))) {
            return table.expanded();
        }
        // Where every derivative is 0, any rows will do.
        int width = Math.max(matters(node, given, target) ? SEARCH_WIDTH : 0, 2 * count);
        searches.put(node, new RowSearch(table, width));
        return table;
    }

    private boolean matters(int node, WhatIf given, int target) {
        if (requisite.length == 0) {
            requisite = Relevance.requisiteTables(
                    Decomposition.of(network), target, given::isObserved, given::hasLikelihood);
        }
        return requisite[node];
    }

    /** Keeps the largest cells among the rows that have storage of their own. */
    private void collect(Network separate, BeliefGradient gradient) {
        Run run = Run.current();
        found.clear();
        for (int node = 0; node < network.size(); node++) {
            RowSearch search = searches.get(node);
            if (network.states(node) == 1 || (search != null && !search.isDone())) {
                continue;
            }
            StoredRows rows = StoredRows.of(separate.table(node));
            for (int stored = 0; stored < rows.count(); stored++) {
                int row = rows.firstRow(stored);
                if (row >= 0 && (search == null || search.blockOf(row) >= 0)) {
                    addRow(node, row, stored, gradient);
                }
                if (stored % FEW_ROWS == 0) {
                    run.check();
                }
            }
        }
        keepLargest();
    }

    private void addRow(int node, int row, int stored, BeliefGradient gradient) {
        double[] values = network.table(node).row(row);
        if (isDistribution(values)) {
            double[] derivatives = gradient.derivatives(node, stored, values);
            List<String> states = network.variable(node).states();
            for (int state = 0; state < values.length; state++) {
                found.add(
                        new Sensitivity(network.name(node), row, states.get(state), values[state], derivatives[state]));
            }
            if (found.size() > 2L * count + FEW_ROWS) {
                keepLargest();
            }
        }
    }

    private static boolean isDistribution(double[] row) {
        return Arrays.stream(row).anyMatch(value -> value != 0);
    }

    /** Takes the next step of a node's search, if it has one, and returns the table for that step. */
    private Table narrowed(int node, Table table, BeliefGradient gradient) {
        RowSearch search = searches.get(node);
        if (search == null || search.isDone()) {
            return table;
        }
        double[] bounds = new double[search.blockCount()];
        Arrays.fill(bounds, -1); // below any threshold, for a block in which no row is a distribution
        StoredRows rows = StoredRows.of(table);
        for (int stored = 0; stored < rows.count(); stored++) {
            int row = rows.firstRow(stored);
            int block = row < 0 ? -1 : search.blockOf(row);
            if (block >= 0 && isDistribution(table.row(row))) {
                bounds[block] = Math.max(0, bounds[block]) + gradient.bound(node, stored, table.row(row));
            }
        }
        search.narrow(bounds, found.size() < count ? 0 : size(found.get(count - 1)));
        return search.table();
    }

    private static double size(Sensitivity cell) {
        return Math.abs(cell.derivative());
    }

    /** Equal cells stay in the order of nodes, rows and states. */
    private void keepLargest() {
        List<Sensitivity> ranked = Ranking.highestFirst(found, Sensitivities::size);
        found = new ArrayList<>(ranked.subList(0, Math.min(count, ranked.size())));
    }
}
