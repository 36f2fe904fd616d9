package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.diagnosis.Label.FIXOBS;
import static org.msbn.diagnosis.Label.FIXUNOBS;
import static org.msbn.diagnosis.Label.HYPOTHESIS;
import static org.msbn.diagnosis.Label.INFORMATIONAL;
import static org.msbn.diagnosis.Label.PROBLEM;
import static org.msbn.diagnosis.Label.UNFIXABLE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

/** The fixed numbers are MSBN3's own answers. */
class ValueOfInformationTest {
    private static final Network CHAIN = Plain.network(
            "a | y n | | 0.2 0.8",
            "b | y n | a | 0.9 0.1 0.3 0.7",
            "c | p q r | b | 0.5 0.5 0 0.1 0.2 0.7",
            "d | y n | a | 0.6 0.4 0.1 0.9");

    private static Recommender recommender(Network network, Map<String, Label> labels) {
        Map<String, Role> roles = new HashMap<>();
        labels.forEach((node, label) -> roles.put(node, Role.of(label)));
        return Recommender.of(Reasoner.compile(network), roles);
    }

    @Test
    void ranksTheTestsOfAChain() {
        Recommender chain = recommender(CHAIN, Map.of("a", HYPOTHESIS, "b", INFORMATIONAL, "c", INFORMATIONAL));
        assertThat(Plain.text(chain.byEntropy(Findings.none()))).isEqualTo("b 0.2923, c 0.1730");
        assertThat(Plain.text(chain.byDivergence(Findings.none()))).isEqualTo("c 1.5774, b 0.5167");
        assertThat(Plain.text(chain.byEntropy(Findings.of("c", "q")))).isEqualTo("b 0.2750, c 0.0000");
        assertThat(Plain.text(chain.byEntropy(Findings.of("a", "y")))).isEqualTo("c 0.0000, b 0.0000");
    }

    @Test
    void impossibleFindingsGiveZeroForEachNode() {
        Recommender chain = recommender(CHAIN, Map.of("a", HYPOTHESIS, "c", INFORMATIONAL, "d", INFORMATIONAL));
        assertThat(chain.byDivergence(Findings.of("b", "y").and("c", "r")))
                .containsExactly(new Recommendation("d", 0), new Recommendation("c", 0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            other         | b 0.2923           | b 0.5167
            Hypothesis    | b 0.2923           | b 0.5167
            hypothesis    | b 0.3517           | b 1.0265
            informational | b 0.2923, d 0.2082 | b 0.5167, d 0.3969
            problem       | b 0.2923, d 0.2082 | b 0.5167, d 0.3969
            fixobs        | b 0.2923           | b 0.5167, d 0.3969
            fixunobs      | b 0.2923           | b 1.0265
            unfixable     | b 0.2923           | b 0.5167, d 0.3969
            configuration | b 0.2923           | b 0.5167
            """)
    void eachLabelHasItsMeaning(String label, String entropy, String divergence) {
        Recommender chain = recommender(CHAIN, Map.of("a", HYPOTHESIS, "b", INFORMATIONAL, "d", Label.of(label)));
        assertThat(Plain.text(chain.byEntropy(Findings.none()))).isEqualTo(entropy);
        assertThat(Plain.text(chain.byDivergence(Findings.none()))).isEqualTo(divergence);
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            2, p q r, 0.2 0.5 0.3, 0.9 0.1 0.3 0.7 0.6 0.4, 0.271297350291802
            4, p q r, 0.2 0.5 0.3, 0.9 0.1 0.3 0.7 0.6 0.4, -0.0825510824983803
            2, y n,   0.2 0.8,     0.3 0.7 0.3 0.7,         0
            4, y n,   0.2 0.8,     0.3 0.7 0.3 0.7,         0.646861690143058
            2, y n,   0.2 0.8,     1 0 0.5 0.5,             Infinity
            4, y n,   0.2 0.8,     1 0 0 1,                 0.500402423538188
            2, p q r, 0.2 0.8 0,   0.9 0.1 0.3 0.7 0.6 0.4, 0.292274154021449
            4, p q r, 0.2 0.8 0,   0.9 0.1 0.3 0.7 0.6 0.4, 0.516662762149755
            """)
    void oneHypothesisAndOneTest(int type, String states, String prior, String table, double expected) {
        Recommender pair = recommender(
                Plain.network("h |" + states + "| |" + prior, "x | y n | h |" + table),
                Map.of("h", HYPOTHESIS, "x", INFORMATIONAL));
        List<Recommendation> found = type == 2 ? pair.byEntropy(Findings.none()) : pair.byDivergence(Findings.none());
        assertThat(found.get(0).value()).isCloseTo(expected, within(expected == 0 ? 0 : 1e-14));
    }

    @Test
    void roundingDoesNotDecideBetweenEquals() {
        Network twins = Plain.network(
                "h | y n | | 0.3 0.7",
                "x | p q r | h | 0.1 0.2 0.7 0.3 0.6 0.1",
                "y | p q r | h | 0.7 0.1 0.2 0.1 0.3 0.6",
                "z | p q r | h | 0.2 0.7 0.1 0.6 0.1 0.3");
        Recommender recommender =
                recommender(twins, Map.of("h", HYPOTHESIS, "x", INFORMATIONAL, "y", PROBLEM, "z", INFORMATIONAL));
        assertThat(recommender.byEntropy(Findings.none()))
                .extracting(Recommendation::node)
                .containsExactly("z", "y", "x");
    }

    @Test
    void needsAHypothesisAndThenATest() {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> recommender(CHAIN, Map.of()).byEntropy(Findings.none()))
                .returns(ErrorCode.NO_HYPOTHESIS, MsbnException::code);
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> recommender(CHAIN, Map.of("a", HYPOTHESIS)).byEntropy(Findings.none()))
                .withMessageContaining("informational or problem")
                .returns(ErrorCode.NOTHING_TO_OBSERVE, MsbnException::code);
    }

    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void valuesMatchTheFormulas(long seed) {
        Random random = new Random(seed);
        Network network = RandomNetworks.of(random, 6, Plain.any(random, Zeros.values()));
        Findings findings = RandomNetworks.findings(random, network, true);
        Map<String, Label> labels = new HashMap<>(Map.of("v0", HYPOTHESIS, "v1", INFORMATIONAL));
        network.variables().forEach(v -> labels.putIfAbsent(v.name(), Plain.any(random, Label.values())));
        Recommender recommender = recommender(network, labels);
        for (boolean entropy : List.of(true, false)) {
            Set<Label> hypotheses = entropy ? Set.of(HYPOTHESIS) : Set.of(HYPOTHESIS, FIXUNOBS);
            Set<Label> tests =
                    entropy ? Set.of(INFORMATIONAL, PROBLEM) : Set.of(INFORMATIONAL, PROBLEM, FIXOBS, UNFIXABLE);
            List<Recommendation> found = entropy ? recommender.byEntropy(findings) : recommender.byDivergence(findings);
            assertThat(found).hasSize((int)
                    labels.values().stream().filter(tests::contains).count());
            double previous = Double.POSITIVE_INFINITY;
            for (Recommendation test : found) {
                double expected = 0;
                for (String node : labels.keySet()) {
                    if (hypotheses.contains(labels.get(node))
                            && !findings.states().containsKey(node)
                            && !findings.states().containsKey(test.node())) {
                        expected += formula(
                                entropy,
                                Plain.joint(network, findings, network.indexOf(node), network.indexOf(test.node())));
                    }
                }
                assertThat(test.value()).isCloseTo(expected, within(1e-10)).isLessThanOrEqualTo(previous + 1e-10);
                previous = test.value();
            }
        }
    }

    private static double formula(boolean entropy, double[][] joint) {
        double value = 0;
        for (double[] h : joint) {
            for (int x = 0; x < h.length; x++) {
                double test = 0;
                for (double[] k : joint) {
                    test += k[x];
                    if (entropy && h[x] > 0 && Plain.sum(k) > 0) {
                        value += h[x] * Plain.sum(k) * Math.log((h[x] / Plain.sum(h)) / (k[x] / Plain.sum(k)));
                    }
                }
                if (!entropy && h[x] > 0) {
                    value += Plain.sum(h) * h[x] / test * Math.log(h[x] / test / test);
                }
            }
        }
        return value;
    }
}
