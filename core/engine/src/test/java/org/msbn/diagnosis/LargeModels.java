package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/** Networks of nodes that are off or on, too large to enumerate. */
final class LargeModels {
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
    static Network twoLayers(Random random, int causes, int symptoms, int parents) {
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
