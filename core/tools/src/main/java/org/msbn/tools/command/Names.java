package org.msbn.tools.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.msbn.MsbnException;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.network.Cells;
import org.msbn.network.Findings;
import org.msbn.network.Observable;

/** Finds the nodes and states that arguments name, as leniently as in a table of cases, and gives their own spelling. */
final class Names {
    record NodeState(String node, String state) {}

    record NodeFinding(String node, Findings finding) {}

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

    /** Acts as {@link #nodes}, but leaves what is no node, such as {@code mean(Cost)}, for scoring to read. */
    List<String> targets(List<String> texts) {
        return texts.stream()
                .flatMap(text -> (isNode(text) ? List.of(text) : List.of(text.split(",", -1))).stream())
                .map(text -> attempt(() -> node(text)).orElse(text))
                .distinct()
                .toList();
    }

    /** Returns the nodes that pass a test. */
    List<String> all(Predicate<Node> test) {
        return model.nodes().stream().filter(test).map(Node::name).toList();
    }

    /** An argument that is no finding may be several, with commas between. */
    List<NodeFinding> findings(String text) {
        List<String> parts = List.of(text.split(",", -1));
        boolean several =
                attempt(() -> finding(text)).isEmpty() && parts.stream().allMatch(part -> part.contains("="));
        return (several ? parts : List.of(text)).stream().map(this::finding).toList();
    }

    private NodeFinding finding(String text) {
        return read(text, (node, cell) -> {
            Findings finding = node.finding(cell);
            if (finding.equals(Findings.none())) {
                node.state(cell); // refuses the blank
            }
            return new NodeFinding(node.name(), finding);
        });
    }

    /** Reads {@code NODE=STATE}, in which a number stands for its state. */
    NodeState nodeState(String text) {
        return read(
                text, (node, cell) -> new NodeState(node.name(), node.states().get(node.state(cell))));
    }

    /** Either name may hold {@code =}, so each one is tried as the divider. */
    private <T> T read(String text, BiFunction<Observable, String, T> reading) {
        List<Integer> dividers = new ArrayList<>();
        for (int at = text.indexOf('='); at >= 0; at = text.indexOf('=', at + 1)) {
            if (isNode(text.substring(0, at))) {
                dividers.add(at);
            }
        }
        return dividers.stream()
                .flatMap(at -> attempt(() -> divided(text, at, reading)).stream())
                .findFirst()
                .orElseGet(() -> divided(text, dividers.isEmpty() ? text.indexOf('=') : dividers.get(0), reading));
    }

    private <T> T divided(String text, int at, BiFunction<Observable, String, T> reading) {
        Node node = model.nodes().get(Cells.node(nodes, text.substring(0, at)));
        return reading.apply(node.observable(), text.substring(at + 1));
    }

    private static <T> Optional<T> attempt(Supplier<T> lookUp) {
        try {
            return Optional.of(lookUp.get());
        } catch (MsbnException notFound) {
            return Optional.empty();
        }
    }
}
