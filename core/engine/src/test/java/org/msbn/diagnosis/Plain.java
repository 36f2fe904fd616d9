package org.msbn.diagnosis;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;
import org.msbn.testing.Enumeration;

/** Small networks from text, and probabilities by enumeration. */
final class Plain {
    private Plain() {}

    /** Builds a network from lines of {@code name | states | parents | numbers}. */
    static Network network(String... nodes) {
        Network.Builder builder = Network.builder();
        for (String node : nodes) {
            String[] parts = node.split("\\|", -1);
            builder.add(
                    new Variable(parts[0].strip(), words(parts[1])),
                    words(parts[2]),
                    words(parts[3]).stream().mapToDouble(Double::parseDouble).toArray());
        }
        return builder.build();
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split(" ", -1)).filter(w -> !w.isEmpty()).toList();
    }

    /** Returns P(a, b | findings), by states of a and then of b: all 0 if the findings are impossible. */
    static double[][] joint(Network network, Findings findings, int a, int b) {
        double[][] joint = new double[network.states(a)][network.states(b)];
        double mass = Enumeration.mass(network, findings);
        Enumeration.forEachWorld(
                network, findings, (world, weight) -> joint[world[a]][world[b]] += mass == 0 ? 0 : weight / mass);
        return joint;
    }

    static double[] beliefs(Network network, Findings findings, int variable) {
        return Arrays.stream(joint(network, findings, variable, variable))
                .mapToDouble(Plain::sum)
                .toArray();
    }

    static <T> T any(Random random, T[] values) {
        return values[random.nextInt(values.length)];
    }

    static double sum(double[] values) {
        return Arrays.stream(values).sum();
    }

    static String state(Network network, int variable, int state) {
        return network.variable(variable).states().get(state);
    }

    /** Returns {@code a -1.2500, b -2.0000}. */
    static String text(List<Recommendation> recommendations) {
        return recommendations.stream()
                .map(r -> String.format(Locale.ROOT, "%s %.4f", r.node(), r.value()))
                .collect(Collectors.joining(", "));
    }
}
