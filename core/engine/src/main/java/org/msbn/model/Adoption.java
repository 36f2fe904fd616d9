package org.msbn.model;

import java.util.List;
import java.util.function.Function;
import org.msbn.ErrorCode;
import org.msbn.learning.Learned;
import org.msbn.network.Network;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/** Learns on a snapshot of a model, and edits the model to match only once that has succeeded. */
final class Adoption {
    private Adoption() {}

    static Learned run(Model model, Function<Network, Learned> learn) {
        Network start = Snapshots.of(model, Adoption::startingTable);
        Learned learned = learn.apply(start);
        Network result = learned.network();
        // The source of the cases and the listener of progress are the caller's code.
        Network now = Snapshots.of(model.nodes.model(), Adoption::startingTable);
        if (!now.variables().equals(start.variables()) || !now.hasStructureOf(start)) {
            throw Model.changedByListener(model);
        }
        List<Variable> added = result.variables().subList(start.size(), result.size());
        added.forEach(variable -> model.checkNoOtherKindNamed(variable.name(), model.nodes, ErrorCode.NAME_CLASH));
        for (Variable variable : added) {
            Node node = model.nodes.create(variable.name(), NodeTemplate.named(variable.name()));
            variable.states().forEach(state -> StateEdits.append(node.states, state));
        }
        List<Node> nodes = model.nodes.members();
        for (int v = 0; v < result.size(); v++) {
            Node node = nodes.get(v);
            int[] parents = result.parents(v);
            for (int i = node.parents.count(); i < parents.length; i++) {
                node.parents.link(nodes.get(parents[i]));
            }
            if (node.dist == null || node.dist.cleaned() != result.table(v)) {
                node.takeTable(result.table(v));
            }
        }
        return learned;
    }

    private static Table startingTable(Node node) {
        return node.dist != null
                ? node.dist.cleaned()
                : TableEdits.uniform(DistType.SPARSE, node.parents.sizes(), node.states.count(), node);
    }
}
