package org.msbn.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msbn.inference.Estimate;
import org.msbn.inference.Posterior;
import org.msbn.network.Variable;

/**
 * The probability of a node's state given the evidence. Immutable.
 *
 * @param error half the width of a 95% interval around an estimate; 0 for an exact belief
 */
public record StateBelief(String node, String state, double belief, double error) {
    static List<StateBelief> exact(Posterior posterior, int[] nodes) {
        double[][] beliefs = posterior.beliefsOf(nodes);
        return IntStream.range(0, nodes.length)
                .boxed()
                .flatMap(i -> of(posterior.network().variable(nodes[i]), beliefs[i], new double[beliefs[i].length]))
                .toList();
    }

    static List<StateBelief> estimated(Estimate estimate, int[] nodes) {
        return IntStream.of(nodes)
                .boxed()
                .flatMap(node -> of(estimate.network().variable(node), estimate.beliefs(node), estimate.errors(node)))
                .toList();
    }

    private static Stream<StateBelief> of(Variable node, double[] beliefs, double[] errors) {
        return IntStream.range(0, beliefs.length)
                .mapToObj(
                        state -> new StateBelief(node.name(), node.states().get(state), beliefs[state], errors[state]));
    }
}
