package org.msbn.inference.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;

/**
 * Renumbers a network so that the causes of the most abnormal noisy-MAX findings come first. Causes are drawn by number.
 * Once those that could explain many findings are settled, the rest hardly interact, and the proposal is nearly right.
 */
final class CausesFirst {
    private CausesFirst() {}

    /** Returns the nodes in their new order, which is the old one if there is no such finding. */
    static int[] order(Network network, int[] observed) {
        int[] explained = new int[network.size()];
        for (int node = 0; node < explained.length; node++) {
            if (observed[node] > 0 && network.table(node) instanceof NoisyMaxTable) {
                Arrays.stream(network.parents(node)).forEach(parent -> explained[parent]++);
            }
        }
        return IntStream.range(0, explained.length)
                .boxed()
                .sorted(Comparator.comparingInt(node -> -explained[node]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns the same network with its nodes in that order. */
    static Network renumbered(Network network, int[] order) {
        Network.Builder builder = Network.builder();
        for (int node : order) {
            builder.add(
                    network.variable(node),
                    Arrays.stream(network.parents(node)).mapToObj(network::name).toList(),
                    network.table(node));
        }
        return builder.build();
    }
}
