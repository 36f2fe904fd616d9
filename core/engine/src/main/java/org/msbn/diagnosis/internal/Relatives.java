package org.msbn.diagnosis.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.msbn.network.Network;

/** Walks along the arcs of a network. */
public final class Relatives {
    private Relatives() {}

    /** Returns the variables and all their ancestors. */
    public static BitSet withAncestors(Network network, IntStream variables) {
        return reach(variables, network::parents);
    }

    /** Returns the variables and all their descendants. */
    public static BitSet withDescendants(Network network, IntStream variables) {
        return reach(variables, network::children);
    }

    private static BitSet reach(IntStream starts, IntFunction<int[]> neighbours) {
        BitSet reached = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>(starts.boxed().toList());
        while (!waiting.isEmpty()) {
            int variable = waiting.pop();
            if (!reached.get(variable)) {
                reached.set(variable);
                for (int next : neighbours.apply(variable)) {
                    waiting.push(next);
                }
            }
        }
        return reached;
    }
}
