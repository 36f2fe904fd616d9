package org.msbn.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.sampling.Estimation;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;
import org.msbn.testing.Enumeration;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class EstimateTest {
    /** Under this bound on its tables the first proposal is never enlarged, so few are exact. */
    static final int SMALLEST = 1;

    @ParameterizedTest
    @EnumSource
    void everyKindOfTableAndFindingAgreesWithEnumeration(Zeros zeros) {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            Network network = RandomNetworks.small(random, zeros);
            Findings findings = RandomNetworks.findings(random, network, true);
            double mass = Enumeration.mass(network, findings);
            if (mass == 0) {
                assertFails(ErrorCode.IMPOSSIBLE_EVIDENCE, "impossible", () -> Estimate.of(network, findings, 0.05));
                continue;
            }
            Estimate estimate = Estimate.of(network, findings, 0.05, SMALLEST);
            double[][] beliefs = Enumeration.beliefs(network, findings);
            for (int node = 0; node < beliefs.length; node++) {
                for (int state = 0; state < beliefs[node].length; state++) {
                    double error = estimate.errors(node)[state];
                    assertThat(error).isLessThanOrEqualTo(0.05);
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

    @Test
    void anAnswerDependsOnTheQuestionAlone() {
        Network network = EstimateCoverageTest.tangled(new Random(1), true);
        Findings findings = EstimateCoverageTest.unlikelyFindings(network);
        Estimate first = Estimate.of(network, findings.andLikelihood("v1", 1, 3).andLikelihood("v2", 7, 2), 0.05);
        Estimate.of(network, Findings.none(), 0.05);
        Estimate again = Estimate.of(network, findings.andLikelihood("v2", 7, 2).andLikelihood("v1", 1, 3), 0.05);
        assertThat(again.logEvidenceProbability()).isEqualTo(first.logEvidenceProbability());
        for (int node = 0; node < network.size(); node++) {
            assertThat(again.beliefs(node)).isEqualTo(first.beliefs(node));
            assertThat(again.errors(node)).isEqualTo(first.errors(node));
        }
    }

    @Test
    void aStateThatWasNeverDrawnHasAnErrorUnlessItIsImpossible() {
        Network network = Network.builder()
                .add(Variable.of("Quake", "No", "Yes"), List.of(), 1 - 1e-9, 1e-9)
                .add(Variable.of("Wall", "Whole", "Cracked", "Molten"), List.of("Quake"), 1, 0, 0, 0, 1, 0)
                .build();
        Estimate estimate = Estimate.of(network, Findings.none(), 0.01);
        assertThat(estimate.belief("Wall", "Cracked")).isZero();
        assertThat(estimate.error("Wall", "Cracked")).isBetween(1e-9, 0.001);
        assertThat(estimate.error("Wall", "Whole")).isBetween(1e-9, 0.001);
        assertThat(estimate.error("Wall", "Molten")).isZero();
        assertThat(estimate.logEvidenceProbability()).isZero();
    }

    @Test
    void findingsTooUnlikelyForADoubleAreEstimated() {
        Network.Builder builder = Network.builder().add(Variable.of("Cause", "A", "B"), List.of(), 0.3, 0.7);
        Findings findings = Findings.none();
        for (int i = 0; i < 20; i++) {
            // The first ten favour one state by 10 to the 1000th, and the others undo that.
            double[] values = i < 10 ? new double[] {1, 1e-100, 1, 1e-200} : new double[] {1, 1e-200, 1, 1e-100};
            builder.add(Variable.of("Sign" + i, "No", "Yes"), List.of("Cause"), values);
            findings = findings.and("Sign" + i, "Yes");
        }
        Estimate estimate = Estimate.of(builder.build(), findings, 0.01);
        assertThat(estimate.belief("Cause", "A")).isCloseTo(0.3, within(0.01));
        assertThat(estimate.logEvidenceProbability()).isCloseTo(-3000 * Math.log(10), within(1e-6));
    }

    @Test
    void findingsThatNoSampleAgreesWithAreRefused() {
        // Seven pigeons cannot have six holes each to itself, and no small table shows that.
        Network.Builder builder = Network.builder();
        Findings findings = Findings.none();
        double[] shared = new double[6 * 6 * 2];
        Arrays.setAll(shared, cell -> (cell / 12 == cell / 2 % 6) == (cell % 2 == 1) ? 1 : 0);
        for (int pigeon = 0; pigeon < 7; pigeon++) {
            builder.add(Variable.of("p" + pigeon, "a", "b", "c", "d", "e", "f"), List.of(), 1, 1, 1, 1, 1, 1);
            for (int other = 0; other < pigeon; other++) {
                String name = "share" + other + pigeon;
                builder.add(Variable.of(name, "No", "Yes"), List.of("p" + other, "p" + pigeon), shared);
                findings = findings.and(name, "No");
            }
        }
        Network network = builder.build();
        Findings apart = findings;
        assertFails(
                ErrorCode.ESTIMATE_REFUSED,
                "no sample agreed with the findings",
                () -> Estimate.of(network, apart, 0.01, SMALLEST));
        assertFails(ErrorCode.IMPOSSIBLE_EVIDENCE, "impossible", () -> Estimate.of(network, apart, 0.01));
    }

    @Test
    void aToleranceOutOfReachIsRefusedEarly() {
        Network grid = EstimateCoverageTest.grid(4);
        assertFails(
                ErrorCode.ESTIMATE_REFUSED,
                "Ask for a larger tolerance",
                () -> Estimate.of(grid, EstimateCoverageTest.lastRow(4), 1e-7));
    }

    @Test
    void samplingStopsAtTheLimitOfWork() {
        Network grid = EstimateCoverageTest.grid(10);
        assertFails(
                ErrorCode.ESTIMATE_REFUSED,
                "too few effective samples",
                () -> Estimation.of(grid, EstimateCoverageTest.lastRow(10), 0.01, 10_000_000, SMALLEST));
    }

    @Test
    void aTinyMemoryLimitStillLeavesRoomToEstimate() {
        Network grid = EstimateCoverageTest.grid(6);
        Estimate estimate = Supervision.NONE
                .withMemoryLimit(1)
                .call(() -> Estimate.of(grid, EstimateCoverageTest.lastRow(6), 0.05));
        assertThat(estimate.error("v0", "s0")).isBetween(1e-9, 0.05);
    }

    @Test
    void aListenerHearsOfTheSamplingAndCanCancelIt() {
        Network grid = EstimateCoverageTest.grid(20);
        Supervision impatient = Supervision.NONE.withProgress((stage, done, total) -> !stage.contains("sampling"));
        assertFails(
                ErrorCode.CANCELLED,
                "operations of sampling",
                () -> impatient.run(() -> Estimate.of(grid, EstimateCoverageTest.lastRow(20), 0.001)));
    }

    @Test
    void badArgumentsAreNamed() {
        Network grid = EstimateCoverageTest.grid(2);
        for (double tolerance : new double[] {0, -0.1, 1, Double.NaN}) {
            assertFails(ErrorCode.INVALID_ARGUMENT, "tolerance", () -> Estimate.of(grid, Findings.none(), tolerance));
        }
        assertFails(ErrorCode.NOT_FOUND, "s7", () -> Estimate.of(grid, Findings.of("v1", "s7"), 0.1));
        assertFails(
                ErrorCode.INVALID_ARGUMENT,
                "\"v1\" has 2 states",
                () -> Estimate.of(grid, Findings.none().andLikelihood("v1", 1, 2, 3), 0.1));
        assertFails(
                ErrorCode.NOT_FOUND,
                "4 nodes",
                () -> Estimate.of(grid, Findings.none(), 0.1).errors(4));
    }

    private static void assertFails(ErrorCode code, String words, Executable call) {
        MsbnException failure = assertThrows(MsbnException.class, call);
        assertThat(failure).hasMessageContaining(words);
        assertThat(failure.code()).isEqualTo(code);
    }
}
