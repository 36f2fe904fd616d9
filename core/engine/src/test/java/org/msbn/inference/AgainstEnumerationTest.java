package org.msbn.inference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.testing.Enumeration;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class AgainstEnumerationTest {
    static Stream<Arguments> seeds() {
        return IntStream.range(0, Integer.getInteger("msbn.seeds", 90))
                .boxed()
                .flatMap(seed -> Arrays.stream(Strategy.values()).map(strategy -> Arguments.of(seed, strategy)));
    }

    @ParameterizedTest(name = "seed {0}, {1}")
    @MethodSource("seeds")
    void everyAnswerIsRightThroughARunOfFindingsAndEdits(int seed, Strategy strategy) {
        Random random = new Random(seed * 7919L);
        Zeros zeros = List.of(Zeros.values()).get(seed % 3);
        Network network = RandomNetworks.of(random, 1 + seed % 8, zeros);
        Posterior posterior = strategy.compile(network).newPosterior();
        for (int step = 0; step < 25; step++) {
            int node = random.nextInt(network.size());
            int states = network.states(node);
            switch (random.nextInt(10)) {
                case 0 -> posterior.setFindings(RandomNetworks.findings(random, network, true));
                case 1 -> posterior.retract(node);
                case 2 -> posterior.setLikelihood(node, RandomNetworks.row(random, states, Zeros.ENTRIES));
                case 3 -> posterior.observe(node, random.nextInt(states));
                case 4 -> {
                    int[] parentSizes = network.table(node).parentSizes();
                    network = network.withTable(node, RandomNetworks.table(random, parentSizes, states, zeros));
                    posterior = posterior.reasoner().withTables(network).given(posterior.findings());
                }
                default -> changeFindingsInPlace(posterior, random);
            }
            check(posterior, random);
        }
    }

    /** Changes states and weights but not which nodes have findings, so that plans and messages are kept. */
    private static void changeFindingsInPlace(Posterior posterior, Random random) {
        Network network = posterior.network();
        for (int node = 0; node < network.size(); node++) {
            if (random.nextBoolean()) {
                if (posterior.observedState(node) >= 0) {
                    posterior.observe(node, random.nextInt(network.states(node)));
                } else if (posterior.findings().likelihoods().containsKey(network.name(node))) {
                    posterior.setLikelihood(node, RandomNetworks.row(random, network.states(node), Zeros.ENTRIES));
                }
            }
        }
    }

    /** Asks only some questions, in any order, so that some messages stay stale from one step to the next. */
    private static void check(Posterior posterior, Random random) {
        Network network = posterior.network();
        Findings findings = posterior.findings();
        Posterior fresh = posterior.reasoner().given(findings);
        double[][] expected = Enumeration.beliefs(network, findings);
        random.ints(random.nextInt(2 * network.size()), 0, network.size()).forEach(node -> {
            String what = network.name(node) + " given " + findings;
            assertArrayEquals(expected[node], posterior.beliefs(node), 1e-12, what);
            assertArrayEquals(fresh.beliefs(node), posterior.beliefs(node), "the last bits of " + what);
            assertEquals(Arrays.stream(expected[node]).sum() == 0, posterior.isImpossible(node), what);
        });
        if (random.nextInt(3) == 0) {
            double mass = Enumeration.mass(network, findings);
            double probability = mass == 0 ? 0 : mass / Enumeration.mass(network, Findings.none());
            assertEquals(mass == 0, posterior.isImpossible());
            assertEquals(Math.log(probability), posterior.logEvidenceProbability(), 1e-12);
            assertEquals(fresh.logEvidenceProbability(), posterior.logEvidenceProbability());
        }
    }
}
