package org.msbn.benchmarks.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Network;
import org.msbn.testing.SharedFiles;

/** Networks that are too large as a whole. This module's tests have a heap of 4 GB. */
@Tag("slow")
class LargeQuestionsTest {
    @TestFactory
    Stream<DynamicTest> theCompetitionsKnownValues() {
        return Competition.in(SharedFiles.resolve("models/competition")).stream()
                .filter(Competition::isKnown)
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> {
                    Network network = each.network();
                    Posterior posterior = Reasoner.of(network).newPosterior();
                    posterior.observeAll(each.states(network));
                    assertThat(each.error(posterior)).isLessThan(Competition.TOLERANCE);
                }));
    }

    @Test
    void theCausesOfTwoLayersOfNoisyOrs() {
        TwoLayers model = new TwoLayers(600, 4000, 20, 12, 200);
        Posterior posterior = Reasoner.of(model.network).newPosterior();
        posterior.observeAll(model.states);
        double[][] beliefs = posterior.beliefsOf(IntStream.range(0, 600).toArray());
        IntStream.concat(IntStream.range(0, 10), IntStream.of(model.network.parents(600)))
                .forEach(cause ->
                        assertThat(beliefs[cause][1]).isCloseTo(model.expected(cause), withinPercentage(1e-9)));

        int sign = model.network.size() - 1;
        double present = posterior.belief(sign, 1);
        double before = posterior.logEvidenceProbability();
        posterior.observe(sign, 1);
        assertThat(Math.exp(posterior.logEvidenceProbability() - before)).isCloseTo(present, within(1e-12));
    }

    @Test
    void aLargeGridAnswersForItsCornerAndRefusesOnlyWhatIsTooLarge() {
        Network grid = Grids.of(40, 40, 2);
        Posterior posterior = Reasoner.of(grid).newPosterior();
        Posterior topRows = Reasoner.compile(Grids.of(5, 40, 2)).newPosterior();
        posterior.observe("r4c30", "s1");
        topRows.observe("r4c30", "s1");
        assertThat(posterior.beliefs("r4c39")).containsExactly(topRows.beliefs("r4c39"), within(1e-12));

        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() ->
                        posterior.beliefsOf(IntStream.range(0, grid.size()).toArray()))
                .matches(refusal -> refusal.code() == ErrorCode.ENGINE_TOO_LARGE)
                .withMessageMatching(".* has \\d\\d nodes: r\\d+c\\d+, .*MSBN_MAX_CONDITIONING_WORK.*");
        assertThat(posterior.beliefs("r2c2")).containsExactly(topRows.beliefs("r2c2"), within(1e-12));
    }
}
