package org.msbn.tools.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What a command must say beside its rows, and how it writes them. */
class HiddenResultsTest extends CommandTestBase {
    private static final String LAMP = """
            belief network "lamp"
            properties {
              type MS_label = choice of [problem, fixobs, fixunobs]; type MS_cost_observe = real; type MS_cost_fix = real;
              MS_cost_fix = %d;
            }
            node Fuse { type = discrete[2] { "Ok", "Blown" }; MS_label = fixobs; MS_cost_observe = 30; %s }
            node Bulb { type = discrete[2] { "Ok", "Dead" }; MS_label = fixunobs; MS_cost_fix = 40; }
            node Light { type = discrete[2] { "On", "Off" }; MS_label = problem; }
            probability (Fuse) { 0.9, 0.1; }
            probability (Bulb) { 0.8, 0.2; }
            probability (Light | Fuse, Bulb) { default = 0, 1; (0, 0) = 1, 0; }
            """;

    @Test
    void aServiceCallThatIsCheapestIsNamedBesideTheRows() throws IOException {
        write("lamp.dsc", LAMP.formatted(20, "MS_cost_fix = 10;"));

        Result result = msbn("recommend lamp.dsc --set Light=Off");

        assertThat(result.rows())
                .containsExactly(List.of("node", "value"), List.of("Bulb", "-20"), List.of("Fuse", "-20"));
        assertThat(result.err()).contains("call service").hasLineCount(1);
    }

    @Test
    void aMissingCostIsNamedByRecommendAndValidate() throws IOException {
        write("lamp.dsc", LAMP.formatted(1000, ""));

        assertThat(msbn("recommend lamp.dsc --set Light=Off").err())
                .contains("\"Fuse\"", "no MS_cost_fix")
                .doesNotContain("call service");
        assertThat(msbn("validate lamp.dsc").rows().get(1)).startsWith("warning", "Fuse", "");
    }

    @Test
    void learningSaysWhenItHadLittleToGoOnOrStoppedShort() {
        input = "Bearing,Noise,Age\nWorn,Loud,\nGood,,Old\nWorn,Loud,New\n";

        assertThat(msbn("learn - --model pump.bif --max-iterations 1 -o a.xbn").err())
                .containsPattern("Warning: Filled tables .* few cases.*Bearing")
                .contains("Warning: EM was still improving after 1 rounds.", "Raise --max-iterations.");
    }

    @Test
    void labelsNameTheParentsOfEachSensitiveRow() {
        String line = "explain pump.bif --target Bearing=Worn --set Noise=Loud --sensitivity 50";

        List<List<String>> rows = msbn(line + " --labels").rows();

        assertThat(rows.get(0)).containsExactly("node", "row", "state", "value", "derivative", "parents");
        assertThat(rows)
                .filteredOn(row -> row.get(0).equals("Noise"))
                .extracting(row -> row.get(1) + " " + row.get(5))
                .containsExactly("0 Bearing=Good", "1 Bearing=Worn");
        assertThat(msbn(line).rows().get(0)).containsExactly("node", "row", "state", "value", "derivative");
        msbn("explain pump.bif --target Bearing --labels").failsWith(2, "--sensitivity");
    }

    @Test
    void casesThatAreEquallyProbableOnPaperGetEqualScores() {
        msbn("sample pump.bif --seed 1 -n 3000 -o cases.csv");

        List<List<String>> rows = msbn("score pump.bif cases.csv --target Seal").rows();

        int belief = rows.get(0).indexOf("Seal=Leaking");
        int truth = rows.get(0).indexOf("Seal");
        double[] leaking = scores(rows, truth, "Leaking", belief);
        double[] tight = scores(rows, truth, "Tight", belief);
        double wins = 0;
        for (double higher : leaking) {
            for (double lower : tight) {
                wins += (1 + Math.signum(higher - lower)) / 2;
            }
        }
        Result evaluated = msbn("evaluate pump.bif cases.csv --target Seal");
        assertThat(evaluated.rows().get(4)).startsWith("AreaUnderCurve");
        assertThat(wins / leaking.length / tight.length).isCloseTo(evaluated.number(4, 1), within(1e-12));
    }

    private static double[] scores(List<List<String>> rows, int truth, String state, int belief) {
        return rows.stream()
                .filter(row -> row.get(truth).equals(state))
                .mapToDouble(row -> Double.parseDouble(row.get(belief)))
                .toArray();
    }

    @Test
    void aScoreKeepsFifteenDigitsAtAnySize() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 20));

            double rounded = SignificantDigits.round(value);

            assertThat(rounded).isCloseTo(value, within(Math.abs(value) * 6e-15));
            assertThat(new BigDecimal(rounded).round(new MathContext(15)).doubleValue())
                    .isEqualTo(rounded);
        }
    }
}
