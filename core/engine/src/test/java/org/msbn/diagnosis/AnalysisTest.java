package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.testing.Enumeration;

class AnalysisTest {
    private static final Reasoner PAIR = Reasoner.compile(
            Plain.network("a | y n | | 0.45 0.55", "b | p q | a | 1 0 0.5 0.5", "c | y n | | 0.3 0.7"));

    static LongStream seeds() {
        return LongStream.range(0, 100);
    }

    private static Map<Map<String, String>, Double> jointBeliefs(RandomCase given, int[] nodes) {
        Network network = given.network();
        double mass = Enumeration.mass(network, given.findings());
        Map<Map<String, String>, Double> beliefs = new HashMap<>();
        Enumeration.forEachWorld(
                network,
                given.findings(),
                (world, weight) -> beliefs.merge(
                        Arrays.stream(nodes)
                                .boxed()
                                .collect(Collectors.toMap(network::name, v -> Plain.state(network, v, world[v]))),
                        weight / mass,
                        Double::sum));
        return beliefs;
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void jointBeliefsAndTheirMaximumMatchEnumeration(long seed) {
        RandomCase given = RandomCase.of(seed);
        int[] nodes = given.someNodes();
        List<String> names =
                Arrays.stream(nodes).mapToObj(given.network()::name).toList();
        Map<Map<String, String>, Double> beliefs = jointBeliefs(given, nodes);
        Analysis analysis = given.analysis();

        beliefs.forEach(
                (states, belief) -> assertThat(analysis.jointBelief(states)).isCloseTo(belief, within(1e-12)));
        Scenario best = analysis.mostProbable(names);
        assertThat(best.states().keySet()).containsExactlyElementsOf(names);
        assertThat(best.probability())
                .isCloseTo(beliefs.get(best.states()), within(1e-12))
                .isCloseTo(Collections.max(beliefs.values()), within(1e-12));
    }

    @Test
    void theExplanationCountsNodesWithNothingObservedBelowThem() {
        Analysis analysis = Analysis.of(PAIR, Findings.of("c", "y"));
        assertThat(analysis.mostProbable().states())
                .containsExactly(Map.entry("a", "y"), Map.entry("b", "p"), Map.entry("c", "y"));
        assertThat(analysis.mostProbable(List.of("a", "a")).states()).containsExactly(Map.entry("a", "n"));
        assertThat(analysis.mostProbable(List.of())).isEqualTo(new Scenario(Map.of(), 0));
        assertThat(analysis.jointBelief(Map.of("a", "y", "c", "n"))).isZero();
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void explainLeavesOutEachFindingInTurn(long seed) {
        assertExplains(RandomCase.of(seed));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void explainTakesManyLeavesTogether(long seed) {
        assertExplains(RandomCase.ofTwoLayers(seed, false));
    }

    private static void assertExplains(RandomCase given) {
        double with = Plain.beliefs(given.network(), given.findings(), given.target())[given.state()];

        List<Impact> impacts = given.analysis().explain(given.targetName(), given.stateName());

        assertThat(impacts)
                .isSortedAccordingTo(Comparator.comparingLong(impact -> -Math.round(1e9 * Math.abs(impact.change()))))
                .extracting(Impact::node)
                .containsExactlyInAnyOrderElementsOf(Subsets.nodes(given.findings()));
        for (Impact impact : impacts) {
            double without = Plain.beliefs(given.network(), given.findings().without(impact.node()), given.target())[
                    given.state()];
            assertThat(impact.beliefWithout()).isCloseTo(without, within(1e-12));
            assertThat(impact.change()).isCloseTo(with - without, within(1e-11));
        }
    }

    @Test
    void anUnrelatedFindingChangesExactlyNothing() {
        Analysis analysis = Analysis.of(PAIR, Findings.of("c", "y").andLikelihood("b", 0.8, 0.2));
        List<Impact> impacts = analysis.explain("a", "y");
        assertThat(impacts).extracting(Impact::state).containsExactly("(0.8, 0.2)", "y");
        assertThat(impacts.get(1).change()).isZero();
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void informativenessIsMutualInformation(long seed) {
        RandomCase given = RandomCase.of(seed);
        Network network = given.network();
        double[] target = Plain.beliefs(network, given.findings(), given.target());

        List<Information> found = given.analysis().informativeness(given.targetName());

        assertThat(found)
                .isSortedAccordingTo(Comparator.comparingLong(other -> -Math.round(1e9 * other.bits())))
                .extracting(Information::node)
                .containsExactlyInAnyOrderElementsOf(IntStream.range(0, network.size())
                        .filter(v -> v != given.target())
                        .mapToObj(network::name)
                        .filter(name -> !given.findings().states().containsKey(name))
                        .toList());
        for (Information information : found) {
            int other = network.indexOf(information.node());
            double[][] joint = Plain.joint(network, given.findings(), given.target(), other);
            double expected = entropy(target)
                    + entropy(Plain.beliefs(network, given.findings(), other))
                    - Arrays.stream(joint).mapToDouble(AnalysisTest::entropy).sum();
            assertThat(information.bits()).isNotNegative().isCloseTo(expected, within(1e-12));
        }
    }

    private static double entropy(double[] probabilities) {
        return Arrays.stream(probabilities)
                .filter(p -> p > 0)
                .map(p -> -p * Math.log(p) / Math.log(2))
                .sum();
    }

    @Test
    void refusesBadArgumentsAndStaysUsable() {
        Analysis analysis = Analysis.of(PAIR, Findings.none());
        assertRefused(() -> analysis.jointBelief(Map.of("a", "y", "b", "r")), ErrorCode.NOT_FOUND, "p, q");
        assertRefused(() -> analysis.mostProbable(List.of("d")), ErrorCode.NOT_FOUND, "a, b, c");
        assertRefused(() -> analysis.explain("a", "yes"), ErrorCode.NOT_FOUND, "y, n");
        assertRefused(() -> analysis.sensitivity("a", "y", -1), ErrorCode.INVALID_ARGUMENT, "-1");
        assertRefused(() -> analysis.sample(-2, 0), ErrorCode.INVALID_ARGUMENT, "-2");
        assertThat(analysis.jointBelief(Map.of("a", "y"))).isCloseTo(0.45, within(1e-15));
    }

    private static void assertRefused(ThrowingCallable call, ErrorCode code, String text) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(call)
                .withMessageContaining(text)
                .returns(code, MsbnException::code);
    }
}
