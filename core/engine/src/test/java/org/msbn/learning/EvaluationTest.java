package org.msbn.learning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.inference.Reasoner;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

class EvaluationTest {
    private static final Reasoner TEST = Reasoner.compile(Network.builder()
            .add(Variable.of("Test", "Pos", "Neg", "Never"), List.of(), 0.5, 0.5, 0)
            .add(Variable.of("Ill", "Yes", "No"), List.of("Test"), 0.8, 0.2, 0.1, 0.9, 0.5, 0.5)
            .build());

    private static Evaluation evaluate(String... lines) {
        return Evaluation.of(
                TEST,
                Cases.of(Stream.of(lines)
                        .map(line -> List.of(line.split(",", -1)))
                        .toList()),
                "Ill");
    }

    @Test
    void aTargetOfThousandsOfStatesIsMeasuredButNotTabulated() {
        Variable code = new Variable(
                "Code", IntStream.range(0, 5000).mapToObj(i -> "c" + i).toList());
        Reasoner reasoner = Reasoner.compile(Network.builder()
                .add(code, List.of(), SparseTable.uniform(new int[0], 5000))
                .build());

        Evaluation result = Evaluation.of(reasoner, Cases.of(List.of(List.of("Code"), List.of("c7"))), "Code");

        assertThat(result.confusion(7, 0)).isOne();
        assertThat(result.confusion(8, 0)).isZero();
        assertThatThrownBy(result::table).hasMessageContainingAll("\"Code\"", "100,000,000 cells");
    }

    @Test
    void measuresMatchAWorkedExample() {
        Evaluation result = evaluate("Test,Ill", "Pos,Yes", "Pos,Yes", "Pos,No", "Neg,No", "Neg,", "Never,Yes");
        assertThat(result.cases()).isEqualTo(4);
        assertThat(result.impossibleCases()).isEqualTo(1);
        assertEquals(0.75, result.accuracy());
        assertEquals(-Math.log(0.8 * 0.8 * 0.2 * 0.9) / 4, result.logLoss(), 1e-15);
        assertEquals(2 * (0.04 + 0.04 + 0.64 + 0.01) / 4, result.brierScore(), 1e-15);
        assertEquals(0.75, result.areaUnderCurve());
        assertThat(result.table())
                .contains(List.of("Confusion", 1L, "No", "Yes"), List.of("Confusion", 0L, "Yes", "No"));
    }

    @Test
    void whatCannotBeMeasuredIsSaid() {
        assertThat(evaluate("Test,Ill", "Pos,Yes").areaUnderCurve()).isNaN();
        assertThatThrownBy(() -> evaluate("Test", "Pos")).hasMessageContaining("no column for the target \"Ill\"");
        assertThatThrownBy(() -> evaluate("Test,Ill", "Pos,")).hasMessageContaining("no case with a value");
    }

    @ParameterizedTest
    @MethodSource("org.msbn.learning.Samples#seeds")
    void theAreaIsTheShareOfPairsInOrder(long seed) {
        Random random = new Random(seed);
        Network network = RandomNetworks.of(random, 6, Zeros.NONE);
        CaseTable cases = Samples.draw(network, 80, 0.3, random);
        Reasoner reasoner = Reasoner.compile(network);
        Scores scores = Scorer.of(reasoner, List.of("v0")).score(cases);
        double expected = IntStream.range(0, network.states(0))
                .mapToDouble(state -> area(cases, scores, state))
                .filter(area -> !Double.isNaN(area))
                .average()
                .orElse(Double.NaN);
        assertEquals(expected, Evaluation.of(reasoner, cases, "v0").areaUnderCurve(), 1e-12);
    }

    private static double area(CaseTable cases, Scores scores, int state) {
        double wins = 0;
        int pairs = 0;
        for (int i = 0; i < cases.size(); i++) {
            for (int j = 0; j < cases.size(); j++) {
                if (cases.state(i, 0) == state && cases.state(j, 0) != state && cases.state(j, 0) >= 0) {
                    double lead = scores.row(i)[state] - scores.row(j)[state];
                    wins += Math.abs(lead) < 1e-13 ? 0.5 : lead > 0 ? 1 : 0;
                    pairs++;
                }
            }
        }
        return wins / pairs;
    }
}
