package org.msbn.continuous.refinement;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Network;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/** The network of one pass, with its findings, while it is put together. Its nodes go by number. */
final class Draft {
    /** The most that the messages of a pass may take, if an answer can do without that pass. */
    private static final long OPTIONAL_BYTES = 256L << 20;

    private final Network.Builder network = Network.builder();
    private final Map<Integer, double[]> findings = new LinkedHashMap<>();
    private final Map<Integer, List<String>> stateNames = new HashMap<>();
    private int size;

    /** Adds a node, and returns its number. */
    int add(List<Integer> parents, Table table) {
        List<String> states = stateNames.computeIfAbsent(
                table.states(),
                count -> IntStream.range(0, count).mapToObj(Integer::toString).toList());
        network.add(
                new Variable(Integer.toString(size), states),
                parents.stream().map(String::valueOf).toList(),
                table);
        return size++;
    }

    void weigh(int node, double[] weights) {
        findings.put(node, weights);
    }

    /** Returns the posterior. That of an optional pass is refused, before the work, if it would be dear. */
    Posterior solve(boolean optional) {
        Network built = network.build();
        Posterior posterior = (optional ? Reasoner.compile(built, OPTIONAL_BYTES) : Reasoner.of(built)).newPosterior();
        findings.forEach((node, weights) -> {
            List<Integer> possible = new ArrayList<>();
            IntStream.range(0, weights.length)
                    .filter(state -> weights[state] > 0)
                    .forEach(possible::add);
            if (possible.size() == 1 && weights[possible.get(0)] == 1) {
                posterior.observe(node, possible.get(0));
            } else {
                posterior.setLikelihood(node, weights);
            }
        });
        return posterior;
    }
}
