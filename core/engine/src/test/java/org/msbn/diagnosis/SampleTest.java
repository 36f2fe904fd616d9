package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.factor.EliminationPlan;
import org.msbn.factor.Question;
import org.msbn.factor.Reduction;
import org.msbn.inference.Reasoner;
import org.msbn.inference.Supervision;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.testing.Enumeration;

class SampleTest {
    private static final int CASES = 10_000;

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    static List<List<String>> rows(Cases cases, int most) {
        List<List<String>> rows = new ArrayList<>();
        try (Cases.Cursor cursor = cases.open()) {
            for (Cases.Row row = cursor.next(); row != null && rows.size() < most; row = cursor.next()) {
                rows.add(row.cells());
            }
        }
        return rows;
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void wholeCasesAreAsFrequentAsTheyAreProbable(long seed) {
        RandomCase given = RandomCase.of(seed);
        Network network = given.network();
        double mass = Enumeration.mass(network, given.findings());

        List<List<String>> rows = rows(given.analysis().sample(CASES, seed), Integer.MAX_VALUE);

        assertThat(rows).hasSize(CASES + 1);
        Map<List<String>, Integer> counts = new HashMap<>();
        rows.subList(1, rows.size()).forEach(row -> counts.merge(row, 1, Integer::sum));
        Enumeration.forEachWorld(network, given.findings(), (world, weight) -> {
            List<String> row = IntStream.range(0, world.length)
                    .mapToObj(v -> Plain.state(network, v, world[v]))
                    .toList();
            double expected = CASES * weight / mass;
            assertThat((double) counts.getOrDefault(row, 0))
                    .isCloseTo(expected, within(weight == 0 ? 0 : 3 + 5 * Math.sqrt(expected)));
            counts.remove(row);
        });
        assertThat(counts).as("cases against the findings").isEmpty();
    }

    @Test
    void aSeedFixesTheCasesAndTheyAreMadeOnlyAsTheyAreRead() {
        Analysis analysis = RandomCase.of(3).analysis();
        Cases endless = analysis.sample(Long.MAX_VALUE, 7);
        assertThat(rows(endless, 51))
                .isEqualTo(rows(endless, 51))
                .isEqualTo(rows(analysis.sample(50, 7), 100))
                .isNotEqualTo(rows(analysis.sample(50, 8), 100));
        assertThat(rows(analysis.sample(0, 7), 100))
                .singleElement()
                .satisfies(header -> assertThat(header).startsWith("v0", "v1"));
    }

    @Test
    void conditioningDrawsFromThePosteriorInLessMemory() {
        Random random = new Random(1);
        Network grid = LargeModels.grid(random, 9);
        Findings findings = LargeModels.observing(grid, random, node -> node >= 76);
        Analysis analysis = Analysis.of(Reasoner.compile(grid), findings);
        Supervision tight = Supervision.NONE.withMemoryLimit(60_000);
        Question question = Question.aboutAncestors(grid, findings, Reduction.Depth.DEPENDENCE);
        assertThat(tight.call(
                        () -> new EliminationPlan(question, question.factors(), new boolean[81], v -> true).fits()))
                .isFalse();

        List<List<String>> rows = rows(tight.call(() -> analysis.sample(4000, 1)), Integer.MAX_VALUE);

        for (int node = 1; node < grid.size(); node++) {
            int second = node;
            double expected = 4000 * analysis.jointBelief(Map.of("g" + (node - 1), "on", "g" + node, "on"));
            long count = rows.stream()
                    .filter(row ->
                            row.get(second - 1).equals("on") && row.get(second).equals("on"))
                    .count();
            assertThat((double) count).isCloseTo(expected, within(4 * Math.sqrt(expected) + 1e-6));
        }
        assertThat(rows(tight.call(() -> analysis.sample(7, 1)), 100)).isEqualTo(rows.subList(0, 8));
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> Supervision.NONE.withMemoryLimit(1000).call(() -> analysis.sample(1, 1)))
                .returns(ErrorCode.ENGINE_TOO_LARGE, MsbnException::code);
    }
}
