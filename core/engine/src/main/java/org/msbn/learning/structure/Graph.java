package org.msbn.learning.structure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;

/** A graph under construction, which knows each node's ancestors and so which arcs would close a cycle. */
final class Graph {
    private final BitSet[] parents;
    private final BitSet[] children;
    private final BitSet[] ancestors;
    private boolean ancestorsAreStale;

    Graph(int size) {
        parents = emptySets(size);
        children = emptySets(size);
        ancestors = emptySets(size);
    }

    private static BitSet[] emptySets(int size) {
        BitSet[] sets = new BitSet[size];
        Arrays.setAll(sets, node -> new BitSet());
        return sets;
    }

    Graph copy() {
        Graph copy = new Graph(size());
        for (int node = 0; node < size(); node++) {
            copy.parents[node].or(parents[node]);
            copy.children[node].or(children[node]);
        }
        copy.ancestorsAreStale = true;
        return copy;
    }

    int size() {
        return parents.length;
    }

    /** Returns the live set, which the caller must not change. */
    BitSet parents(int node) {
        return parents[node];
    }

    /** Returns the live set, which the caller must not change. */
    BitSet children(int node) {
        return children[node];
    }

    boolean has(int from, int to) {
        return parents[to].get(from);
    }

    void set(int from, int to, boolean present) {
        parents[to].set(from, present);
        children[from].set(to, present);
        ancestorsAreStale = true;
    }

    boolean canAdd(int from, int to) {
        return from != to && !ancestors(from).get(to);
    }

    /** Tells whether an arc is the only path between its ends. */
    boolean canReverse(int from, int to) {
        return !ancestors(to).intersects(children[from]);
    }

    private BitSet ancestors(int node) {
        if (ancestorsAreStale) {
            findAncestors();
            ancestorsAreStale = false;
        }
        return ancestors[node];
    }

    private void findAncestors() {
        int[] parentsToCome = new int[size()];
        Deque<Integer> ready = new ArrayDeque<>();
        for (int node = 0; node < size(); node++) {
            ancestors[node].clear();
            parentsToCome[node] = parents[node].cardinality();
            if (parentsToCome[node] == 0) {
                ready.add(node);
            }
        }
        while (!ready.isEmpty()) {
            int node = ready.remove();
            for (int child = children[node].nextSetBit(0); child >= 0; child = children[node].nextSetBit(child + 1)) {
                ancestors[child].or(ancestors[node]);
                ancestors[child].set(node);
                if (--parentsToCome[child] == 0) {
                    ready.add(child);
                }
            }
        }
    }
}
