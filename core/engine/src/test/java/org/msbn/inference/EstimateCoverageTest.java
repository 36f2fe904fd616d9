package org.msbn.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.inference.sampling.Estimation;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Variable;

/** Estimates of networks with many loops and unlikely findings, against exact inference. */
@Tag("slow")
class EstimateCoverageTest {
    @ParameterizedTest(name = "proposal may grow: {0}")
    @ValueSource(booleans = {false, true})
    void nineIntervalsInTenHoldTheTruth(boolean mayGrow) {
        List<Double> beliefMisses = new ArrayList<>();
        List<Double> logMisses = new ArrayList<>();
        for (int seed = 0; seed < 20; seed++) {
            Random random = new Random(seed);
            Network network = tangled(random, seed % 4 == 0);
            Findings findings = unlikelyFindings(network);
            Posterior exact = Reasoner.compile(network).given(findings);
            Estimate estimate =
                    Estimate.of(network, findings, 0.03, mayGrow ? Estimation.MOST_CELLS : EstimateTest.SMALLEST);
            assertThat(exact.evidenceProbability()).isLessThan(1e-5);
            beliefMisses.addAll(misses(estimate, exact));
            double logError = estimate.logEvidenceProbabilityError();
            // An exact proposal gives this no error, and would show nothing about the weights.
            assertThat(mayGrow || logError > 0).isTrue();
            double distance = Math.abs(estimate.logEvidenceProbability() - exact.logEvidenceProbability());
            logMisses.add(distance / (logError + 1e-9));
        }
        assertThat(shareWithin(beliefMisses, 1)).isGreaterThanOrEqualTo(0.9);
        assertThat(shareWithin(logMisses, 1)).isGreaterThanOrEqualTo(0.9);
        assertThat(shareWithin(beliefMisses, 0.5)).as("errors are not padded").isLessThan(0.85);
    }

    @Test
    void causesOfManyNoisyOrFindingsAreFound() {
        Random random = new Random(0);
        Network.Builder builder = Network.builder();
        IntStream.range(0, 18).forEach(cause -> builder.add(binary("c" + cause), List.of(), 0.98, 0.02));
        Findings findings = Findings.none();
        for (int effect = 0; effect < 40; effect++) {
            double[][] rows = new double[6][];
            Arrays.setAll(rows, row -> coin(row == 0 ? 0.99 : random.nextDouble(0.2, 0.8)));
            List<String> causes = random.ints(0, 18)
                    .distinct()
                    .limit(5)
                    .mapToObj(c -> "c" + c)
                    .toList();
            builder.add(binary("e" + effect), causes, NoisyMaxTable.of(new int[] {2, 2, 2, 2, 2}, 2, rows));
            findings = effect < 25 ? findings.and("e" + effect, effect < 15 ? "s1" : "s0") : findings;
        }
        Network network = builder.build();
        Estimate estimate = Estimate.of(network, findings, 0.03, EstimateTest.SMALLEST);
        assertThat(estimate.logEvidenceProbabilityError()).isPositive();
        assertThat(misses(estimate, Reasoner.compile(network).given(findings))).allMatch(miss -> miss < 2);
    }

    @Test
    void aRegionThatLoopsTalkDownIsStillFound() {
        // Twelve switches are all alike, which a finding on each pair says. Every loop counts their lean once more.
        Network.Builder builder = Network.builder();
        Findings findings = Findings.none();
        for (int node = 0; node < 12; node++) {
            builder.add(binary("v" + node), List.of(), coin(0.52));
            for (int other = 0; other < node; other++) {
                String name = "differ" + other + "_" + node;
                builder.add(binary(name), List.of("v" + other, "v" + node), 1, 0, 0, 1, 0, 1, 1, 0);
                findings = findings.and(name, "s0");
            }
        }
        Estimate estimate = Estimate.of(builder.build(), findings, 0.02, EstimateTest.SMALLEST);
        assertThat(estimate.belief("v0", "s0")).isCloseTo(1 / (1 + Math.pow(0.48 / 0.52, 12)), within(0.02));
    }

    @Test
    void aGridOf20By20MatchesItsExactBeliefs() {
        Network grid = grid(20);
        Findings findings = lastRow(20);
        Estimate estimate = Estimate.of(grid, findings, 0.01);
        Posterior exact = Reasoner.compile(grid).given(findings);
        assertThat(estimate.logEvidenceProbabilityError()).isPositive();
        for (int node = 0; node < grid.size(); node++) {
            assertThat(estimate.beliefs(node)).containsExactly(exact.beliefs(node), within(0.01));
        }
    }

    @Test
    void aGridOf40By40ReportsSmallErrors() {
        Estimate estimate = Estimate.of(grid(40), lastRow(40), 0.01);
        assertThat(IntStream.range(0, 39 * 40).mapToDouble(node -> estimate.errors(node)[0]))
                .allMatch(error -> error > 0 && error < 0.01);
    }

    /** Returns the distance of each belief from the truth, in units of its error. One without error must be right. */
    private static List<Double> misses(Estimate estimate, Posterior exact) {
        List<Double> misses = new ArrayList<>();
        for (int node = 0; node < exact.network().size(); node++) {
            double distance = Math.abs(estimate.beliefs(node)[0] - exact.belief(node, 0));
            if (estimate.errors(node)[0] > 0) {
                misses.add(distance / estimate.errors(node)[0]);
            } else {
                assertThat(distance).isLessThan(1e-12);
            }
        }
        return misses;
    }

    private static double shareWithin(List<Double> misses, double most) {
        return (double) misses.stream().filter(miss -> miss <= most).count() / misses.size();
    }

    /** Returns 50 nodes of three parents each, with many rows near 0 or 1. */
    static Network tangled(Random random, boolean someZeros) {
        Network.Builder builder = Network.builder();
        for (int node = 0; node < 50; node++) {
            List<String> parents = random.ints(0, Math.max(node, 1))
                    .distinct()
                    .limit(Math.min(node, 3))
                    .mapToObj(parent -> "v" + parent)
                    .toList();
            double[] values = IntStream.range(0, 1 << parents.size())
                    .mapToObj(row -> coin(
                            someZeros && row > 1 && random.nextInt(6) == 0
                                    ? random.nextInt(2)
                                    : 1 / (1 + Math.exp(2 * random.nextGaussian()))))
                    .flatMapToDouble(Arrays::stream)
                    .toArray();
            builder.add(binary("v" + node), parents, values);
        }
        return builder.build();
    }

    /** Observes each of the last 15 nodes in the less likely of its possible states, given the findings before it. */
    static Findings unlikelyFindings(Network network) {
        Posterior posterior = Reasoner.compile(network).newPosterior();
        for (int node = network.size() - 15; node < network.size(); node++) {
            double first = posterior.belief(node, 0);
            int rarer = first < 0.5 ? 0 : 1;
            posterior.observe(node, posterior.belief(node, rarer) > 0 ? rarer : 1 - rarer);
        }
        return posterior.findings();
    }

    /** Each node mostly copies the one above it or the one to its left, so that findings reach far. */
    static Network grid(int side) {
        Network.Builder builder = Network.builder();
        builder.add(binary("v0"), List.of(), coin(0.6));
        for (int node = 1; node < side * side; node++) {
            String above = "v" + (node - side);
            String left = "v" + (node - 1);
            if (node < side || node % side == 0) {
                builder.add(binary("v" + node), List.of(node < side ? left : above), 0.95, 0.05, 0.1, 0.9);
            } else {
                builder.add(binary("v" + node), List.of(above, left), 0.95, 0.05, 0.6, 0.4, 0.45, 0.55, 0.05, 0.95);
            }
        }
        return builder.build();
    }

    static Findings lastRow(int side) {
        Findings findings = Findings.none();
        for (int column = 0; column < side; column++) {
            findings = findings.and("v" + (side * (side - 1) + column), "s" + (column / 3 % 2));
        }
        return findings;
    }

    private static Variable binary(String name) {
        return Variable.of(name, "s0", "s1");
    }

    private static double[] coin(double first) {
        return new double[] {first, 1 - first};
    }
}
