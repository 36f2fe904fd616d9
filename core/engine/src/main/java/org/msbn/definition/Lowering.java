package org.msbn.definition;

import static org.msbn.internal.Messages.quote;

import java.util.Arrays;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.Definition.Kind;
import org.msbn.definition.Definition.Node;
import org.msbn.network.Table;

/** Checks each node's table and formula against its parents, and gives it the table that counts. Thread-safe. */
final class Lowering {
    private final List<Node> nodes;
    private final int[][] parents;

    Lowering(List<Node> nodes, int[][] parents) {
        this.nodes = nodes;
        this.parents = parents;
        for (int index = 0; index < parents.length; index++) {
            checkTable(index);
        }
    }

    /** Returns a formula's failure with the name of its node. */
    static MsbnException about(String node, MsbnException failure) {
        String message = String.valueOf(failure.getMessage());
        return failure.code() == ErrorCode.CANCELLED || message.contains(quote(node) + " ")
                ? failure
                : new MsbnException(failure.code(), "Node " + quote(node) + ": " + message, failure);
    }

    private void checkTable(int index) {
        Node node = nodes.get(index);
        int[] sizes = Arrays.stream(parents[index])
                .map(parent -> nodes.get(parent).states().size())
                .toArray();
        if (node.table()
                .filter(table -> table.states() != node.states().size() || !Arrays.equals(table.parentSizes(), sizes))
                .isPresent()) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "The table of " + quote(node.name()) + " does not fit its states and parents.");
        }
    }

    Table table(int index) {
        Node node = nodes.get(index);
        if (node.kind() == Kind.CONTINUOUS) {
            throw noTable(node, "is continuous, so it has no table");
        }
        return node.table().orElseThrow(() -> noTable(node, "has no table"));
    }

    private static MsbnException noTable(Node node, String reason) {
        return new MsbnException(ErrorCode.NO_TABLE, "Node " + quote(node.name()) + " " + reason + ".");
    }
}
