package org.msbn.benchmarks.inference;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Variable;

/**
 * A network of any size whose answer is known in closed form. All its nodes have the states no and yes.
 *
 * @param expected the belief that the target is yes, given the findings
 */
record ScaleCase(String title, Network network, Findings findings, String target, double expected) {
    static final double TOLERANCE = 1e-9;

    static Variable binary(String name) {
        return Variable.of(name, "no", "yes");
    }

    /** Computes the beliefs of every node, and returns how far the target's is from the closed form. */
    double error(Reasoner reasoner) {
        Posterior posterior = reasoner.given(findings);
        for (int node = 0; node < network.size(); node++) {
            posterior.belief(node, 0);
        }
        return Math.abs(posterior.belief(target, "yes") - expected);
    }

    /** Each node copies the one before it, with rare slips. The last is observed, and the first asked for. */
    static ScaleCase chain(int nodes) {
        double slip = 0.5 / nodes;
        Network.Builder builder = Network.builder().add(binary("n0"), List.of(), 0.5, 0.5);
        for (int i = 1; i < nodes; i++) {
            builder.add(binary("n" + i), List.of("n" + (i - 1)), 1 - slip, slip, slip, 1 - slip);
        }
        return new ScaleCase(
                String.format("chain of %,d nodes", nodes),
                builder.build(),
                Findings.of("n" + (nodes - 1), "yes"),
                "n0",
                (1 + Math.pow(1 - 2 * slip, nodes - 1)) / 2);
    }

    /** The first half of an even number of findings speak 999 to 1 for the class, the rest against; one is weaker. */
    static ScaleCase naiveBayes(int findings) {
        Network.Builder builder = Network.builder().add(binary("class"), List.of(), 0.5, 0.5);
        Map<String, String> states = new LinkedHashMap<>();
        for (int i = 0; i < findings; i++) {
            double wrong = i == findings - 1 ? 0.1 : 0.001;
            builder.add(binary("f" + i), List.of("class"), 1 - wrong, wrong, wrong, 1 - wrong);
            states.put("f" + i, i < findings / 2 ? "yes" : "no");
        }
        return new ScaleCase(
                String.format("naive Bayes with %,d findings", findings),
                builder.build(),
                Findings.of(states),
                "class",
                999.0 / (999 + 9));
    }

    /** The effect of many rare causes is observed, and the first cause asked for. */
    static ScaleCase noisyOr(int causes) {
        double prior = 1.0 / causes;
        double strength = 0.8;
        double leak = 0.01;
        Network.Builder builder = Network.builder();
        List<String> names = addRoots(builder, causes, prior);
        double[][] rows = new double[causes + 1][];
        for (int row = 0; row <= causes; row++) {
            rows[row] = row == 0 ? new double[] {1 - leak, leak} : new double[] {1 - strength, strength};
        }
        builder.add(binary("effect"), names, NoisyMaxTable.of(twos(causes), 2, rows));
        double restSilent = (1 - leak) * Math.pow(1 - prior * strength, causes - 1);
        return new ScaleCase(
                String.format("noisy-OR of %,d parents", causes),
                builder.build(),
                Findings.of("effect", "yes"),
                "c0",
                prior * (1 - restSilent * (1 - strength)) / (1 - restSilent * (1 - prior * strength)));
    }

    /** Each listed row has one parent alone at yes. The child is observed, and the first parent asked for. */
    static ScaleCase sparse(int parents, int listedRows) {
        double prior = 0.05;
        double listed = 0.9;
        double otherwise = 0.02;
        Network.Builder builder = Network.builder();
        List<String> names = addRoots(builder, parents, prior);
        Map<Integer, double[]> rows = new HashMap<>();
        for (int parent = 0; parent < listedRows; parent++) {
            rows.put(1 << (parents - 1 - parent), new double[] {1 - listed, listed});
        }
        builder.add(
                binary("child"), names, SparseTable.of(twos(parents), new double[] {1 - otherwise, otherwise}, rows));
        double gainOfOneRow = prior * Math.pow(1 - prior, parents - 1) * (listed - otherwise);
        return new ScaleCase(
                "sparse table of " + listedRows + " rows over " + parents + " parents",
                builder.build(),
                Findings.of("child", "yes"),
                "c0",
                (prior * otherwise + gainOfOneRow) / (otherwise + listedRows * gainOfOneRow));
    }

    private static List<String> addRoots(Network.Builder builder, int count, double prior) {
        List<String> names = IntStream.range(0, count).mapToObj(i -> "c" + i).toList();
        names.forEach(name -> builder.add(binary(name), List.of(), 1 - prior, prior));
        return names;
    }

    static int[] twos(int count) {
        return IntStream.generate(() -> 2).limit(count).toArray();
    }
}
