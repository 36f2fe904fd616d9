package org.msbn.model;

import java.util.List;
import java.util.function.Function;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.Definition.Kind;
import org.msbn.internal.Messages;
import org.msbn.network.Network;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/** Makes the immutable network of a model, in which a variable's number is its node's index. */
final class Snapshots {
    private Snapshots() {}

    static Network of(Model model, Function<Node, Table> tableOf) {
        return of(model, node -> node.states.names(), tableOf);
    }

    static Network of(Model model, Function<Node, List<String>> statesOf, Function<Node, Table> tableOf) {
        if (model.hasContinuousNodes()) {
            throw needsTables(model);
        }
        Network.Builder network = Network.builder();
        for (Node node : model.nodes.items) {
            Table table = tableOf.apply(node);
            network.add(new Variable(node.name, statesOf.apply(node)), node.scale, node.parents.names(), table);
        }
        return network.build();
    }

    /** Refuses what only a model without continuous nodes can do. */
    static MsbnException needsTables(Model model) {
        List<String> continuous = model.nodes.items.stream()
                .filter(node -> node.kind == Kind.CONTINUOUS)
                .map(node -> node.name)
                .toList();
        return new MsbnException(
                ErrorCode.UNSUITABLE_MODEL,
                "This needs a table for every node, but " + model.mention() + " has continuous nodes: "
                        + Messages.list(continuous) + ". Model.Tabulate (msbn convert --tabulate) gives them tables.");
    }

    static Table requiredTable(Node node) {
        if (node.kind == Kind.CONTINUOUS) {
            throw new MsbnException(ErrorCode.NO_TABLE, node.subject() + " is continuous, but has no formula.");
        } else if (node.dist == null && node.formula != null) {
            throw new MsbnException(
                    ErrorCode.NO_TABLE,
                    node.subject() + " has no table, since its formula makes none. Validate says why.");
        } else if (node.dist == null) {
            throw new MsbnException(
                    ErrorCode.NO_TABLE,
                    node.subject() + " has no table. Inference needs one for every node (AddDist).");
        }
        return node.dist.cleaned();
    }
}
