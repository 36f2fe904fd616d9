package org.msbn.model;

import java.util.List;
import java.util.function.Function;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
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
        Network.Builder network = Network.builder();
        for (Node node : model.nodes.items) {
            Table table = tableOf.apply(node);
            network.add(new Variable(node.name, statesOf.apply(node)), node.parents.names(), table);
        }
        return network.build();
    }

    static Table requiredTable(Node node) {
        if (node.dist == null) {
            throw new MsbnException(
                    ErrorCode.NO_TABLE,
                    node.subject() + " has no table. Inference needs one for every node (AddDist).");
        }
        return node.dist.cleaned();
    }
}
