package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.inference.Supervision;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Variable;
import org.msbn.testing.Enumeration;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class ConflictsTest {
    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theConflictIsAMinimalImpossiblePart(long seed) {
        Random random = new Random(seed * 7919);
        Network network;
        Findings findings;
        do {
            network = RandomNetworks.of(random, 6, Zeros.ROWS);
            findings = RandomNetworks.findings(random, network, true);
        } while (Enumeration.mass(network, findings) > 0);
        Posterior posterior = Reasoner.compile(network).given(findings);

        Findings conflict = Conflicts.find(posterior).orElseThrow();

        assertThat(posterior.findings()).isEqualTo(findings);
        assertThat(findings.states()).containsAllEntriesOf(conflict.states());
        assertThat(findings.likelihoods()).containsAllEntriesOf(conflict.likelihoods());
        assertThat(Enumeration.mass(network, conflict)).isZero();
        for (String node : Subsets.nodes(conflict)) {
            assertThat(Enumeration.mass(network, conflict.without(node))).isPositive();
        }
    }

    @Test
    void theErrorNamesOnlyTheFindingsInConflict() {
        Network network = Plain.network("a | y n | | 0.5 0.5", "b | p q r | a | 1 0 0 0.5 0.5 0", "c | y n | | 1 1");
        Findings innocent = Findings.of("c", "y").and("a", "y");
        assertThat(Conflicts.find(Reasoner.compile(network).given(innocent))).isEmpty();
        assertRefused(network, innocent.and("b", "q"), "cannot hold together: a = y, b = q.");
        assertRefused(network, innocent.andLikelihood("b", 0, 2, 1), "together: a = y, b = (0.0, 2.0, 1.0).");
        assertRefused(network, Findings.of("c", "y").and("b", "r"), "rules out b = r.");
        assertRefused(Plain.network("c | y n | | 0 0"), Findings.of("c", "y"), "a row of zeros.");
    }

    /** An effect that no leak explains, whose causes are all absent. Every third cause can have no effect. */
    private static Posterior unexplainedEffect(int causes) {
        Network.Builder network = Network.builder();
        List<String> names = IntStream.range(0, causes).mapToObj(i -> "c" + i).toList();
        double[][] rows = new double[causes + 1][];
        rows[0] = new double[] {1, 0};
        for (int i = 0; i < causes; i++) {
            network.add(Variable.of(names.get(i), "no", "yes"), List.of(), 0.7, 0.3);
            rows[i + 1] = i % 3 == 0 ? rows[0] : new double[] {0.2, 0.8};
        }
        int[] sizes = names.stream().mapToInt(name -> 2).toArray();
        network.add(Variable.of("effect", "no", "yes"), names, NoisyMaxTable.of(sizes, 2, rows));
        Posterior posterior = Reasoner.compile(network.build()).given(Findings.of("effect", "yes"));
        names.forEach(name -> posterior.observe(name, "no"));
        posterior.setLikelihood("c1", 3, 0);
        return posterior;
    }

    @Test
    void aConflictOfHundredsOfFindingsIsMinimalToo() {
        Posterior posterior = unexplainedEffect(300);
        Findings expected = posterior.findings();
        for (int i = 0; i < 300; i += 3) {
            expected = expected.without("c" + i);
        }

        assertThat(Conflicts.find(posterior)).contains(expected);
    }

    @ParameterizedTest(name = "seed {0}")
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void ofLargeConflictsThatOverlapOneIsNamed(long seed) {
        Random random = new Random(seed * 7919);
        Network.Builder network = Network.builder();
        Map<String, String> states = new HashMap<>();
        List<Set<String>> conflicts = new ArrayList<>();
        for (int effect = 0; effect < 2; effect++) {
            // They share the last causes, so the search meets those before it has chosen between the two.
            List<String> causes = IntStream.concat(
                            IntStream.range(25 * effect, 25 * effect + 25), IntStream.range(50, 70))
                    .mapToObj(i -> "c" + i)
                    .toList();
            double[][] rows = new double[causes.size() + 1][];
            Arrays.setAll(rows, row -> new double[] {1, row == 0 ? 0 : Math.pow(10, -random.nextInt(30))});
            int[] sizes = causes.stream().mapToInt(name -> 2).toArray();
            network.add(Variable.of("e" + effect, "no", "yes"), causes, NoisyMaxTable.of(sizes, 2, rows));
            states.put("e" + effect, "yes");
            conflicts.add(new HashSet<>(causes));
            conflicts.get(effect).add("e" + effect);
        }
        for (int cause = 0; cause < 70; cause++) {
            network.add(Variable.of("c" + cause, "no", "yes"), List.of(), 0.7, 0.3);
            states.put("c" + cause, "no");
        }

        Findings conflict = Conflicts.find(Reasoner.of(network.build()).given(Findings.of(states)))
                .orElseThrow();

        assertThat(conflicts).contains(conflict.states().keySet());
    }

    @Test
    void theSearchStopsAtATimeLimitAndLeavesThePosteriorAsItWas() {
        Posterior posterior = unexplainedEffect(30);
        Findings findings = posterior.findings();
        assertThat(posterior.isImpossible()).isTrue();

        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() ->
                        Supervision.NONE.withTimeLimit(Duration.ofNanos(1)).call(() -> Conflicts.find(posterior)))
                .returns(ErrorCode.CANCELLED, MsbnException::code);
        assertThat(posterior.findings()).isEqualTo(findings);
    }

    private static void assertRefused(Network network, Findings findings, String ending) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> Analysis.of(Reasoner.compile(network), findings))
                .withMessageEndingWith(ending)
                .returns(ErrorCode.IMPOSSIBLE_EVIDENCE, MsbnException::code);
    }
}
