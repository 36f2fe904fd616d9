package org.msbn.factor;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.msbn.network.Network;

/**
 * Finds the nodes that a question depends on. A node is <i>barren</i> if nothing is known or asked of it or of any node
 * below it: its table then sums to 1 and can be left out. {@link Components} splits what remains, and {@link Reduction}
 * shrinks it.
 */
public final class Relevance {
    private Relevance() {}

    /**
     * Marks the nodes that are not barren. A node with a row of zeros never is, since its table rules something out.
     *
     * @param concerned the nodes that have a finding or are asked for
     */
    public static boolean[] notBarren(Decomposition model, IntPredicate concerned) {
        return reach(model.network.size(), node -> concerned.test(node) || model.hasRowOfZeros(node), model::parents);
    }

    /** Marks the chosen nodes and all their ancestors. */
    public static boolean[] withAncestors(Network network, IntPredicate chosen) {
        return reach(network.size(), chosen, network::parents);
    }

    /** Marks the chosen nodes and all their descendants. */
    public static boolean[] withDescendants(Network network, IntPredicate chosen) {
        return reach(network.size(), chosen, network::children);
    }

    private static boolean[] reach(int nodes, IntPredicate chosen, IntFunction<int[]> neighbours) {
        boolean[] reached = new boolean[nodes];
        int[] queue = new int[nodes];
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            if (chosen.test(node)) {
                reached[node] = true;
                queue[count++] = node;
            }
        }
        for (int next = 0; next < count; next++) {
            for (int neighbour : neighbours.apply(queue[next])) {
                if (!reached[neighbour]) {
                    reached[neighbour] = true;
                    queue[count++] = neighbour;
                }
            }
        }
        return reached;
    }
}
