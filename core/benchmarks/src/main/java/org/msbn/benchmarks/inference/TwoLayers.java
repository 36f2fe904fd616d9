package org.msbn.benchmarks.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;

/** Rare causes, and signs that are each a noisy-OR of some of them. The first signs are present, and the next absent. */
final class TwoLayers {
    private static final double LEAK = 0.01;

    /** The causes come first. */
    final Network network;

    final int[] states;

    private final int present;
    private final int absent;
    private final double[] priors;

    /** For each sign and cause, the probability that the cause alone brings the sign about. */
    private final double[][] strengths;

    TwoLayers(int causes, int signs, int causesOfEach, int present, int absent) {
        this.present = present;
        this.absent = absent;
        Random random = new Random(0);
        priors = random.doubles(causes, 0.001, 0.05).toArray();
        strengths = new double[signs][causes];
        Network.Builder builder = Network.builder();
        for (int cause = 0; cause < causes; cause++) {
            builder.add(ScaleCase.binary("c" + cause), List.of(), 1 - priors[cause], priors[cause]);
        }
        for (int sign = 0; sign < signs; sign++) {
            int[] parents =
                    random.ints(0, causes).distinct().limit(causesOfEach).toArray();
            double[][] rows = new double[causesOfEach + 1][];
            rows[0] = new double[] {1 - LEAK, LEAK};
            for (int i = 0; i < causesOfEach; i++) {
                double strength = random.nextDouble(0.1, 0.9);
                strengths[sign][parents[i]] = strength;
                rows[i + 1] = new double[] {1 - strength, strength};
            }
            builder.add(
                    ScaleCase.binary("s" + sign),
                    Arrays.stream(parents).mapToObj(cause -> "c" + cause).toList(),
                    NoisyMaxTable.of(ScaleCase.twos(causesOfEach), 2, rows));
        }
        network = builder.build();
        states = IntStream.range(-causes, signs)
                .map(sign -> sign < 0 || sign >= present + absent ? Findings.UNOBSERVED : sign < present ? 1 : 0)
                .toArray();
    }

    /** Returns the exact belief that a cause is there, without the engine. */
    double expected(int cause) {
        return mass(cause) / mass(-1);
    }

    /** Takes the causes in turn, keeping a weight for each set of the present signs that have come about so far. */
    private double mass(int certainCause) {
        double[] weights = new double[1 << present];
        weights[0] = 1;
        for (int sign = 0; sign < present; sign++) {
            bringAbout(weights, sign, LEAK);
        }
        for (int cause = 0; cause < priors.length; cause++) {
            double[] ifThere = weights.clone();
            double there = priors[cause];
            for (int sign = 0; sign < present + absent; sign++) {
                if (sign >= present) {
                    there *= 1 - strengths[sign][cause];
                } else if (strengths[sign][cause] > 0) {
                    bringAbout(ifThere, sign, strengths[sign][cause]);
                }
            }
            double notThere = cause == certainCause ? 0 : 1 - priors[cause];
            for (int set = 0; set < weights.length; set++) {
                weights[set] = notThere * weights[set] + there * ifThere[set];
            }
        }
        return weights[weights.length - 1];
    }

    private static void bringAbout(double[] weights, int sign, double probability) {
        for (int set = 0; set < weights.length; set++) {
            if ((set >> sign & 1) == 0) {
                weights[set | 1 << sign] += probability * weights[set];
                weights[set] *= 1 - probability;
            }
        }
    }
}
