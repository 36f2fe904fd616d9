package org.msbn.formats.xml;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.formats.internal.NodeDraft;

/**
 * The order in which each node of an XDSL file gets its states, which is the file's unless a noisy-MAX table needs
 * another to stay compact. An order lists positions in the file. The first claim on a node holds.
 */
final class StateOrders {
    private final int[][] orders;
    private final boolean[] claimed;

    StateOrders(List<NodeDraft> nodes) {
        orders = nodes.stream()
                .map(node -> IntStream.range(0, node.size()).toArray())
                .toArray(int[][]::new);
        claimed = new boolean[nodes.size()];
    }

    int[] of(NodeDraft node) {
        return orders[node.index];
    }

    int[][] ofParents(NodeDraft node) {
        return node.parents().stream().map(this::of).toArray(int[][]::new);
    }

    boolean isChanged(NodeDraft node) {
        return node.size() > 0 && orders[node.index][0] != 0;
    }

    /** Claims the reverse order. This comes before all other claims. */
    void reverse(NodeDraft node) {
        Arrays.setAll(orders[node.index], i -> node.size() - 1 - i);
        claimed[node.index] = true;
    }

    /** Claims a neutral state as the first of each parent, and tells whether it could. If not, nothing changes. */
    boolean putNeutralFirst(NodeDraft child, GenieNoisyMax table) {
        int[] firsts = new int[child.parents().size()];
        for (int i = 0; i < firsts.length; i++) {
            int parent = i;
            NodeDraft node = child.parents().get(parent);
            firsts[parent] = Arrays.stream(of(node))
                    .limit(claimed[node.index] ? 1 : node.size())
                    .filter(state -> table.isNeutral(parent, state))
                    .findFirst()
                    .orElse(-1);
            if (firsts[parent] < 0) {
                return false;
            }
        }
        for (int parent = 0; parent < firsts.length; parent++) {
            int index = child.parents().get(parent).index;
            int first = firsts[parent];
            if (!claimed[index]) {
                Arrays.setAll(orders[index], i -> i == 0 ? first : i <= first ? i - 1 : i);
                claimed[index] = true;
            }
        }
        return true;
    }
}
