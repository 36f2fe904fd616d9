package org.msbn.inference.jointree;

import java.util.Arrays;
import java.util.List;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.network.Network;

/** What is known of a decomposition from its graph alone, and so outlasts any change of its numbers. Immutable. */
public final class Structure {
    final int[][] parents;

    /** The connected part of the network that holds each node, named by one of its nodes. */
    final int[] parts;

    public final int[][] scopes;
    public final int[] owners;
    public final int[][] factorsOf;
    public final EliminationOrder order;

    /** The place of each variable in the order. */
    public final int[] ranks;

    Structure(Decomposition model) {
        Network network = model.network;
        parents = new int[network.size()][];
        Arrays.setAll(parents, network::parents);
        parts = connectedParts(parents);
        List<Factor> factors = model.factors();
        scopes = new int[factors.size()][];
        Arrays.setAll(scopes, factor -> factors.get(factor).scope());
        owners = new int[factors.size()];
        Arrays.setAll(owners, factor -> factors.get(factor).owner());
        factorsOf = transposed(scopes, model.sizes().length);
        order = EliminationOrder.find(model.sizes(), Arrays.asList(scopes));
        ranks = new int[factorsOf.length];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[order.variables()[rank]] = rank;
        }
    }

    /** Tells whether a decomposition of a network with the same arcs has these factors, whatever their sizes. */
    boolean fits(Decomposition model) {
        boolean same = model.sizes().length == ranks.length && model.factors().size() == scopes.length;
        for (int i = 0; same && i < scopes.length; i++) {
            Factor factor = model.factors().get(i);
            same = factor.owner() == owners[i] && Arrays.equals(factor.scope(), scopes[i]);
        }
        return same;
    }

    /** Returns the node that a variable is, or helps to decompose. */
    int nodeOf(int variable) {
        return variable < parents.length ? variable : owners[factorsOf[variable][0]];
    }

    private static int[][] transposed(int[][] scopes, int variables) {
        int[] counts = new int[variables];
        for (int[] scope : scopes) {
            for (int variable : scope) {
                counts[variable]++;
            }
        }
        int[][] factorsOf = new int[variables][];
        Arrays.setAll(factorsOf, variable -> new int[counts[variable]]);
        for (int factor = scopes.length - 1; factor >= 0; factor--) {
            for (int variable : scopes[factor]) {
                factorsOf[variable][--counts[variable]] = factor;
            }
        }
        return factorsOf;
    }

    private static int[] connectedParts(int[][] parents) {
        int[] links = new int[parents.length];
        Arrays.setAll(links, node -> node);
        for (int node = 0; node < parents.length; node++) {
            for (int parent : parents[node]) {
                int root = rootOf(links, parent);
                links[rootOf(links, node)] = root;
            }
        }
        int[] parts = new int[parents.length];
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
