package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/** Networks of nodes that are off or on, too large to enumerate. */
public final class LargeModels {
    private LargeModels() {}

    static int[] twos(int count) {
        return Collections.nCopies(count, 2).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }

    static Variable onOff(String name) {
        return Variable.of(name, "off", "on");
    }

    /** Returns the roots {@code c0, c1, ...}, each on with its prior, and their child {@code effect}. */
    static Network causes(IntToDoubleFunction prior, Table effect) {
        Network.Builder builder = Network.builder();
        List<String> causes = new ArrayList<>();
        for (int i = 0; i < effect.parentCount(); i++) {
            causes.add("c" + i);
            builder.add(onOff("c" + i), List.of(), 1 - prior.applyAsDouble(i), prior.applyAsDouble(i));
        }
        return builder.add(onOff("effect"), causes, effect).build();
    }

    /** Returns rare roots {@code c0, c1, ...} and noisy-ORs {@code s0, s1, ...}, each of some of them in any order. */
    public static Network twoLayers(Random random, int causes, int symptoms, int parents) {
        Network.Builder builder = Network.builder();
        for (int i = 0; i < causes; i++) {
            double prior = random.nextDouble(0.01, 0.05);
            builder.add(onOff("c" + i), List.of(), 1 - prior, prior);
        }
        for (int i = 0; i < symptoms; i++) {
            List<String> names = random.ints(0, causes)
                    .distinct()
                    .limit(parents)
                    .mapToObj(c -> "c" + c)
                    .toList();
            builder.add(
                    onOff("s" + i),
                    names,
                    noisyOr(0.01, random.doubles(parents, 0.1, 0.9).toArray()));
        }
        return builder.build();
    }

    /** Returns findings for {@link #twoLayers}: the first symptoms are on, and the next are off. */
    public static Findings symptoms(int on, int off) {
        Map<String, String> states = new LinkedHashMap<>();
        for (int i = 0; i < on + off; i++) {
            states.put("s" + i, i < on ? "on" : "off");
        }
        return Findings.of(states);
    }

    /** Returns a square of nodes {@code g0, g1, ...}, row after row, each a child of those above it and to its left. */
    public static Network grid(Random random, int side) {
        Network.Builder builder = Network.builder();
        for (int node = 0; node < side * side; node++) {
            List<String> parents = new ArrayList<>();
            if (node >= side) {
                parents.add("g" + (node - side));
            }
            if (node % side > 0) {
                parents.add("g" + (node - 1));
            }
            double[] cells = random.doubles(1L << parents.size(), 0.1, 0.9)
                    .flatMap(on -> DoubleStream.of(1 - on, on))
                    .toArray();
            builder.add(onOff("g" + node), parents, cells);
        }
        return builder.build();
    }

    /** Returns findings on the chosen nodes, at random. */
    public static Findings observing(Network network, Random random, IntPredicate chosen) {
        Map<String, String> states = new LinkedHashMap<>();
        for (int node = 0; node < network.size(); node++) {
            if (chosen.test(node)) {
                states.put(network.name(node), random.nextBoolean() ? "on" : "off");
            }
        }
        return Findings.of(states);
    }

    /** Returns a noisy-OR from the chance that the leak, and then each parent, turns it on. */
    static NoisyMaxTable noisyOr(double leak, double[] strengths) {
        double[][] rows = new double[strengths.length + 1][];
        for (int row = 0; row < rows.length; row++) {
            double on = row == 0 ? leak : strengths[row - 1];
            rows[row] = new double[] {1 - on, on};
        }
        return NoisyMaxTable.of(twos(strengths.length), 2, rows);
    }
}
