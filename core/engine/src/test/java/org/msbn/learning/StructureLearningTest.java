package org.msbn.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.msbn.learning.StructureMethod.NAIVE;
import static org.msbn.learning.StructureMethod.SEARCH;
import static org.msbn.learning.StructureMethod.TAN;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class StructureLearningTest {
    private static final Learner LEARNER = Learner.standard();
    private static final Network COLLIDER = Network.builder()
            .add(binary("A"), List.of(), 0.5, 0.5)
            .add(binary("B"), List.of(), 0.6, 0.4)
            .add(binary("C"), List.of("A", "B"), 0.95, 0.05, 0.4, 0.6, 0.3, 0.7, 0.05, 0.95)
            .add(binary("D"), List.of("C"), 0.85, 0.15, 0.2, 0.8)
            .add(binary("E"), List.of(), 0.5, 0.5)
            .build();

    private static Variable binary(String name) {
        return Variable.of(name, "no", "yes");
    }

    private static List<String> arcs(Learned learned) {
        Network network = learned.network();
        List<String> arcs = new ArrayList<>();
        for (int node = 0; node < network.size(); node++) {
            for (int parent : network.parents(node)) {
                arcs.add(network.name(parent) + network.name(node));
            }
        }
        return arcs;
    }

    static double bic(CaseTable cases, Network network) {
        return IntStream.range(0, network.size())
                .mapToDouble(node -> Samples.bic(cases, node, network.parents(node)))
                .sum();
    }

    /** Returns the nodes of a network without its arcs. */
    static Network nodesOf(Network network) {
        Network.Builder nodes = Network.builder();
        network.variables().forEach(variable -> nodes.add(variable, List.of(), new double[variable.size()]));
        return nodes.build();
    }

    @ParameterizedTest
    @MethodSource("org.msbn.learning.Samples#seeds")
    void searchScoresAtLeastAsWellAsTheTruth(long seed) {
        Random random = new Random(seed);
        Network truth = RandomNetworks.of(random, 8, Zeros.NONE);
        CaseTable cases = Samples.draw(truth, 1000, 0, random);
        Network found =
                LEARNER.learnStructure(cases, SEARCH, null, nodesOf(truth)).network();
        assertThat(bic(cases, found)).isGreaterThan(bic(cases, truth) - 1e-6);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.25})
    void searchFindsAColliderAlsoThroughBlanks(double blanks) {
        CaseTable cases = Samples.draw(COLLIDER, 4000, blanks, new Random(1));
        assertThat(arcs(LEARNER.learnStructure(cases, SEARCH, null))).containsExactly("AC", "BC", "CD");
        assertThat(arcs(LEARNER.withMaxParents(1).learnStructure(cases, SEARCH, null)).stream()
                        .map(arc -> arc.charAt(1)))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSeedGivesTheSameNetworkOnAnyNumberOfThreads() {
        CaseTable cases = Samples.draw(COLLIDER, 250_000, 0.01, new Random(2));
        Learned one = LEARNER.withThreads(1).learnStructure(cases, SEARCH, null);
        Learned many = LEARNER.withThreads(3).learnStructure(cases, SEARCH, null);
        assertThat(arcs(many)).isEqualTo(arcs(one));
        assertThat(Samples.numbers(many.network())).isEqualTo(Samples.numbers(one.network()));
    }

    @Test
    void classifiersHangEveryNodeOnTheTargetAndTanAddsTheTree() {
        double[] linked = {0.9, 0.1, 0.3, 0.7, 0.6, 0.4, 0.1, 0.9};
        Network truth = Network.builder()
                .add(binary("T"), List.of(), 0.5, 0.5)
                .add(binary("X"), List.of("T"), 0.7, 0.3, 0.4, 0.6)
                .add(binary("Z"), List.of("T", "X"), linked)
                .add(binary("Y"), List.of("T", "Z"), linked)
                .build();
        CaseTable cases = Samples.draw(truth, 3000, 0.1, new Random(3));
        assertThat(arcs(LEARNER.learnStructure(cases, NAIVE, "t"))).containsExactly("TX", "TZ", "TY");
        assertThat(arcs(LEARNER.learnStructure(cases, TAN, "T"))).containsExactly("TX", "TZ", "XZ", "TY", "ZY");
    }

    @Test
    void existingNodesKeepTheirStatesArcsAndKindOfTable() {
        Network existing = Network.builder()
                .add(Variable.of("D", "yes", "no", "never"), List.of(), 1, 1, 1)
                .add(binary("Hidden"), List.of(), 1, 1)
                .add(binary("E"), List.of("Hidden", "D"), NoisyMaxTable.uniform(new int[] {2, 3}, 2))
                .build();
        CaseTable cases = Samples.draw(COLLIDER, 2000, 0, new Random(4));
        for (StructureMethod method : StructureMethod.values()) {
            Learned learned = LEARNER.withMaxIterations(3).learnStructure(cases, method, "E", existing);
            assertThat(learned.network().variables()).hasSize(6).startsWith(existing.variable(0));
            assertThat(arcs(learned)).containsSequence("HiddenE", "DE").doesNotContain("ED");
            assertThat(learned.network().table(2)).isInstanceOf(NoisyMaxTable.class);
        }
    }

    @Test
    void whatIsMissingIsNamed() {
        Cases cases = Samples.draw(COLLIDER, 10, 0, new Random(5));
        assertThatThrownBy(() -> LEARNER.learnStructure(cases, TAN, null)).hasMessageContaining("need a target");
        assertThatThrownBy(() -> LEARNER.learnStructure(cases, NAIVE, "Q")).hasMessageContaining("A, B, C, D, E");
        assertThatThrownBy(() -> StructureMethod.named("k2")).hasMessageContaining("search, tan, naive");
        assertThatThrownBy(() -> LEARNER.learnStructure(Cases.of(List.of(List.of("A"))), SEARCH, null))
                .hasMessageContaining("no cases");
    }
}
