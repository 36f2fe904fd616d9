package org.msbn.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.testing.Enumeration;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class EstimateTest {
    /** Under this limit the smallest proposal is never enlarged. */
    static final Supervision SMALLEST_PROPOSAL = Supervision.NONE.withMemoryLimit(1);

    @ParameterizedTest
    @EnumSource
    void everyKindOfTableAndFindingAgreesWithEnumeration(Zeros zeros) {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Network network = RandomNetworks.small(random, zeros);
            Findings findings = RandomNetworks.findings(random, network, true);
            double mass = Enumeration.mass(network, findings);
            if (mass == 0) {
                assertThat(assertThrows(MsbnException.class, () -> Estimate.of(network, findings, 0.02))
                                .code())
                        .isEqualTo(ErrorCode.IMPOSSIBLE_EVIDENCE);
                continue;
            }
            Estimate estimate = SMALLEST_PROPOSAL.call(() -> Estimate.of(network, findings, 0.02));
            double[][] beliefs = Enumeration.beliefs(network, findings);
            for (int node = 0; node < beliefs.length; node++) {
                for (int state = 0; state < beliefs[node].length; state++) {
                    double error = estimate.errors(node)[state];
                    assertThat(error).isLessThanOrEqualTo(0.02);
                    assertThat(estimate.beliefs(node)[state])
                            .as("seed %d", seed)
                            .isCloseTo(beliefs[node][state], within(2.5 * error));
                }
            }
            assertThat(estimate.logEvidenceProbability())
                    .as("seed %d", seed)
                    .isCloseTo(
                            Math.log(mass / Enumeration.mass(network, Findings.none())),
                            within(2.5 * estimate.logEvidenceProbabilityError() + 1e-12));
        }
    }
}
