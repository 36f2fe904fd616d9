package org.msbn.diagnosis;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msbn.network.Findings;

/** Takes {@link Findings} apart, treating states and likelihoods alike. */
final class Subsets {
    private Subsets() {}

    /** Returns the nodes that have a finding: the observed ones first. */
    static List<String> nodes(Findings findings) {
        return Stream.concat(findings.states().keySet().stream(), findings.likelihoods().keySet().stream())
                .toList();
    }

    /** Returns a node's state, or its likelihood as {@code (0.8, 0.2)}. */
    static String text(Findings findings, String node) {
        String state = findings.states().get(node);
        return state != null
                ? state
                : findings.likelihoods().getOrDefault(node, List.of()).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    static Findings without(Findings findings, Collection<String> nodes) {
        Set<String> dropped = new HashSet<>(nodes);
        return only(
                findings,
                nodes(findings).stream().filter(node -> !dropped.contains(node)).toList());
    }

    static Findings only(Findings findings, Collection<String> nodes) {
        Set<String> kept = new HashSet<>(nodes);
        Map<String, String> states = new LinkedHashMap<>(findings.states());
        states.keySet().retainAll(kept);
        Map<String, double[]> likelihoods = new LinkedHashMap<>();
        findings.likelihoods().forEach((node, weights) -> {
            if (kept.contains(node)) {
                likelihoods.put(
                        node, weights.stream().mapToDouble(Double::doubleValue).toArray());
            }
        });
        return Findings.of(states).andLikelihoods(likelihoods);
    }
}
