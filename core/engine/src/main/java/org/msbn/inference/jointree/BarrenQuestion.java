package org.msbn.inference.jointree;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.msbn.factor.Components;
import org.msbn.factor.Decomposition;

/**
 * The least that a barren node's beliefs depend on: its barren ancestors, and the components of the core that hold one of
 * their parents. It is found only as far as it is asked for. Not thread-safe.
 */
final class BarrenQuestion {
    private static final int MOST_TINY_NODES = 16;

    private final Decomposition model;
    private final boolean[] notBarren;
    private final Components core;
    private final Set<Integer> barrenNodes = new HashSet<>();
    private final Set<Integer> coreComponents = new HashSet<>();
    private final Deque<Integer> waiting = new ArrayDeque<>();

    BarrenQuestion(Decomposition model, boolean[] notBarren, Components core, int node) {
        this.model = model;
        this.notBarren = notBarren;
        this.core = core;
        barrenNodes.add(node);
        waiting.add(node);
    }

    /** Tells whether it is a few barren nodes and nothing else. */
    boolean isTiny() {
        while (!waiting.isEmpty() && barrenNodes.size() <= MOST_TINY_NODES) {
            addParents(waiting.pop());
        }
        return waiting.isEmpty() && coreComponents.isEmpty();
    }

    /** Returns the factors, ascending. */
    int[] factors() {
        while (!waiting.isEmpty()) {
            addParents(waiting.pop());
        }
        IntStream own = barrenNodes.stream()
                .flatMapToInt(node -> IntStream.range(model.firstFactors[node], model.firstFactors[node + 1]));
        IntStream touched = coreComponents.stream().flatMapToInt(component -> IntStream.of(core.factorsOf(component)));
        return IntStream.concat(own, touched).sorted().toArray();
    }

    private void addParents(int node) {
        for (int parent : model.parents(node)) {
            if (core.ofVariable[parent] >= 0) {
                coreComponents.add(core.ofVariable[parent]);
            } else if (!notBarren[parent] && barrenNodes.add(parent)) {
                waiting.add(parent);
            }
        }
    }
}
