package org.msbn.factor.order;

import java.util.Arrays;
import java.util.List;

/**
 * Shows in one pass that a large graph has no cheap order, where a search would take long to fail. Merging neighbours
 * never makes the best order worse, and a graph with more than k edges for each vertex has a clique of more than k
 * variables in every order.
 */
final class Density {
    private Density() {}

    /** Returns a number of variables that the largest clique of every order has at least. */
    static int leastClique(int variables, List<int[]> scopes) {
        int[] groups = mergedIntoHubs(variables, scopes);
        int count = Arrays.stream(groups).max().orElse(0) + 1;
        EdgeSet edges = new EdgeSet(count);
        int distinct = 0;
        for (int[] scope : scopes) {
            for (int first : scope) {
                for (int second : scope) {
                    if (groups[first] < groups[second] && !edges.contains(groups[first], groups[second])) {
                        edges.add(groups[first], groups[second]);
                        distinct++;
                    }
                }
            }
        }
        return distinct / count;
    }

    /** Merges each variable into its neighbour with the most scopes, if that has more than itself. Groups count from 0. */
    private static int[] mergedIntoHubs(int variables, List<int[]> scopes) {
        int[] uses = new int[variables];
        for (int[] scope : scopes) {
            for (int variable : scope) {
                uses[variable]++;
            }
        }
        int[] hubs = new int[variables];
        Arrays.setAll(hubs, variable -> variable);
        for (int[] scope : scopes) {
            for (int variable : scope) {
                for (int neighbour : scope) {
                    hubs[variable] = uses[neighbour] > uses[hubs[variable]] ? neighbour : hubs[variable];
                }
            }
        }
        int[] groups = new int[variables];
        for (int variable = 0, count = 0; variable < variables; variable++) {
            groups[variable] = hubs[variable] == variable ? count++ : -1;
        }
        for (int variable = 0; variable < variables; variable++) {
            int hub = variable;
            while (groups[hub] < 0) {
                hub = hubs[hub];
            }
            groups[variable] = groups[hub];
        }
        return groups;
    }
}
