package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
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

    private static void assertRefused(Network network, Findings findings, String ending) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> Analysis.of(Reasoner.compile(network), findings))
                .withMessageEndingWith(ending)
                .returns(ErrorCode.IMPOSSIBLE_EVIDENCE, MsbnException::code);
    }
}
