package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.factor.Relevance;
import org.msbn.formats.Networks;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.inference.Supervision;
import org.msbn.inference.map.Maximiser;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.testing.SharedFiles;

/** Explanation and sampling on networks that cannot be compiled as a whole. */
@Tag("slow")
class LargeQuestionsTest {
    private static double logJoint(Network network, List<String> states) {
        int[] world = new int[network.size()];
        Arrays.setAll(world, node -> network.variable(node).indexOf(states.get(node)));
        return IntStream.range(0, world.length)
                .mapToDouble(node -> Math.log(network.table(node)
                        .distribution(Arrays.stream(network.parents(node))
                                .map(p -> world[p])
                                .toArray())[world[node]]))
                .sum();
    }

    /** Checks the best state and the sampled frequency of a node against its beliefs, and returns the cases. */
    private static List<List<String>> checkAgainstBeliefs(Reasoner reasoner, Findings findings, int node) {
        Network network = reasoner.network();
        Analysis analysis = Analysis.of(reasoner, findings);
        double[] beliefs = reasoner.given(findings).beliefs(node);
        assertThat(analysis.mostProbable(List.of(network.name(node))).probability())
                .isCloseTo(Arrays.stream(beliefs).max().orElseThrow(), within(1e-9));
        List<List<String>> cases = SampleTest.rows(analysis.sample(400, 1), 401).subList(1, 401);
        String first = network.variable(node).states().get(0);
        assertThat(cases.stream().filter(row -> row.get(node).equals(first)).count() / 400.0)
                .isCloseTo(beliefs[0], within(0.1));
        return cases;
    }

    private static void checkExplanation(Reasoner reasoner, Findings findings, List<List<String>> cases) {
        Network network = reasoner.network();
        Scenario best = Analysis.of(reasoner, findings).mostProbable();
        double log = logJoint(network, List.copyOf(best.states().values()));
        assertThat(best.logProbability() + reasoner.given(findings).logEvidenceProbability())
                .isCloseTo(log, within(1e-8));
        for (List<String> row : cases.subList(0, 20)) {
            assertThat(logJoint(network, row)).isFinite().isLessThanOrEqualTo(log + 1e-9);
        }
    }

    @Test
    void aFewFindingsAmongThousandsOfNoisyOrsAreExplainedAndSampled() {
        Network network = LargeModels.twoLayers(new Random(1), 600, 4000, 20);
        Findings findings = LargeModels.symptoms(8, 200);
        Reasoner reasoner = Reasoner.of(network);
        int cause = network.parents(network.indexOf("s0"))[0];

        checkAgainstBeliefs(reasoner, findings, cause);

        List<String> causes = IntStream.range(0, 600).mapToObj(network::name).toList();
        Analysis analysis = Analysis.of(reasoner, findings);
        Scenario best = analysis.mostProbable(causes);
        Map<String, String> changed = new LinkedHashMap<>(best.states());
        changed.compute(network.name(cause), (node, state) -> state.equals("on") ? "off" : "on");
        assertThat(analysis.jointBelief(changed)).isLessThan(best.probability());
    }

    @Test
    void thousandsOfSymptomsThatArePresentAreRefusedWithoutASearchForAnOrder() {
        Network network = LargeModels.twoLayers(new Random(1), 600, 4000, 20);
        Posterior posterior = Reasoner.of(network).given(LargeModels.symptoms(4000, 0));

        assertThatThrownBy(() -> posterior.beliefs(0))
                .hasMessageContaining("needs at least")
                .hasMessageNotContaining("clique");
    }

    @Test
    void aHopelessSearchAmongThousandsOfUnobservedSymptomsGivesUpEarly() {
        Network network = LargeModels.twoLayers(new Random(1), 600, 4000, 20);
        long[] steps = {0};
        Analysis analysis = Analysis.of(Reasoner.of(network), LargeModels.symptoms(12, 0))
                .withProgress((stage, done, total) -> {
                    steps[0] = done;
                    return done < 500_000_000;
                });

        assertThatThrownBy(analysis::mostProbable).hasMessageContaining("out of reach");
        assertThat(steps[0]).isPositive();
    }

    @Test
    void aGridThatIsMostlyObservedIsExplainedAndSampled() {
        Random random = new Random(2);
        Network grid = LargeModels.grid(random, 40);
        Findings findings = LargeModels.observing(grid, random, node -> node != 820 && random.nextInt(10) < 7);
        Reasoner reasoner = Reasoner.of(grid);

        checkExplanation(reasoner, findings, checkAgainstBeliefs(reasoner, findings, 820));
    }

    @Test
    void aHopelessPartThatIsSeparatedFromTheTargetsDoesNotMatter() {
        Random random = new Random(3);
        Network grid = LargeModels.grid(random, 60);
        // The second row cuts the first off from all below it.
        Findings near = LargeModels.observing(grid, new Random(1), node -> node / 60 == 1);
        Findings all = LargeModels.observing(grid, new Random(1), node -> node / 60 == 1 || node / 60 == 59);
        int[] targets = {3, 4, 30};
        List<String> names = Arrays.stream(targets).mapToObj(grid::name).toList();
        Reasoner reasoner = Reasoner.of(grid);

        assertThat(new Maximiser(grid, all, targets, Progress.NONE).solve())
                .isEqualTo(new Maximiser(grid, near, targets, Progress.NONE).solve());
        assertThat(Analysis.of(reasoner, all).mostProbable(names).probability())
                .isCloseTo(Analysis.of(reasoner, near).mostProbable(names).probability(), within(1e-12));
    }

    @Test
    void theSensitivitiesOfACornerDoNotNeedTheRestOfTheGrid() {
        Network grid = LargeModels.grid(new Random(4), 40);
        int[] inCorner = IntStream.range(0, grid.size())
                .filter(node -> node / 40 < 4 && node % 40 < 4)
                .toArray();
        Network corner = Relevance.partOf(grid, inCorner);
        Findings findings = LargeModels.observing(grid, new Random(1), node -> node == 82)
                .andLikelihoods(Map.of(grid.name(123), new double[] {0.2, 0.9}));
        String target = grid.name(41);

        for (String state : grid.variable(41).states()) {
            List<Sensitivity> found = Analysis.of(Reasoner.of(grid), findings).sensitivity(target, state, 20);

            assertThat(found)
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-12, Double.class)
                    .isEqualTo(Analysis.of(Reasoner.compile(corner), findings).sensitivity(target, state, 20));
        }
    }

    @Test
    void aRankingThatNeedsAHopelessBeliefIsRefusedBeforeTheOthersAreWorkedOut() {
        Network grid = LargeModels.grid(new Random(5), 40);
        Analysis analysis = Analysis.of(Reasoner.of(grid), Findings.none());

        // The limit only ends a failing test: in the order of the nodes, the beliefs before the refusal take far
        // longer.
        assertThatThrownBy(() -> Supervision.NONE
                        .withTimeLimit(Duration.ofMinutes(2))
                        .run(() -> analysis.informativeness(grid.name(0))))
                .isInstanceOfSatisfying(
                        MsbnException.class,
                        refusal -> assertThat(refusal.code()).isEqualTo(ErrorCode.ENGINE_TOO_LARGE));
    }

    @Test
    void onlyTheNearestFindingOfALongChainExplainsItsFirstNode() {
        Network.Builder chain = Network.builder().add(LargeModels.onOff("n0"), List.of(), 0.5, 0.5);
        for (int i = 1; i < 20_000; i++) {
            chain.add(LargeModels.onOff("n" + i), List.of("n" + (i - 1)), 0.7, 0.3, 0.4, 0.6);
        }
        Network network = chain.build();
        Findings findings = LargeModels.observing(network, new Random(1), node -> node > 0);

        List<Impact> impacts = Analysis.of(Reasoner.of(network), findings).explain("n0", "on");

        Posterior without = Reasoner.of(network).given(findings);
        without.retract("n1");
        assertThat(impacts.get(0).node()).isEqualTo("n1");
        assertThat(impacts.get(0).beliefWithout()).isCloseTo(without.belief("n0", "on"), within(1e-12));
        assertThat(impacts.subList(1, 19_999)).allMatch(impact -> impact.change() == 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"BN_3", "BN_32"})
    void aCompetitionNetworkIsExplainedAndSampled(String name) throws IOException {
        Network network = Networks.read(SharedFiles.resolve("models/competition/" + name + ".uai.gz"));
        String text = Files.readString(SharedFiles.resolve("models/competition/" + name + ".uai.evid"));
        int[] numbers = Arrays.stream(text.strip().split("\\s+", -1))
                .mapToInt(Integer::parseInt)
                .toArray();
        Map<String, String> states = new LinkedHashMap<>();
        for (int i = 1; i < numbers.length; i += 2) {
            states.put(
                    network.name(numbers[i]),
                    network.variable(numbers[i]).states().get(numbers[i + 1]));
        }
        Reasoner reasoner = Reasoner.of(network);

        List<List<String>> cases = checkAgainstBeliefs(reasoner, Findings.of(states), 25);

        assertThat(logJoint(network, cases.get(0))).isFinite();
    }
}
