package org.msbn.internal;

import java.util.ArrayList;
import java.util.List;

/** Orders nodes so that each follows its parents, keeping an order that is so already, or finds a cycle. */
public final class ParentsFirst {
    private static final int PLACED = -1;

    private final int[] order;
    private final List<Integer> cycle = new ArrayList<>();

    public ParentsFirst(int[][] parents) {
        order = new int[parents.length];
        int[] path = new int[parents.length];
        int[] depthOf = new int[parents.length]; // on the path from 1, or 0 if not reached yet
        int[] parentsDone = new int[parents.length];
        int placed = 0;
        for (int start = 0; start < parents.length; start++) {
            int depth = 0;
            if (depthOf[start] == 0) {
                path[depth++] = start;
                depthOf[start] = depth;
            }
            while (depth > 0) {
                int node = path[depth - 1];
                if (parentsDone[node] == parents[node].length) {
                    order[placed++] = node;
                    depthOf[node] = PLACED;
                    depth--;
                    continue;
                }
                int parent = parents[node][parentsDone[node]++];
                if (depthOf[parent] == 0) {
                    path[depth++] = parent;
                    depthOf[parent] = depth;
                } else if (depthOf[parent] != PLACED) {
                    while (depth >= depthOf[parent]) {
                        cycle.add(path[--depth]);
                    }
                    return;
                }
            }
        }
    }

    /** Returns the nodes of a cycle along its arcs, or none. */
    public List<Integer> cycle() {
        return cycle;
    }

    /** Returns the order, if there is no cycle. */
    public int[] order() {
        return order;
    }
}
