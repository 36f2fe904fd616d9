package org.msbn.benchmarks.inference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/** A network and findings to estimate from. */
record EstimateCase(String title, Network network, Findings findings) {
    /** How strongly a node of a grid depends on the nodes above it and to its left. */
    enum Coupling {
        /** Each row of each table is drawn evenly from 0.05 to 1, and then scaled to sum to 1. */
        MILD,
        /** A node copies one of its parents, at random, and errs 3 times in 100. */
        COPYING,
        /** Each row of each table gives 0.95 or more to one state, at random. */
        SHARP;

        double[] row(Random random, int row, int parents) {
            double first = switch (this) {
                case MILD -> {
                    double second = random.nextDouble(0.05, 1);
                    yield 1 / (1 + second / random.nextDouble(0.05, 1));
                }
                case COPYING -> parents == 0 ? 0.5 : 0.97 - 0.94 * Integer.bitCount(row) / parents;
                case SHARP -> Math.abs(random.nextInt(2) - random.nextDouble(0.005, 0.05));
            };
            return new double[] {first, 1 - first};
        }
    }

    /** Returns a square grid with a finding on each node of its last row, by the toss of a coin, so they are unlikely. */
    static EstimateCase grid(int side, Coupling coupling) {
        Random random = new Random(side);
        Network shape = Grids.of(side, side, 2);
        Network.Builder builder = Network.builder();
        Map<String, String> findings = new LinkedHashMap<>();
        for (int node = 0; node < shape.size(); node++) {
            List<String> parents =
                    Arrays.stream(shape.parents(node)).mapToObj(shape::name).toList();
            double[] values = IntStream.range(0, 1 << parents.size())
                    .mapToObj(row -> coupling.row(random, row, parents.size()))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            builder.add(shape.variable(node), parents, values);
            if (node >= shape.size() - side) {
                findings.put(shape.name(node), "s" + random.nextInt(2));
            }
        }
        return new EstimateCase("grid " + side + " " + coupling, builder.build(), Findings.of(findings));
    }

    /** Returns 600 rare causes and 4,000 effects of 20 causes each, of which some are present and 200 absent. */
    static EstimateCase noisyOr(int present) {
        TwoLayers layers = new TwoLayers(600, 4000, 20, present, 200);
        return of("noisy-OR " + present, layers.network, layers.states);
    }

    static EstimateCase of(Competition entry) {
        Network network = entry.network();
        return of(entry.name(), network, entry.states(network));
    }

    private static EstimateCase of(String title, Network network, int[] states) {
        Map<String, String> findings = new LinkedHashMap<>();
        for (int node = 0; node < states.length; node++) {
            if (states[node] != Findings.UNOBSERVED) {
                findings.put(network.name(node), network.variable(node).states().get(states[node]));
            }
        }
        return new EstimateCase(title, network, Findings.of(findings));
    }
}
