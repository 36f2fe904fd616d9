package org.msbn.bridge.objects;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.bridge.values.CaseInput;
import org.msbn.bridge.values.Lists;
import org.msbn.bridge.values.Maps;
import org.msbn.bridge.values.Variants;
import org.msbn.definition.Definition.Kind;
import org.msbn.internal.Messages;
import org.msbn.model.Assignment;
import org.msbn.model.Key;
import org.msbn.model.Model;
import org.msbn.model.ModelNodes;
import org.msbn.model.Node;
import org.msbn.network.Cases;
import org.msbn.network.Cells;
import org.msbn.network.Findings;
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

    /** Acts as {@link #names}, but leaves texts for scoring to read, since one may be {@code mean(Cost)}. */
    List<String> targets(Object list) {
        return Lists.of(list).stream()
                .filter(value -> !Variants.isAbsent(value))
                .map(value -> Variants.single(value) instanceof String text
                        ? text
                        : node(value).name())
                .toList();
    }

    /** A number is a row's index, and anything else a map that holds the parents' states. */
    Key row(Object variant) {
        if (Variants.single(variant) instanceof Number index) {
            return Arguments.key(index);
        }
        Assignment parents = nodes.model().createAssignment();
        states(variant).forEach(parents::set);
        return parents;
    }

    /** Returns the states that a map names, where a continuous node's number has no place. */
    Map<String, String> states(Object map) {
        Findings findings = findings(map);
        if (!findings.numbers().isEmpty()) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "States are needed here, but continuous nodes are given numbers: " + findings.numbers() + ".");
        }
        return findings.states();
    }

    String state(Node node, Object variant) {
        return Maps.state(node.observable(), variant);
    }

    Findings findings(Object map) {
        return Maps.findings(Maps.of(map), text -> named(text).observable());
    }

    Cases cases(Object table) {
        return CaseInput.of(table, List.copyOf(nodes.names()));
    }

    private Node named(String text) {
        return nodes.contains(text) ? nodes.get(text) : nodes.get(Cells.node(nodes.names(), text));
    }

    static Kind kind(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "chance" -> Kind.CHANCE;
            case "continuous" -> Kind.CONTINUOUS;
            case "decision", "utility" ->
                throw new MsbnException(
                        ErrorCode.INVALID_ARGUMENT,
                        "Nodes of the kind " + Messages.quote(text)
                                + " are not supported. Kind is chance or continuous.");
            default ->
                throw new MsbnException(
                        ErrorCode.INVALID_ARGUMENT, "Kind is chance or continuous, not " + Messages.quote(text) + ".");
        };
    }
}
