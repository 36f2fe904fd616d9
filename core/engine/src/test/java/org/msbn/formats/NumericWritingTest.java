package org.msbn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.msbn.formats.Numeric.cells;
import static org.msbn.formats.Numeric.moments;
import static org.msbn.formats.Numeric.rebuilt;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.Definition;
import org.msbn.definition.Definition.Node;
import org.msbn.formats.Numeric.Written;
import org.msbn.network.FullTable;
import org.msbn.network.Scale;

/** What other programs' formats hold of numbers and formulas. A formula that is read back must mean the same. */
class NumericWritingTest {
    private static final List<String> YES_NO = List.of("Yes", "No");
    private static final List<Node> PARENTS = List.of(
            Node.chance("Oil level", List.of("Low", "Mid", "Very high")).withFormula("STATE(RANDBETWEEN(0, 2))"),
            Node.chance("Flu", YES_NO).withFormula("BERNOULLI(0.2)"),
            Node.chance("N", Scale.values(1, 2, 4)).withFormula("2"),
            Node.chance("Age", Scale.intervals(0, 2, 6)).withFormula("UNIFORM(0, 6)"));

    private static Definition under(Node child) {
        Definition.Builder builder = Definition.builder();
        PARENTS.forEach(builder::add);
        return builder.add(child.withParents(PARENTS.stream().map(Node::name).toList()))
                .build();
    }

    private static void assertSameTable(Node child, String formats) {
        Definition model = under(child);
        for (String format : formats.split(" ", -1)) {
            Written written = new Written(model, Format.valueOf(format));
            Definition again = written.readBack();
            assertThat(again.node("X").formula().isPresent())
                    .as(format + written.warnings)
                    .isTrue();
            assertThat(again.node("X").scale()).isEqualTo(child.scale());
            assertArrayEquals(cells(model, "X"), cells(again, "X"), 1e-12);
            assertArrayEquals(
                    cells(model, "X"),
                    rebuilt(again, "X"),
                    3e-3,
                    again.node("X").toString());
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            -2^2 + 2^N^0.5 - -N * 50%; DNE NET
            IF(Flu, NORMAL(Age, 2), UNIFORM(0, N)); DNE NET
            N * 2 - NORMAL(1, 3); DNE NET
            SWITCH([Oil level], "Low", 1, "very high", 9, Age) + CHOOSE(POSITION(Flu) + 1, 0.5, 4.5); DNE NET
            IFS(AND(Flu, N > 1), 7, OR(NOT(Flu), Age = "0 to 2"), -1, TRUE, 3); DNE NET
            SUM(N, Flu, [Oil level] >= "Mid") * AVERAGE(1, 2) + 9 * LEVEL([Oil level]); DNE NET
            MOD(-N, 3) + ROUND(-N / 2 - 1) + TRUNC(-1.5) + LOG(100) + LOG(8, N + 1) + MEDIAN(0, N, 3); DNE NET
            PERT(0, N, 12); DNE NET
            TRIANGULAR(0, N, 12); DNE NET
            WEIBULL(2, N + 3); DNE NET
            LOGNORMAL(1, N / 4); DNE NET
            TRUNCATE(NORMAL(N, 4), 0, 8); NET
            """)
    void aNumberSurvivesAsAFormula(String formula, String formats) {
        Scale scale = Scale.intervals(Double.NEGATIVE_INFINITY, 0, 1.25, 2.25, 4.25, 8.25, Double.POSITIVE_INFINITY);
        assertSameTable(Node.chance("X", scale).withFormula(formula), formats);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OR(Flu, N = 4)",
                "Flu = FALSE",
                "BERNOULLI(N / 5)",
                "NOISYOR(0.1, Flu, 0.8, [Oil level] <> \"Low\", 0.3)",
                "IF(Flu, \"No\", DISCRETE(\"Yes\", N, STATE(1), 2))"
            })
    void aStateSurvivesAsAFormula(String formula) {
        assertSameTable(Node.chance("X", YES_NO).withFormula(formula), "DNE NET");
    }

    @Test
    void aRankedNodeSurvivesInNetica() {
        String formula = "RANKED(WMEAN(3, LEVEL([Oil level]), 1, LEVEL(Flu)), 0.2)";
        assertSameTable(Node.chance("X", List.of("Low", "Mid", "High")).withFormula(formula), "DNE");
    }

    @Test
    void aCountWithItsTailAndAPlainWeightSurviveInHugin() {
        Node counted = Node.chance("X", Scale.values(0, 1, 2));
        assertSameTable(counted.withFormula("MIN(POISSON(N), 2)"), "NET");
        assertSameTable(counted.withFormula("WEIGHT(IF(SELF() = STATE(1), N, SELF() + 1))"), "NET");
    }

    @Test
    void aFormulaThatALanguageCannotSayIsLeftOutWithTheReason() {
        Node ranked = Node.chance("X", YES_NO).withFormula("RANKED(0.5, 0.1)");
        assertThat(new Written(Numeric.of(ranked), Format.NET).warnings)
                .containsExactly("A formula is left out, and its table is written (the format has no such RANKED): X.");
    }

    @Test
    void aWeightSurvivesInNetica() {
        assertSameTable(
                Node.chance("X", Scale.values(0, 1, 3)).withFormula("WEIGHT(DENSITY(NORMAL(N, 2), SELF()) + 0.1)"),
                "DNE");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-2^2 + 2^N^0.5 - -N * 50% + Age",
                "IF(Flu, NORMAL(Age, 2), UNIFORM(0, N)) * 2 + BERNOULLI(0.5)",
                "SWITCH([Oil level], \"Low\", 1, \"Very high\", 9, Age) + 9 * LEVEL([Oil level]) + NOT(Flu)",
                "MEDIAN(0, NORMAL(N, 2), 3) + INT(-N / 3) + CEILING(N / 3) + ROUND(N / 3, 1)",
                "PERT(0, N, 12)",
                "WEIBULL(2, N + 3)",
                "TRUNCATE(NORMAL(N, 4), 0, 8)",
                "NOISYOR(0.1, Flu, 0.8)"
            })
    void aContinuousNodeSurvivesInGenie(String formula) {
        Definition model = under(Node.continuous("X", formula));
        Definition again = new Written(model, Format.XDSL).readBack();
        for (double[] states : new double[][] {{0, 0, 0, 0}, {1, 1, 1, 1}, {2, 0, 2, 1}}) {
            assertArrayEquals(
                    moments(model, "X", states),
                    moments(again, "X", states),
                    5e-3,
                    again.node("X").toString());
        }
    }

    @Test
    void geniesOwnModelComesBackWithItsIntervals() {
        Definition trip = Numeric.sample("trip.xdsl");
        Definition unnamed = trip.withNode(trip.node("speed").withStates(List.of("0 to 60", "60 to 200")));
        Written written = new Written(unnamed, Format.XDSL);
        assertThat(written.warnings).isEmpty();
        for (Node node : unnamed.nodes()) {
            Node again = written.readBack().node(node.name());
            assertThat(List.of(again.kind(), again.states(), again.scale()))
                    .isEqualTo(List.of(node.kind(), node.states(), node.scale()));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"NET", "XDSL", "DNE"})
    void linearGaussianNodesSurvive(Format format) {
        Definition again = new Written(Numeric.sample("oven.net"), format).readBack();
        assertArrayEquals(new double[] {320, 16}, moments(again, "Heat", 0, 3), 1e-9);
        assertArrayEquals(new double[] {115, 9}, moments(again, "Heat", 1, 3), 1e-9);
        assertArrayEquals(new double[] {-6, 0}, moments(again, "Reading", 7), 1e-9);
    }

    @Test
    void huginGetsAnyFormulaThatComesToALinearGaussian() {
        Definition model = Numeric.of(
                PARENTS.get(1),
                PARENTS.get(2),
                Node.continuous("A", "NORMAL(0, 0.1)"),
                Node.continuous("X", "(A * N - NORMAL(1, 6)) / 2 + IF(Flu, NORMAL(-A, 4), 10%)"));
        String text = new Written(model, Format.NET).text();
        assertThat(text).contains("normal (0, 0.01);");
        assertThat(text).contains("((normal (-0.5 - 0.5 * A, 25)\n");
        assertThat(text).contains(" normal (-0.4 + 2 * A, 9)));");
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', textBlock = """
            BIF; NORMAL(0, 1); is continuous, which BIF cannot hold
            NET; UNIFORM(0, 1); not a normal distribution
            NET; NORMAL(Age, 1); not a normal distribution
            NET; NORMAL(0, 1) * NORMAL(0, 1); not a normal distribution
            DNE; UNIFORM(0, 1) + UNIFORM(0, 1); only as the whole result
            XDSL; CAUCHY(0, 1); no such CAUCHY
            XDSL; INT(NORMAL(0, 1)); written twice
            XDSL; CHOOSE(1 + BINOMIAL(2, 0.5), 4, 5, 6); written twice
            """)
    void aContinuousNodeThatAFormatCannotHoldIsRefused(Format format, String formula, String words) {
        MsbnException refusal =
                assertThrows(MsbnException.class, () -> new Written(under(Node.continuous("X", formula)), format));
        assertThat(refusal.code()).isEqualTo(ErrorCode.FILE_UNWRITABLE);
        assertThat(refusal.getMessage()).startsWith("Node \"X\"");
        assertThat(refusal.getMessage()).contains(words);
        assertThat(refusal.getMessage()).contains("--tabulate");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = ';', textBlock = """
            BIF; Intervals are left out: Rain, Yield.|Values are left out: Soil.|A formula is left out, and its table is written: Shade, Moss, Weeds, Yield.
            NET; Intervals are left out: Rain.|Values are left out: Soil.
            XDSL; Intervals are left out: Rain.|Values are left out: Soil.|A formula is left out, and its table is written: Shade, Moss, Weeds, Yield.
            """)
    void whatIsLeftOutIsReportedAndTheTablesStay(Format format, String warnings) {
        Definition garden = Numeric.sample("garden.dne");
        Written written = new Written(garden, format);
        assertThat(written.warnings.stream()
                        .filter(text -> text.contains("left out"))
                        .toList())
                .isEqualTo(List.of(warnings.split("\\|", -1)));
        for (Node node : garden.nodes()) {
            assertArrayEquals(cells(garden, node.name()), cells(written.readBack(), node.name()), 1e-12);
        }
    }

    @Test
    void huginGetsNoExpressionThatWouldReplaceADifferentTable() {
        Node edited = PARENTS.get(1).withTable(FullTable.of(new int[0], 2, 0.9, 0.1));
        assertThat(new Written(Numeric.of(edited), Format.NET).warnings)
                .isEqualTo(List.of(
                        "A formula is left out, and its table is written (the table is not the formula's): Flu."));
    }
}
