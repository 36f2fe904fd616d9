package org.msbn.continuous;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.network.Findings;

/** Random linear Gaussian models against their closed forms. */
class LinearGaussianTest {
    private static final int NODES = 6;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("msbn.seeds", 4));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void withoutFindings(long seed) {
        new Gaussian(new Random(seed)).check();
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void withAFindingThreeDeviationsOut(long seed) {
        var random = new Random(1000 + seed);
        var model = new Gaussian(random);
        model.observe(NODES - 1, random.nextBoolean() ? 3 : -3);
        model.observe(random.nextInt(NODES - 1), random.nextGaussian());
        model.check();
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void withASensorTwentyTimesAsSharpAsThePrior(long seed) {
        var random = new Random(2000 + seed);
        var model = new Gaussian(random);
        int sensed = random.nextInt(NODES);
        double[] weights = new double[NODES];
        weights[sensed] = 1;
        model.add(0, weights, Math.sqrt(model.covariance[sensed][sensed]) / 20);
        model.observe(NODES, seed % 2 == 0 ? 3 : random.nextGaussian());
        model.check();
    }

    /** A model, and the mean and covariance of its nodes given the findings. */
    private static final class Gaussian {
        private final double[] mean = new double[NODES + 1];
        private final double[][] covariance = new double[NODES + 1][NODES + 1];
        private final List<String> lines = new ArrayList<>();
        private Findings findings = Findings.none();
        private double logDensity;

        Gaussian(Random random) {
            for (int node = 0; node < NODES; node++) {
                double[] weights = new double[node];
                for (int arcs = node == 0 ? 0 : random.nextInt(4); arcs > 0; arcs--) {
                    weights[random.nextInt(node)] = random.nextDouble(0.3, 1.5) * (random.nextBoolean() ? 1 : -1);
                }
                add(random.nextDouble(-10, 10), weights, random.nextDouble(0.5, 2));
            }
        }

        void add(double shift, double[] weights, double noise) {
            int node = lines.size();
            StringBuilder sum = new StringBuilder().append(shift);
            mean[node] = shift;
            covariance[node][node] = noise * noise;
            for (int parent = 0; parent < node; parent++) {
                sum.append(weights[parent] == 0 ? "" : " + " + weights[parent] + " * X" + parent);
                mean[node] += weights[parent] * mean[parent];
                for (int other = 0; other < node; other++) {
                    covariance[node][other] += weights[parent] * covariance[parent][other];
                    covariance[other][node] = covariance[node][other];
                    covariance[node][node] += weights[parent] * weights[other] * covariance[parent][other];
                }
            }
            lines.add("X" + node + ": NORMAL(" + sum + ", " + noise + ")");
        }

        void observe(int node, double deviations) {
            double[] with = covariance[node].clone();
            double offset = deviations * Math.sqrt(with[node]);
            findings = findings.andNumber("X" + node, mean[node] + offset);
            logDensity -= (deviations * deviations + Math.log(2 * Math.PI * with[node])) / 2;
            for (int i = 0; i < with.length; i++) {
                mean[i] += with[i] / with[node] * offset;
                for (int j = 0; j < with.length; j++) {
                    covariance[i][j] -= with[i] * with[j] / with[node];
                }
            }
        }

        void check() {
            Answers answers = Answers.of(Models.of(lines.toArray(String[]::new)), findings);
            for (int node = 0; node < lines.size(); node++) {
                if (!findings.numbers().containsKey("X" + node)) {
                    Models.assertNormal(mean[node], Math.sqrt(covariance[node][node]), answers.statistics(node));
                }
            }
            assertEquals(logDensity, answers.logEvidence(), 0.01);
        }
    }
}
