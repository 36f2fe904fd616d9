package org.msbn.bridge.objects;

import java.util.List;
import org.msbn.bridge.values.CaseInput;
import org.msbn.bridge.values.Lists;
import org.msbn.bridge.values.Maps;
import org.msbn.bridge.values.Variants;
import org.msbn.model.Model;
import org.msbn.model.ModelNodes;
import org.msbn.model.Node;
import org.msbn.network.Cases;
import org.msbn.network.Cells;
import org.msbn.network.Findings;
import org.msbn.network.Variable;
import org.msbn.typelib.msbn3.INode;

/** Finds the nodes, states and findings that the arguments of the new members name in a model. */
final class NodeArguments {
    private final ModelNodes nodes;

    NodeArguments(Model model) {
        nodes = model.nodes();
    }

    /** A number or an object is a key, as for the old members. Anything else is a name, by the rules for cells. */
    Node node(Object variant) {
        Object value = Variants.single(variant);
        return value instanceof Number || value instanceof INode
                ? nodes.get(Arguments.key(value))
                : named(Variants.text(value));
    }

    /** Returns the names of a list of nodes, in which blank cells count for nothing. */
    List<String> names(Object list) {
        return Lists.of(list).stream()
                .filter(value -> !Variants.isAbsent(value))
                .map(value -> node(value).name())
                .toList();
    }

    String state(Node node, Object variant) {
        return Maps.state(variable(node), variant);
    }

    Findings findings(Object map) {
        return Maps.findings(Maps.of(map), text -> variable(named(text)));
    }

    Cases cases(Object table) {
        return CaseInput.of(table, List.copyOf(nodes.names()));
    }

    private Node named(String text) {
        return nodes.contains(text) ? nodes.get(text) : nodes.get(Cells.node(nodes.names(), text));
    }

    private static Variable variable(Node node) {
        return new Variable(node.name(), node.states().names());
    }
}
