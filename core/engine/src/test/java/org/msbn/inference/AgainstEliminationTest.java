package org.msbn.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/** Connected networks that reach what small ones do not: matrix products, mended assignments and wide messages. */
class AgainstEliminationTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("msbn.seeds", 16));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void largeCliques(int seed) {
        Random random = new Random(seed * 7919L);
        double zeros = seed % 4 * 0.22;
        Network network = connected(random, 13, 8, 13, () -> random.nextDouble() < zeros ? 0 : random.nextDouble());
        checkRun(network, random, 0.1, 3);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void findingsThatTurnImpossibleAndBackInPartsThatAQueryDoesNotNeed(int seed) {
        Random random = new Random(seed * 7919L);
        Network network = connected(random, 24, 5, 3, () -> random.nextInt(5) < 3 ? 0 : random.nextDouble());
        checkRun(network, random, 0.3, 30);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void numbersAcrossTheWholeRangeOfADouble(int seed) {
        Random random = new Random(seed * 7919L);
        int digits = 40 * (1 + seed % 8);
        Network network = connected(
                random, 14, 4, 5, () -> random.nextInt(6) == 0 ? 0 : Math.pow(10, -digits * random.nextDouble()));
        checkRun(network, random, 0.5, 12);
    }

    /** Each node has up to three parents among the {@code reach} before it, and each row has one entry of 1. */
    static Network connected(Random random, int nodes, int mostStates, int reach, DoubleSupplier entry) {
        Network.Builder builder = Network.builder();
        int[] sizes = random.ints(nodes, 2, mostStates + 1).toArray();
        for (int node = 0; node < nodes; node++) {
            int[] parents = node == 0
                    ? new int[0]
                    : random.ints(3, Math.max(0, node - reach), node).distinct().toArray();
            int rows = Arrays.stream(parents).map(parent -> sizes[parent]).reduce(1, (a, b) -> a * b);
            double[] values = new double[rows * sizes[node]];
            Arrays.setAll(values, cell -> entry.getAsDouble());
            for (int row = 0; row < rows; row++) {
                values[row * sizes[node] + random.nextInt(sizes[node])] = 1;
            }
            builder.add(
                    new Variable("v" + node, names("s", IntStream.range(0, sizes[node]))),
                    names("v", Arrays.stream(parents)),
                    values);
        }
        return builder.build();
    }

    private static List<String> names(String prefix, IntStream numbers) {
        return numbers.mapToObj(number -> prefix + number).toList();
    }

    /** Starts from possible findings, and changes one at a time; a change that made them impossible is undone next. */
    private static void checkRun(Network network, Random random, double observedShare, int steps) {
        List<Posterior> posteriors = Arrays.stream(Strategy.values())
                .map(strategy -> strategy.compile(network).newPosterior())
                .toList();
        int[] states = new int[network.size()];
        Arrays.fill(states, Findings.UNOBSERVED);
        List<Integer> observed = new ArrayList<>();
        for (int node = 0; node < states.length; node++) {
            if (node == states.length - 1 || random.nextDouble() < observedShare) {
                do {
                    states[node] = random.nextInt(network.states(node));
                    posteriors.get(0).observeAll(states);
                } while (posteriors.get(0).isImpossible());
                observed.add(node);
            }
        }
        for (int step = 0; step < steps; step++) {
            int[] changed = states.clone();
            int node = observed.get(random.nextInt(observed.size()));
            changed[node] = random.nextInt(network.states(node));
            posteriors.forEach(posterior -> posterior.observeAll(changed));
            if (check(posteriors, random.nextInt(states.length), step % 4 == 2)) {
                states = changed;
            }
        }
    }

    private static boolean check(List<Posterior> posteriors, int node, boolean withProbability) {
        Findings findings = posteriors.get(0).findings();
        double[] logs = PlainElimination.logMasses(posteriors.get(0).network(), findings, node);
        double total = PlainElimination.logSum(logs);
        boolean possible = total != Double.NEGATIVE_INFINITY;
        double[] expected = Arrays.stream(logs)
                .map(log -> possible ? Math.exp(log - total) : 0)
                .toArray();
        for (Posterior posterior : posteriors) {
            double[] beliefs = posterior.beliefs(node);
            for (int state = 0; state < beliefs.length; state++) {
                assertEquals(expected[state], beliefs[state], 1e-9 * expected[state] + 1e-300, findings::toString);
            }
            assertArrayEquals(posterior.reasoner().given(findings).beliefs(node), beliefs, "the last bits");
            assertEquals(!possible, posterior.isImpossible());
            if (withProbability) {
                assertEquals(total, posterior.logEvidenceProbability(), 1e-9);
                checkCells(posterior, node, expected);
            }
        }
        return possible;
    }

    /** The expected counts of a state add up to its belief, and each is its cell times the cell's derivative. */
    private static void checkCells(Posterior posterior, int node, double[] beliefs) {
        double[][] counts = posterior.newCells();
        double[][] derivatives = posterior.newCells();
        posterior.addExpectedCounts(1, counts);
        posterior.derivatives(derivatives);
        double[] cells = posterior.network().table(node).expanded().toArray();
        double[] sums = new double[beliefs.length];
        for (int cell = 0; cell < cells.length; cell++) {
            sums[cell % sums.length] += counts[node][cell];
            if (cells[cell] >= Double.MIN_NORMAL) {
                assertEquals(counts[node][cell], cells[cell] * derivatives[node][cell], 1e-12);
            }
        }
        assertArrayEquals(beliefs, sums, 1e-9);
    }
}
