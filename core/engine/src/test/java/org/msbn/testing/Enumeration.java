package org.msbn.testing;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/** Inference by visiting every combination of states: the obvious code that the fast code is tested against. */
public final class Enumeration {
    private Enumeration() {}

    /** Visits each combination of states that agrees with the findings, with the product of all tables and weights. */
    public static void forEachWorld(Network network, Findings findings, ObjDoubleConsumer<int[]> visitor) {
        forEachWorld(network, findings, IntStream.range(0, network.size()).toArray(), visitor);
    }

    /** Returns the sum of the product of all tables and weights, over the combinations that agree with the findings. */
    public static double mass(Network network, Findings findings) {
        double[] sum = {0};
        forEachWorld(network, findings, (world, weight) -> sum[0] += weight);
        return sum[0];
    }

    /** Returns each variable's posterior. It is all 0 in a connected part whose findings are impossible. */
    public static double[][] beliefs(Network network, Findings findings) {
        double[][] beliefs = new double[network.size()][];
        Arrays.setAll(beliefs, v -> new double[network.states(v)]);
        int[] parts = parts(network);
        for (int part : Arrays.stream(parts).distinct().toArray()) {
            int[] members = IntStream.range(0, parts.length)
                    .filter(v -> parts[v] == part)
                    .toArray();
            forEachWorld(network, findings, members, (world, weight) -> {
                for (int v : members) {
                    beliefs[v][world[v]] += weight;
                }
            });
        }
        for (double[] belief : beliefs) {
            double sum = Arrays.stream(belief).sum();
            Arrays.setAll(belief, s -> sum == 0 ? 0 : belief[s] / sum);
        }
        return beliefs;
    }

    private static int[] parts(Network network) {
        int[] parts = IntStream.range(0, network.size()).toArray();
        for (int v = 0; v < parts.length; v++) {
            for (int parent : network.parents(v)) {
                int from = parts[parent];
                int to = parts[v];
                Arrays.setAll(parts, u -> parts[u] == from ? to : parts[u]);
            }
        }
        return parts;
    }

    private static void forEachWorld(
            Network network, Findings findings, int[] members, ObjDoubleConsumer<int[]> visitor) {
        int[] observed = findings.statesIn(network);
        int[] world = Arrays.stream(observed).map(s -> Math.max(s, 0)).toArray();
        int[] free = Arrays.stream(members).filter(v -> observed[v] < 0).toArray();
        int carried;
        do {
            double weight = 1;
            for (int v : members) {
                int[] parentStates = network.parents(v);
                Arrays.setAll(parentStates, i -> world[parentStates[i]]);
                List<Double> likelihood = findings.likelihoods().get(network.name(v));
                weight *= network.table(v).distribution(parentStates)[world[v]];
                weight *= likelihood == null ? 1 : likelihood.get(world[v]);
            }
            visitor.accept(world, weight);
            for (carried = 0;
                    carried < free.length && ++world[free[carried]] == network.states(free[carried]);
                    carried++) {
                world[free[carried]] = 0;
            }
        } while (carried < free.length);
    }
}
