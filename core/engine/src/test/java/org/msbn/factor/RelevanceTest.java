package org.msbn.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.diagnosis.RandomCase;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;
import org.msbn.network.Variable;

class RelevanceTest {
    static LongStream seeds() {
        return LongStream.range(0, 200);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void whatIsNotRequisiteCanChangeWithoutChangingTheBelief(long seed) {
        RandomCase given = RandomCase.of(seed);
        Network network = given.network();
        int[] states = given.findings().statesIn(network);
        IntPredicate observed = node -> states[node] != Findings.UNOBSERVED;
        IntPredicate weighed = node -> given.findings().likelihoods().containsKey(network.name(node));
        Decomposition model = Decomposition.of(network);
        boolean[] tables = Relevance.requisiteTables(model, given.target(), observed, weighed);
        boolean[] findings = Relevance.requisiteFindings(model, given.target(), observed, weighed);
        double[] beliefs = Reasoner.compile(network).given(given.findings()).beliefs(given.target());

        Network flattened = network.withTables(node -> tables[node]
                ? network.table(node)
                : SparseTable.uniform(network.table(node).parentSizes(), network.states(node)));
        assertThat(Reasoner.compile(flattened).given(given.findings()).beliefs(given.target()))
                .containsExactly(beliefs, within(1e-12));
        for (int node = 0; node < network.size(); node++) {
            if (!findings[node]) {
                Posterior without = Reasoner.compile(network).given(given.findings());
                without.retract(node);
                assertThat(without.beliefs(given.target())).containsExactly(beliefs, within(1e-12));
            }
        }
    }

    @Test
    void anObservedNodeOfAChainHidesThoseBeyondIt() {
        Network.Builder chain = Network.builder().add(Variable.of("n0", "a", "b"), List.of(), 0.5, 0.5);
        for (int i = 1; i < 6; i++) {
            chain.add(Variable.of("n" + i, "a", "b"), List.of("n" + (i - 1)), 0.7, 0.3, 0.4, 0.6);
        }
        Decomposition model = Decomposition.of(chain.build());

        assertThat(Relevance.requisiteTables(model, 2, node -> node != 2, node -> false))
                .containsExactly(false, false, true, true, false, false);
        assertThat(Relevance.requisiteFindings(model, 2, node -> node != 2, node -> false))
                .containsExactly(false, true, false, true, false, false);
    }
}
