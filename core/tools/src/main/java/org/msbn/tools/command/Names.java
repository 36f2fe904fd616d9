package org.msbn.tools.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.msbn.MsbnException;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.network.Cells;

/** Finds the nodes and states that arguments name, as leniently as in a table of cases, and gives their own spelling. */
final class Names {
    record NodeState(String node, String state) {}

    private final Model model;
    private final List<String> nodes;

    Names(Model model) {
        this.model = model;
        nodes = List.copyOf(model.nodes().names());
    }

    List<String> all() {
        return nodes;
    }

    String node(String text) {
        return nodes.get(Cells.node(nodes, text));
    }

    boolean isNode(String text) {
        return attempt(() -> node(text)).isPresent();
    }

    /** An argument that is no node may be several, with commas between. */
    List<String> nodes(List<String> texts) {
        return texts.stream()
                .flatMap(text -> (isNode(text) ? List.of(text) : List.of(text.split(",", -1))).stream())
                .map(this::node)
                .distinct()
                .toList();
    }

    /** An argument that is no finding may be several, with commas between. */
    List<NodeState> findings(String text) {
        List<String> parts = List.of(text.split(",", -1));
        boolean several =
                attempt(() -> nodeState(text)).isEmpty() && parts.stream().allMatch(part -> part.contains("="));
        return (several ? parts : List.of(text)).stream().map(this::nodeState).toList();
    }

    /** Reads {@code NODE=STATE}. Either name may hold {@code =}, so each one is tried as the divider. */
    NodeState nodeState(String text) {
        List<Integer> dividers = new ArrayList<>();
        for (int at = text.indexOf('='); at >= 0; at = text.indexOf('=', at + 1)) {
            if (isNode(text.substring(0, at))) {
                dividers.add(at);
            }
        }
        return dividers.stream()
                .flatMap(at -> attempt(() -> divided(text, at)).stream())
                .findFirst()
                .orElseGet(() -> divided(text, dividers.isEmpty() ? text.indexOf('=') : dividers.get(0)));
    }

    private NodeState divided(String text, int at) {
        Node node = model.nodes().get(Cells.node(nodes, text.substring(0, at)));
        List<String> states = node.states().names();
        return new NodeState(node.name(), states.get(Cells.state(node.name(), states, text.substring(at + 1))));
    }

    private static <T> Optional<T> attempt(Supplier<T> lookUp) {
        try {
            return Optional.of(lookUp.get());
        } catch (MsbnException notFound) {
            return Optional.empty();
        }
    }
}
