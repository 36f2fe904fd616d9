package org.msbn.definition.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.msbn.definition.formula.Shapes.INF;
import static org.msbn.definition.formula.Shapes.even;
import static org.msbn.definition.formula.Shapes.intervals;
import static org.msbn.definition.formula.Shapes.labels;
import static org.msbn.definition.formula.Shapes.table;
import static org.msbn.definition.formula.Shapes.tabulate;
import static org.msbn.definition.formula.Shapes.valued;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.internal.Run;
import org.msbn.network.FullTable;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

class TabulationTest {
    private static final NodeShape FLU = labels("Flu", "Yes", "No");
    private static final NodeShape SIZE = labels("Size", "Small", "Medium", "Large");
    private static final NodeShape AGE = intervals("Age", 0, 50, 70);
    private static final NodeShape DOSE = valued("Dose", 2, -1);

    private static double[] cells(Table table) {
        return table.expanded().toArray();
    }

    private static NodeShape node(String kind) {
        return switch (kind) {
            case "truth" -> labels("Y", "Present", "Absent");
            case "sizes" -> labels("Y", "large", "small", "medium");
            case "digits" -> labels("Y", "1", "2", "3");
            case "values" -> valued("Y", 0.3, 0, 1);
            case "ranges" -> labels("Y", "12+", "<5", "5-10");
            case "falling" -> intervals("Y", 10, 5, 0);
            case "point" -> intervals("Y", 0, 0, 1);
            default -> intervals("Y", 0, 1, 2);
        };
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    Flu = "Yes"                            | truth     | 1 0 0 1
                    Flu                                    | truth     | 1 0 0 1
                    NOT(Flu)                               | truth     | 0 1 1 0
                    Flu = FALSE                            | truth     | 0 1 1 0
                    IF(Flu, BERNOULLI(0.3))                | truth     | 0.3 0.7 0 1
                    IF(Flu, 1, 0)                          | truth     | 1 0 0 1
                    Size >= "medium"                       | truth     | 0 1 1 0 1 0
                    Size = STATE(2)                        | truth     | 0 1 0 1 1 0
                    Size & "!" = "small!"                  | truth     | 1 0 0 1 0 1
                    Age > 60                               | truth     | 0 1 0.5 0.5
                    Age = "50 to 70"                       | truth     | 0 1 1 0
                    NOISYOR(0.5, Age > 60, 0.4)            | truth     | 0.5 0.5 0.6 0.4
                    NOISYAND(0.1, Flu, 0.5)                | truth     | 0.9 0.1 0.45 0.55
                    Size                                   | sizes     | 0 1 0 0 0 1 1 0 0
                    STATE(POSITION(Size))                  | sizes     | 1 0 0 0 1 0 0 0 1
                    SWITCH(Size, "Small", "large", Size)   | sizes     | 1 0 0 0 0 1 1 0 0
                    IF(Flu, "sm", "x") & "all"             | sizes     | refused
                    IF(Flu, "small", "me" & "dium")        | sizes     | 0 1 0 0 0 1
                    DISCRETE("small", 1, "large", 3)       | sizes     | 0.75 0.25 0
                    WEIGHT(1 + 2 * (SELF() = "small"))     | sizes     | 0.2 0.6 0.2
                    ABS(Dose)                              | digits    | 0 1 0 1 0 0
                    0.1 + 0.2                              | values    | 1 0 0
                    Dose > 0                               | values    | 0 0 1 0 1 0
                    IFS(Dose > 0, "0.3", TRUE, 1)          | values    | 1 0 0 0 0 1
                    1                                      | intervals | 0 1
                    2                                      | intervals | 0 1
                    Age / 35                               | intervals | 0.7 0.3 0 1
                    WEIGHT(SELF())                         | intervals | 0.25 0.75
                    5                                      | ranges    | 0 0 1
                    UNIFORM(0, 22)                         | ranges    | 0.5 0.25 0.25
                    5                                      | falling   | 1 0
                    UNIFORM(4, 8)                          | falling   | 0.75 0.25
                    MAX(0, UNIFORM(-3, 1))                 | point     | 0.75 0.25
                    """)
    void aResultPicksItsState(String text, String kind, String expected) {
        List<String> names = Formula.parse(text).names();
        NodeShape[] parents = List.of(FLU, SIZE, AGE, DOSE).stream()
                .filter(parent -> names.contains(parent.name()))
                .toArray(NodeShape[]::new);
        if (expected.equals("refused")) {
            assertThrows(MsbnException.class, () -> table(text, node(kind), parents));
        } else {
            double[] numbers = Arrays.stream(expected.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertArrayEquals(numbers, cells(table(text, node(kind), parents)), 1e-6);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
                    Size = "Lrage"          | truth     | character 8 of the formula, ""Lrage"": Node "Size" has no state "Lrage". Did you mean "Large"?
                    IF(Flu, "smal", Size)   | sizes     | Did you mean "small"?
                    Sise = "Large"          | truth     | has no parent "Sise". Did you mean "Size"?
                    Size + 1                | intervals | Node "Size" is no number
                    Size > 1                | truth     | has only the order of its states
                    "a" * 2                 | intervals | A number is needed here
                    Age > 3                 | sizes     | no states such as Yes and No
                    NORMAL(0, 1)            | sizes     | neither intervals nor values
                    STATE(3)                | sizes     | positions 0 to 2
                    LEVEL(3)                | intervals | takes the name of a node
                    SELF()                  | intervals | only inside WEIGHT
                    1 + WEIGHT(1)           | intervals | must be the whole formula
                    WEIGHT(RAND())          | intervals | cannot be drawn
                    WEIGHT(Dose)            | intervals | where Dose is "-1". At character 8
                    1 + NORMAL(0, Dose)     | intervals | fails where Dose is "-1". At character 5 of the formula, "NORMAL(0, Dose)": The deviation is -1, but must be 0 or more.
                    NORMAL(1, 60 - Age)     | intervals | where Age is "50 to 70"
                    BERNOULLI(Age / 60)     | truth     | where Age is "50 to 70"
                    1 / (Dose - 2)          | intervals | 1 / 0 has no value
                    SQRT(NORMAL(1, 1))      | intervals | has no value
                    TRIANGULAR(0, 3, 2)     | intervals | must be at least the mode, 3
                    CHOOSE(Dose, 1, 2)      | intervals | must be from 1 to 2
                    IFS(Dose > 0, 1)        | intervals | No condition
                    Age                     | intervals | where Age is "50 to 70". No result picks a state. The intervals run from 0 to 2.
                    """)
    void aRefusalSaysWhereAndWhy(String text, String kind, String part) {
        String message = assertThrows(MsbnException.class, () -> table(text, node(kind), FLU, SIZE, AGE, DOSE))
                .getMessage();
        assertTrue(message.contains(part), message);
    }

    @Test
    void resultsOutsideAreDroppedAndReported() {
        Tabulation cut = tabulate("UNIFORM(0, IF(Flu, 2, 8))", node("intervals"), FLU);
        assertArrayEquals(new double[] {0.5, 0.5, 0.5, 0.5}, cells(cut.table()), 1e-15);
        assertEquals(0.75, cut.dropped(), 1e-15);
        assertTrue(cut.warnings().get(0).contains("75.0% of its results outside the states where Flu is \"No\""));
        assertEquals(List.of(), tabulate("UNIFORM(0, 2.01)", node("intervals")).warnings());
    }

    @Test
    void aRowThatKeepsLittleIsStillRight() {
        // The product of two uniform draws is below x with the probability x - x ln x.
        double[] row = table("RAND() * RAND()", intervals("Y", 0.8, 0.9, 1)).row(0);
        assertEquals((0.1 + 0.9 * Math.log(0.9)) / (0.2 + 0.8 * Math.log(0.8)), row[1], 1e-3);
    }

    @Test
    void anEndlessIntervalCountsAsWideAsItsNeighbour() {
        Tabulation result = tabulate("X", intervals("Y", 0, 15, INF), intervals("X", 0, 10, INF));
        assertArrayEquals(new double[] {0.5, 0.5}, result.table().row(1), 1e-15);
        assertTrue(result.warnings().get(0).contains("endless interval of \"X\""));
    }

    @Test
    void parentsThatAreNotNamedRepeatTheRows() {
        Table table = table("Size = \"Medium\"", node("truth"), FLU, SIZE, DOSE);
        for (int row = 0; row < 12; row++) {
            assertEquals(table.parentStates(row)[1] == 1 ? 1 : 0, table.value(row, 0));
        }
    }

    @Test
    void rowsThatShareACostlyPartAreAsIfMadeAlone() {
        NodeShape other = intervals("B", 1, 2, 4);
        BoundFormula bound = Formula.parse("Age * B / (Age + B) * POSITION(Size) + Dose")
                .bind(intervals("Y", even(-1, 10, 11)), List.of(AGE, DOSE, other, SIZE));
        Table table = bound.tabulate().table();
        for (int row = 0; row < table.rowCount(); row++) {
            int[] states = table.parentStates(row);
            double[] low = {AGE.scale().low(states[0]), 0, other.scale().low(states[2]), 0};
            double[] high = {AGE.scale().high(states[0]), 0, other.scale().high(states[2]), 0};
            assertArrayEquals(bound.row(states, low, high), table.row(row), 1e-4, "row " + row);
        }
    }

    @Test
    void aRankedNodeIsATruncatedNormalCutEvenly() {
        NodeShape[] parents = IntStream.range(0, 5)
                .mapToObj(i -> labels("P" + i, "a", "b", "c", "d", "e"))
                .toArray(NodeShape[]::new);
        String mean = IntStream.range(0, 5)
                .mapToObj(i -> (i + 1) + ", LEVEL(P" + i + ")")
                .collect(Collectors.joining(", "));
        Table table = table("RANKED(WMEAN(" + mean + "), 0.1)", labels("Y", "a", "b", "c", "d"), parents);
        for (int row = 0; row < 3125; row += 7) {
            int[] states = table.parentStates(row);
            double centre = IntStream.range(0, 5)
                            .mapToDouble(i -> (i + 1) * (states[i] + 0.5) / 5)
                            .sum()
                    / 15;
            var normal = new NormalDistribution(null, centre, 0.1);
            for (int k = 0; k < 4; k++) {
                assertEquals(
                        normal.probability(k / 4.0, (k + 1) / 4.0) / normal.probability(0, 1),
                        table.value(row, k),
                        1e-12);
            }
        }
    }

    @Test
    void aDensityAsAWeightGivesTheTableOfItsDraw() {
        NodeShape node = intervals("Y", even(-40, 110, 6));
        for (String draw : List.of("NORMAL(Age, 5)", "NORMAL(Dose + 11, 0.05)", "GAMMA(0.5, 3) + 10")) {
            assertArrayEquals(
                    cells(table(draw, node, AGE, DOSE)),
                    cells(table("WEIGHT(DENSITY(" + draw + ", SELF()))", node, AGE, DOSE)),
                    1e-3,
                    draw);
        }
    }

    private static Table noisyOr(int causes, String... states) {
        String text = IntStream.range(0, causes)
                .mapToObj(i -> "C" + i + " = \"Yes\", " + (i + 1) + "%")
                .collect(Collectors.joining(", ", "NOISYOR(0.01, ", ")"));
        NodeShape[] parents = IntStream.range(0, causes)
                .mapToObj(i -> labels("C" + i, states))
                .toArray(NodeShape[]::new);
        return table(text, labels("Y", "No", "Yes"), parents);
    }

    @Test
    void aWideNoisyOrStaysCompact() {
        Table table = assertInstanceOf(NoisyMaxTable.class, noisyOr(60, "No", "Yes"));
        var random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            int[] states = random.ints(60, 0, 2).toArray();
            double spared = IntStream.range(0, 60)
                    .mapToDouble(i -> 1 - states[i] * (i + 1) / 100.0)
                    .reduce(0.99, (a, b) -> a * b);
            assertEquals(1, table.distribution(states)[0] / spared, 1e-12);
        }
        assertInstanceOf(FullTable.class, noisyOr(11, "Yes", "No"));
    }

    @Test
    void aTableThatIsTooLargeIsRefusedAtOnce() {
        assertEquals(
                ErrorCode.LIMIT_EXCEEDED,
                assertThrows(MsbnException.class, () -> noisyOr(40, "Yes", "No"))
                        .code());
    }

    @Test
    void theWorkCanBeCancelled() {
        MsbnException stop = assertThrows(
                MsbnException.class,
                () -> Run.supervise(Progress.NONE, 0, Run.NO_LIMIT, () -> table("Age / 35", node("intervals"), AGE)));
        assertEquals(ErrorCode.CANCELLED, stop.code());
    }
}
