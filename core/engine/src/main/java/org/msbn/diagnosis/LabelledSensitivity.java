package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/**
 * A {@link Sensitivity} for a person to read. Immutable.
 *
 * @param parents what the cell's row stands for, as in {@code Smoker=yes, Age=old}; empty for a node without parents. A
 *     row of a causally independent table names its one abnormal parent, or is the {@code leak}
 */
public record LabelledSensitivity(Sensitivity cell, String parents) {
    /**
     * Returns the cells of {@link Analysis#sensitivity}, but only one of a row of two: the other says the same.
     *
     * @param count the most cells to return
     */
    public static List<LabelledSensitivity> largest(
            Reasoner reasoner, Findings findings, String node, String state, int count) {
        int withTwins = count < 0 ? count : (int) Math.min(Integer.MAX_VALUE, 2L * count);
        Network network = reasoner.network();
        List<LabelledSensitivity> largest = new ArrayList<>();
        Set<Map.Entry<String, Integer>> rowsSeen = new HashSet<>();
        for (Sensitivity cell : Analysis.of(reasoner, findings).sensitivity(node, state, withTwins)) {
            int owner = network.indexOf(cell.node());
            boolean isTwin = network.states(owner) == 2 && !rowsSeen.add(Map.entry(cell.node(), cell.row()));
            if (!isTwin && largest.size() < count) {
                largest.add(new LabelledSensitivity(cell, label(network, owner, cell.row())));
            }
        }
        return List.copyOf(largest);
    }

    private static String label(Network network, int node, int row) {
        Table table = network.table(node);
        boolean noisy = table instanceof NoisyMaxTable;
        int[] parents = network.parents(node);
        int[] states = table.parentStates(row);
        StringJoiner label = new StringJoiner(", ").setEmptyValue(noisy && parents.length > 0 ? "leak" : "");
        for (int i = 0; i < parents.length; i++) {
            if (!noisy || states[i] > 0) {
                label.add(network.name(parents[i]) + "="
                        + network.variable(parents[i]).states().get(states[i]));
            }
        }
        return label.toString();
    }
}
