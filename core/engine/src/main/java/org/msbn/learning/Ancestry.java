package org.msbn.learning;

import java.util.function.IntPredicate;
import org.msbn.network.Network;

/** Finds the part of a network that some of its variables depend on. */
final class Ancestry {
    private Ancestry() {}

    /** Marks the chosen variables and their ancestors. */
    static boolean[] of(Network network, IntPredicate chosen) {
        boolean[] marked = new boolean[network.size()];
        int[] order = network.topologicalOrder();
        for (int i = order.length - 1; i >= 0; i--) {
            if (marked[order[i]] || chosen.test(order[i])) {
                marked[order[i]] = true;
                for (int parent : network.parents(order[i])) {
                    marked[parent] = true;
                }
            }
        }
        return marked;
    }
}
