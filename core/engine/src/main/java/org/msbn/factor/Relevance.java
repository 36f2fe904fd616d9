package org.msbn.factor;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.msbn.network.Network;

/**
 * Finds the nodes that a question depends on. A node is <i>barren</i> if nothing is known or asked of it or of any node
 * below it: its table then sums to 1 and can be left out. {@link Components} splits what remains, and {@link Reduction}
 * shrinks it.
 */
public final class Relevance {
    private Relevance() {}

    /**
     * Marks the nodes that are not barren. A node with a row of zeros never is, since its table rules something out.
     *
     * @param concerned the nodes that have a finding or are asked for
     */
    public static boolean[] notBarren(Decomposition model, IntPredicate concerned) {
        return reach(model.network.size(), node -> concerned.test(node) || model.hasRowOfZeros(node), model::parents);
    }

    /** Marks the chosen nodes and all their ancestors. */
    public static boolean[] withAncestors(Network network, IntPredicate chosen) {
        return reach(network.size(), chosen, network::parents);
    }

    /** Marks the chosen nodes and all their descendants. */
    public static boolean[] withDescendants(Network network, IntPredicate chosen) {
        return reach(network.size(), chosen, network::children);
    }

    /**
     * Marks the nodes whose tables can change the beliefs of a target, as Shachter's Bayes-ball does. An observed target
     * has none.
     *
     * @param observed the nodes whose state is known
     * @param weighed the nodes that have a likelihood
     */
    public static boolean[] requisiteTables(
            Decomposition model, int target, IntPredicate observed, IntPredicate weighed) {
        Network network = model.network;
        boolean[] kept = notBarren(model, observed.or(weighed).or(node -> node == target));
        // A walk from the target between unobserved nodes and the tables that have them. Table t is vertex nodes + t.
        int nodes = network.size();
        boolean[] reached = reach(
                2 * nodes,
                vertex -> vertex == target && !observed.test(target),
                vertex -> vertex < nodes
                        ? with(vertex, network.children(vertex))
                                .filter(table -> kept[table])
                                .map(table -> nodes + table)
                                .toArray()
                        : with(vertex - nodes, model.parents(vertex - nodes))
                                .filter(observed.negate())
                                .toArray());
        return Arrays.copyOfRange(reached, nodes, 2 * nodes);
    }

    /**
     * Marks the nodes whose findings, given all the others, can change the beliefs of a target. Any one of the other
     * findings can be retracted to no effect.
     */
    public static boolean[] requisiteFindings(
            Decomposition model, int target, IntPredicate observed, IntPredicate weighed) {
        boolean[] tables = requisiteTables(model, target, observed, weighed);
        boolean[] findings = new boolean[tables.length];
        findings[target] = observed.test(target);
        for (int table = 0; table < tables.length; table++) {
            if (tables[table]) {
                with(table, model.parents(table)).filter(observed.or(weighed)).forEach(node -> findings[node] = true);
            }
        }
        return findings;
    }

    /** Returns the network of some nodes, in the order given. All their parents must be among them. */
    public static Network partOf(Network network, int[] nodes) {
        Network.Builder part = Network.builder();
        for (int node : nodes) {
            part.add(
                    network.variable(node),
                    network.scale(node),
                    IntStream.of(network.parents(node)).mapToObj(network::name).toList(),
                    network.table(node));
        }
        return part.build();
    }

    private static IntStream with(int node, int[] others) {
        return IntStream.concat(IntStream.of(node), IntStream.of(others));
    }

    private static boolean[] reach(int nodes, IntPredicate chosen, IntFunction<int[]> neighbours) {
        boolean[] reached = new boolean[nodes];
        int[] queue = new int[nodes];
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            if (chosen.test(node)) {
                reached[node] = true;
                queue[count++] = node;
            }
        }
        for (int next = 0; next < count; next++) {
            for (int neighbour : neighbours.apply(queue[next])) {
                if (!reached[neighbour]) {
                    reached[neighbour] = true;
                    queue[count++] = neighbour;
                }
            }
        }
        return reached;
    }
}
