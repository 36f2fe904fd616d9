package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.factor.Decomposition;

/** Finds the parts of a network that no arc joins. Findings that are impossible in one leave the others as they are. */
final class ConnectedParts {
    private ConnectedParts() {}

    /** Returns, for each node, one node that stands for its whole part. */
    static int[] of(Decomposition model) {
        int[] links = new int[model.network.size()];
        Arrays.setAll(links, node -> node);
        for (int node = 0; node < links.length; node++) {
            for (int parent : model.parents(node)) {
                int root = rootOf(links, parent);
                links[rootOf(links, node)] = root;
            }
        }
        int[] parts = new int[links.length];
        Arrays.setAll(parts, node -> rootOf(links, node));
        return parts;
    }

    private static int rootOf(int[] links, int start) {
        int node = start;
        while (links[node] != node) {
            links[node] = links[links[node]];
            node = links[node];
        }
        return node;
    }
}
