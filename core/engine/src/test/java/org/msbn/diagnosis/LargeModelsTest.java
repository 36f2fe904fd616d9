package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.diagnosis.LargeModels.causes;
import static org.msbn.diagnosis.LargeModels.noisyOr;
import static org.msbn.diagnosis.LargeModels.onOff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

/** Answers with a closed form, where a table over a family would not fit or a product would underflow. */
@Tag("slow")
class LargeModelsTest {
    private static List<String> on(Scenario scenario) {
        return scenario.states().keySet().stream()
                .filter(node -> scenario.states().get(node).equals("on"))
                .toList();
    }

    @Test
    void oneOfAThousandRareCausesExplainsANoisyOr() {
        double[] strengths = new Random(1).doubles(1000, 0.1, 0.8).toArray();
        strengths[617] = 0.9;
        Reasoner reasoner = Reasoner.compile(causes(i -> 0.01, noisyOr(0.001, strengths)));

        assertThat(on(Analysis.of(reasoner, Findings.of("effect", "on")).mostProbable()))
                .containsExactly("c617", "effect");
        assertThat(on(Analysis.of(reasoner, Findings.of("effect", "off")).mostProbable()))
                .isEmpty();
        assertThat(on(Analysis.of(reasoner, Findings.none()).mostProbable())).isEmpty();
    }

    @Test
    void causesAtEvenOddsAreAllOn() {
        double[] strengths = new Random(1).doubles(300, 0.001, 0.01).toArray();
        Reasoner reasoner = Reasoner.compile(causes(i -> 0.5, noisyOr(0, strengths)));

        assertThat(on(Analysis.of(reasoner, Findings.of("effect", "on")).mostProbable()))
                .hasSize(301);
        assertThat(on(Analysis.of(reasoner, Findings.none()).mostProbable())).isEmpty();
    }

    @Test
    void severalWeakCausesExplainANoisyOrTogether() {
        double[] strengths = new double[300];
        Arrays.fill(strengths, 0.02);
        Analysis analysis =
                Analysis.of(Reasoner.compile(causes(i -> 0.48, noisyOr(0, strengths))), Findings.of("effect", "on"));
        double[] scores = IntStream.rangeClosed(0, 300)
                .mapToDouble(k -> k * Math.log(0.48) + (300 - k) * Math.log(0.52) + Math.log(1 - Math.pow(0.98, k)))
                .toArray();
        double evidence = Math.log(1 - Math.pow(1 - 0.48 * 0.02, 300));

        Scenario best = analysis.mostProbable();

        assertThat(on(best)).hasSizeGreaterThan(5);
        assertThat(best.logProbability()).isCloseTo(Arrays.stream(scores).max().orElseThrow() - evidence, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"0.01, 0.9", "0.0001, 0.01"})
    void noSingleChangeImprovesOnTheExplanationOfManyLikelyCauses(double weakest, double strongest) {
        Random random = new Random(2);
        double[] priors = random.doubles(400, 0.05, 0.95).toArray();
        Network network = causes(
                i -> priors[i],
                noisyOr(0.01, random.doubles(400, weakest, strongest).toArray()));
        Analysis analysis = Analysis.of(Reasoner.compile(network), Findings.of("effect", "on"));

        Scenario best = analysis.mostProbable();

        for (int i = 0; i < priors.length; i++) {
            Map<String, String> changed = new LinkedHashMap<>(best.states());
            changed.compute("c" + i, (node, state) -> state.equals("on") ? "off" : "on");
            assertThat(analysis.jointBelief(changed)).isLessThan(best.probability());
        }
    }

    @Test
    void symptomsThatShareDozensOfCausesInAnyOrderAreExplained() {
        Network network = LargeModels.twoLayers(new Random(4), 60, 6, 40);
        Findings findings = Findings.none();
        for (int i = 0; i < 6; i++) {
            findings = findings.and("s" + i, "on");
        }
        Reasoner reasoner = Reasoner.compile(network, 10_000_000);

        Scenario best = Analysis.of(reasoner, findings).mostProbable();

        // Each cause costs a factor of 19 or more, so four lose to the best of up to three, whatever they explain.
        int[] world = findings.statesIn(network);
        Arrays.fill(world, 0, 60, 0);
        double none = IntStream.range(0, 60)
                .mapToDouble(v -> Math.log(network.table(v).value(0, 0)))
                .sum();
        double most = bestWithMoreCauses(network, world, 0, 3);
        assertThat(most).isGreaterThan(none - 4 * Math.log(19));
        assertThat(best.logProbability() + reasoner.given(findings).logEvidenceProbability())
                .isCloseTo(most, within(1e-9));
    }

    private static double bestWithMoreCauses(Network network, int[] world, int from, int more) {
        double best = 0;
        for (int node = 0; node < world.length; node++) {
            int[] given =
                    Arrays.stream(network.parents(node)).map(p -> world[p]).toArray();
            best += Math.log(network.table(node).distribution(given)[world[node]]);
        }
        for (int cause = from; more > 0 && network.parents(cause).length == 0; cause++) {
            world[cause] = 1;
            best = Math.max(best, bestWithMoreCauses(network, world, cause + 1, more - 1));
            world[cause] = 0;
        }
        return best;
    }

    @Test
    void longQuestionsCanBeCancelledAndLeaveTheFindingsAlone() {
        Network network = LargeModels.twoLayers(new Random(4), 20, 3, 8);
        Analysis analysis = Analysis.of(Reasoner.compile(network), Findings.of("s0", "on"));
        double before = analysis.jointBelief(Map.of("s1", "on"));
        Analysis impatient = analysis.withProgress((stage, done, total) -> false);

        for (Runnable question : List.<Runnable>of(
                impatient::mostProbable,
                () -> impatient.explain("c0", "on"),
                () -> impatient.informativeness("c0"),
                () -> impatient.sample(1, 1))) {
            assertThatExceptionOfType(MsbnException.class)
                    .isThrownBy(question::run)
                    .returns(ErrorCode.CANCELLED, MsbnException::code);
        }
        assertThat(analysis.jointBelief(Map.of("s1", "on"))).isEqualTo(before);
    }

    @Test
    void aListedRowExplainsASparseTableOfThirtyParents() {
        Map<Integer, double[]> listed = Map.of(
                0b111 << 27, new double[] {0.1, 0.9}, 0b101, new double[] {0.8, 0.2}, 0b11, new double[] {0.9, 0.1});
        Network network = causes(i -> 0.1, SparseTable.of(LargeModels.twos(30), new double[] {0.9999, 0.0001}, listed));
        Analysis analysis = Analysis.of(Reasoner.compile(network), Findings.of("effect", "on"));

        assertThat(on(analysis.mostProbable())).containsExactly("c27", "c29", "effect");
        // Summed over the other parents, both off has 1.3e-4 and both on has 1.1e-4.
        assertThat(on(analysis.mostProbable(List.of("c27", "c29")))).isEmpty();
        List<List<String>> rows = SampleTest.rows(analysis.sample(4000, 1), 4001);
        assertThat(rows.stream().filter(row -> row.get(27).equals("on")).count() / 4000.0)
                .isCloseTo(analysis.jointBelief(Map.of("c27", "on")), within(0.03));
    }

    @Test
    void thousandsOfFindingsThatDisagreeDoNotUnderflow() {
        Network.Builder builder = Network.builder().add(onOff("class"), List.of(), 0.25, 0.75);
        Map<String, String> states = new LinkedHashMap<>();
        for (int i = 0; i < 2000; i++) {
            builder.add(onOff("f" + i), List.of("class"), 0.999, 0.001, 0.001, 0.999);
            states.put("f" + i, i < 1000 ? "off" : "on");
        }
        Analysis analysis = Analysis.of(Reasoner.compile(builder.build()), Findings.of(states));

        Scenario best = analysis.mostProbable();
        assertThat(best.states()).containsEntry("class", "on");
        assertThat(best.probability()).isCloseTo(0.75, within(1e-9));
        List<List<String>> rows = SampleTest.rows(analysis.sample(1000, 1), 1001);
        assertThat(rows.stream().filter(row -> row.get(0).equals("on")).count()).isBetween(700L, 800L);
        assertThat(analysis.explain("class", "on"))
                .hasSize(2000)
                .allSatisfy(impact -> assertThat(impact.beliefWithout())
                        .isCloseTo(impact.state().equals("on") ? 3.0 / 1002 : 2997.0 / 2998, within(1e-9)));
        assertThat(Math.abs(analysis.sensitivity("class", "on", 1).get(0).derivative()))
                .isCloseTo(0.25 * 0.75 / 0.001, within(1e-6));
    }

    @Test
    void aLongChainIsExplainedWithoutRecursion() {
        Network.Builder builder = Network.builder().add(onOff("n0"), List.of(), 0.5, 0.5);
        for (int i = 1; i < 20_000; i++) {
            builder.add(onOff("n" + i), List.of("n" + (i - 1)), 0.6, 0.4, 0.4, 0.6);
        }

        Scenario best = Analysis.of(Reasoner.compile(builder.build()), Findings.of("n19999", "on"))
                .mostProbable();

        assertThat(on(best)).hasSize(20_000);
        assertThat(best.logProbability()).isCloseTo(19_999 * Math.log(0.6), within(1e-6));
    }

    @Test
    void aHopelessSearchIsRefusedWithItsSize() {
        Random random = new Random(3);
        Network.Builder builder = Network.builder();
        List<String> states = IntStream.range(0, 40).mapToObj(s -> "s" + s).toList();
        builder.add(new Variable("hub", states), List.of(), RandomNetworks.row(random, 40, Zeros.NONE));
        List<String> leaves = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            leaves.add("leaf" + i);
            builder.add(
                    onOff("leaf" + i),
                    List.of("hub"),
                    random.doubles(80, 0.45, 0.55).toArray());
        }
        Analysis analysis = Analysis.of(Reasoner.compile(builder.build()), Findings.none());

        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> analysis.mostProbable(leaves))
                .withMessageMatching(
                        "The most probable joint state of 200 nodes .* needs at least .* bytes.*hub, leaf0.*")
                .returns(ErrorCode.ENGINE_TOO_LARGE, MsbnException::code);
        assertThat(analysis.mostProbable().states()).hasSize(201);
    }
}
