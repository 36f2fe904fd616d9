package org.msbn.continuous;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.msbn.continuous.Models.assertMoments;
import static org.msbn.continuous.Models.assertNormal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.definition.Definition;
import org.msbn.definition.Definition.Node;
import org.msbn.network.Findings;

@Tag("slow")
class LongFormulasTest {
    private final List<String> lines = new ArrayList<>();
    private final List<Node> others = new ArrayList<>();

    private void add(int count, IntFunction<String> line) {
        IntStream.range(0, count).mapToObj(line).forEach(lines::add);
    }

    private static String join(int count, String between, IntFunction<String> term) {
        return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(between));
    }

    private Definition model() {
        return Models.with(others, lines.toArray(String[]::new));
    }

    private Statistics total() {
        return Answers.of(model(), Findings.none()).statistics("Total");
    }

    @Test
    void thirtySkewedCostsAddUp() {
        add(30, i -> "C" + i + ": GAMMA(2, 5)");
        lines.add("Total: " + join(30, " + ", i -> "C" + i));
        Statistics total = total();
        assertMoments(300, Math.sqrt(1500), total);
        // The sum is GAMMA(60, 5), or 2.5 times a chi-square with 120 degrees of freedom.
        assertEquals(2.5 * 140.2326, total.percentile(0.9), 0.01 * Math.sqrt(1500));
    }

    @Test
    void aChainOfRunningTotalsGainsNoVariance() {
        add(40, i -> "C" + i + ": NORMAL(10, 1)");
        add(40, i -> (i == 39 ? "Total" : "S" + i) + ": C" + i + (i == 0 ? "" : " + S" + (i - 1)));
        assertNormal(400, Math.sqrt(40), total());
    }

    @Test
    void costsWithACommonDriverSpreadTogether() {
        lines.add("Price: NORMAL(10, 1)");
        add(8, i -> "C" + i + ": NORMAL(Price, 1)");
        lines.add("Total: SUM(" + join(8, ", ", i -> "C" + i) + ")");
        assertNormal(80, Math.sqrt(72), total());
    }

    @Test
    void aFindingOnTheTotalReachesEachCost() {
        add(10, i -> "C" + i + ": NORMAL(10, 1)");
        lines.add("Total: " + join(10, " + ", i -> "C" + i));
        assertNormal(
                10.9,
                Math.sqrt(0.9),
                Answers.of(model(), Findings.none().andNumber("Total", 109)).statistics("C3"));
    }

    @Test
    void aRegisterOfRisksKeepsItsChanceOfNoLoss() {
        for (int i = 0; i < 12; i++) {
            others.add(Node.chance("R" + i, List.of("Yes", "No")).withFormula("BERNOULLI(0.05)"));
        }
        add(12, i -> "C" + i + ": UNIFORM(0, 6)");
        lines.add("Total: " + join(12, " + ", i -> "IF(R" + i + " = \"Yes\", C" + i + ", 0)"));
        Statistics total = total();
        assertMoments(1.8, Math.sqrt(12 * (0.6 - 0.0225)), total);
        assertEquals(0, total.percentile(0.54));
    }

    @Test
    void manyFixedLossesAreTooManyPointsToKeep() {
        add(16, i -> "C" + i + ": BERNOULLI(0.5) * SQRT(" + (i + 1) + ")");
        lines.add("Total: " + join(16, " + ", i -> "C" + i));
        assertMoments(IntStream.rangeClosed(1, 16).mapToDouble(Math::sqrt).sum() / 2, Math.sqrt(34), total());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "U0 - U1 - U2 + U3 - U4                | -0.5         | 0.6454972244",
                "AVERAGE(U0, U1, U2, U3)               | 0.5          | 0.1443375673",
                "MAX(U0, U1, U2, U3, U4)               | 0.8333333333 | 0.1408590425",
                "U0 * U1 / 2 * U2 * U3                 | 0.03125      | 0.0459332022",
                "NORMAL(U0 + U1 + U2 + U3, 1)          | 2            | 1.154700538",
                "IF(U0 > U1, U2 + U3 + U4, 0)          | 0.75         | 0.8291561976",
                "IF(U0 > 0.5, U1 + U2, U3 - U4)        | 0.5          | 0.6454972244"
            })
    void aSplitFormulaMeansTheSame(String formula, double mean, double deviation) {
        add(5, i -> "U" + i + ": UNIFORM(0, 1)");
        lines.add("Total: " + formula);
        assertMoments(mean, deviation, total());
    }
}
