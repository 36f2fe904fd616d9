package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Relevance;
import org.msbn.factor.StoredRows;
import org.msbn.inference.Posterior;
import org.msbn.internal.Run;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/**
 * What one belief would be without each finding. A finding that the others separate from the target changes nothing.
 * Each of the rest takes a propagation, except for observed leaves, which share two: the derivative of Z(e) by a leaf's
 * cell for its observed state is the mass of that row without the finding, so the sum of these over its rows is Z without
 * the finding.
 */
final class Impacts {
    /** The shared propagations cover more nodes than one belief does, and so do not pay for fewer leaves than this. */
    private static final int FEWEST_LEAVES = 3;

    private Impacts() {}

    /** Returns the impacts in the order of the findings. */
    static List<Impact> of(WhatIf whatIf, int target, int state, Progress progress) {
        Posterior posterior = whatIf.posterior;
        List<String> names = Subsets.nodes(whatIf.findings);
        int[] nodes = names.stream().mapToInt(whatIf.network::indexOf).toArray();
        double with = posterior.belief(target, state);
        boolean[] matters = Relevance.requisiteFindings(
                Decomposition.of(whatIf.network), target, whatIf::isObserved, whatIf::hasLikelihood);
        double[] known = new double[matters.length];
        Arrays.setAll(known, node -> matters[node] ? Double.NaN : with);
        int[] leaves = Arrays.stream(nodes)
                .filter(node -> matters[node] && node != target && isObservedLeaf(whatIf, node))
                .toArray();
        if (leaves.length >= FEWEST_LEAVES && with >= Double.MIN_NORMAL) {
            fillInLeaves(whatIf, leaves, target, state, with, known);
        }
        List<Impact> impacts = new ArrayList<>();
        try (Run.Stage stage = Run.current().stage("findings", nodes.length)) {
            for (int i = 0; i < nodes.length; i++) {
                progress.report("findings", i, nodes.length);
                stage.reach(i);
                double without = Double.isNaN(known[nodes[i]])
                        ? whatIf.without(nodes[i], () -> posterior.belief(target, state))
                        : known[nodes[i]];
                String name = names.get(i);
                impacts.add(new Impact(
                        name, Subsets.text(whatIf.findings, name), without, Ranking.difference(with, without)));
            }
        }
        return impacts;
    }

    /** Writes, by node, the belief without each leaf's finding, wherever the derivatives can tell it. */
    private static void fillInLeaves(WhatIf whatIf, int[] leaves, int target, int state, double with, double[] known) {
        double[][] all;
        double[][] inState;
        try {
            Derivatives derivatives = new Derivatives(whatIf, target);
            all = derivatives.ofFindings();
            inState = derivatives.supposing(state);
        } catch (MsbnException refusal) {
            if (refusal.code() == ErrorCode.ENGINE_TOO_LARGE) {
                return; // Derivatives need separated nodes too. One belief may still be in reach.
            }
            throw refusal;
        }
        for (int node : leaves) {
            Table table = whatIf.network.table(node);
            double[] cells = StoredRows.of(table).cells();
            double part = growth(cells, inState[node], table.states(), whatIf.observedState(node));
            double whole = growth(cells, all[node], table.states(), whatIf.observedState(node));
            if (Double.isFinite(part) && Double.isFinite(whole)) {
                known[node] = Ranking.tied(part, whole) ? with : Math.min(with * (part / whole), 1);
            }
        }
    }

    private static boolean isObservedLeaf(WhatIf whatIf, int node) {
        Network network = whatIf.network;
        return whatIf.isObserved(node)
                && network.children(node).length == 0
                && !(network.table(node) instanceof NoisyMaxTable);
    }

    /** Returns the factor by which Z grows without a leaf's finding. A row of zeros adds nothing. */
    private static double growth(double[] cells, double[] derivatives, int states, int observed) {
        double growth = 0;
        for (int cell = 0; cell < cells.length; cell++) {
            growth += cells[cell] * derivatives[cell - cell % states + observed];
        }
        return growth;
    }
}
