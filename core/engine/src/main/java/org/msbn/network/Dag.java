package org.msbn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;

/** The arcs of a network, checked to have no repeat and no cycle. */
final class Dag {
    final int[][] parents;
    final int[][] children;
    final int[] order;

    Dag(int[][] parents, List<Variable> variables) {
        this.parents = parents;
        children = invert(parents, variables);
        order = new int[parents.length];
        int[] waitingFor = new int[parents.length];
        int placed = 0;
        for (int variable = 0; variable < parents.length; variable++) {
            waitingFor[variable] = parents[variable].length;
            if (waitingFor[variable] == 0) {
                order[placed++] = variable;
            }
        }
        for (int next = 0; next < placed; next++) {
            for (int child : children[order[next]]) {
                if (--waitingFor[child] == 0) {
                    order[placed++] = child;
                }
            }
        }
        if (placed < parents.length) {
            throw new MsbnException(
                    ErrorCode.CYCLE,
                    "The arcs make a cycle through " + Messages.list(cycle(waitingFor, variables)) + ".");
        }
    }

    private static int[][] invert(int[][] parents, List<Variable> variables) {
        int[] counts = new int[parents.length];
        for (int[] family : parents) {
            for (int parent : family) {
                counts[parent]++;
            }
        }
        int[][] children = new int[parents.length][];
        Arrays.setAll(children, variable -> new int[counts[variable]]);
        Arrays.fill(counts, 0);
        for (int child = 0; child < parents.length; child++) {
            for (int parent : parents[child]) {
                if (counts[parent] > 0 && children[parent][counts[parent] - 1] == child) {
                    throw new MsbnException(
                            ErrorCode.DUPLICATE,
                            "Node " + Messages.quote(variables.get(child).name()) + " has the parent "
                                    + Messages.quote(variables.get(parent).name()) + " twice.");
                }
                children[parent][counts[parent]++] = child;
            }
        }
        return children;
    }

    /** Each variable that still waits has a parent that waits too, so going up among them must come round. */
    private List<String> cycle(int[] waitingFor, List<Variable> variables) {
        int at = 0;
        while (waitingFor[at] == 0) {
            at++;
        }
        int[] visitedAs = new int[parents.length];
        List<String> path = new ArrayList<>();
        while (visitedAs[at] == 0) {
            path.add(variables.get(at).name());
            visitedAs[at] = path.size();
            at = Arrays.stream(parents[at])
                    .filter(parent -> waitingFor[parent] > 0)
                    .findFirst()
                    .orElseThrow();
        }
        List<String> cycle = path.subList(visitedAs[at] - 1, path.size());
        Collections.reverse(cycle);
        return cycle;
    }
}
