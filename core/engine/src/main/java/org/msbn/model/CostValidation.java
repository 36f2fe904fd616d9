package org.msbn.model;

import static org.msbn.model.Recommendations.FIX_COST;
import static org.msbn.model.Recommendations.OBSERVE_COST;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.msbn.diagnosis.Label;
import org.msbn.model.Problem.Severity;

/** Looks for the costs that troubleshooting reads and a model lacks. It counts them as 0, which skews its advice. */
final class CostValidation {
    private final Model model;
    /** Models for diagnosis alone use the same labels, and need no costs. */
    private final boolean troubleshoots;

    CostValidation(Model model) {
        this.model = model;
        List<Label> labels = model.nodes.stream().map(Recommendations::labelOf).toList();
        troubleshoots = labels.contains(Label.PROBLEM) && labels.stream().anyMatch(Label::isFault);
    }

    List<Problem> ofModel() {
        return troubleshoots && Recommendations.cost(model.properties, FIX_COST) == 0
                ? List.of(warning(
                        "", "The model has no " + FIX_COST + ", the cost of a service call. Troubleshooting needs it."))
                : List.of();
    }

    List<Problem> of(Node node) {
        return switch (troubleshoots ? Recommendations.labelOf(node) : Label.OTHER) {
            case FIXOBS ->
                Stream.concat(free(node, OBSERVE_COST, "inspecting"), free(node, FIX_COST, "repairing"))
                        .toList();
            case FIXUNOBS -> free(node, FIX_COST, "repairing").toList();
            case INFORMATIONAL ->
                Recommendations.cost(node.properties, OBSERVE_COST) == 0
                        ? List.of(warning(
                                node.name,
                                "The node has no " + OBSERVE_COST + ", so troubleshooting fails whenever observing it"
                                        + " could change the order of repairs."))
                        : List.of();
            default -> List.of();
        };
    }

    /** A cost that is given as 0 is meant. */
    private static Stream<Problem> free(Node fault, String cost, String action) {
        return fault.properties.find(cost).orElse(null) instanceof Double
                ? Stream.empty()
                : Stream.of(warning(fault.name, "The fault has no " + cost + ", so " + action + " it counts as free."));
    }

    private static Problem warning(String node, String text) {
        return new Problem(Severity.WARNING, node, OptionalInt.empty(), text);
    }
}
