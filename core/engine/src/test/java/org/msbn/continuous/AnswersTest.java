package org.msbn.continuous;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.msbn.continuous.Models.assertMoments;
import static org.msbn.continuous.Models.assertNormal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.definition.Definition;
import org.msbn.definition.Definition.Node;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.FullTable;
import org.msbn.network.Scale;

class AnswersTest {
    private static final List<String> YES_NO = List.of("Yes", "No");

    private static Answers prior(String... lines) {
        return Answers.of(Models.of(lines), Findings.none());
    }

    private static Answers given(Definition model, String node, double number) {
        return Answers.of(model, Findings.none().andNumber(node, number));
    }

    private static Node event(String name, double probability) {
        return Node.chance(name, YES_NO).withTable(FullTable.of(new int[0], 2, probability, 1 - probability));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(
            delimiter = '|',
            value = {
                "UNIFORM(2, 5)          | 3.5          | 0.8660254038 | 4.7",
                "EXPONENTIAL(2)         | 0.5          | 0.5          | 1.151292546",
                "LOGNORMAL(0, 1)        | 1.648721271  | 2.161197416  | 3.602224479",
                "LOGNORMAL(0, 2)        | 7.389056099  | 54.09583937  | 12.97602120",
                "GAMMA(0.5, 2)          | 1            | 1.414213562  | 2.705543454",
                "TRIANGULAR(0, 0, 3)    | 1            | 0.7071067812 | 2.051316702",
                "NORMAL(1E9, 1)         | 1e9          | 1            | 1000000001.28155",
                "NORMAL(0, 1E-12)       | 0            | 1e-12        | 1.28155e-12",
                "BINOMIAL(1000, 0.7)    | 700          | 14.49137675  | 719",
                "MAX(0, NORMAL(0, 1))   | 0.3989422804 | 0.5838193701 | 1.281551566"
            })
    void aDrawKeepsItsShapeThroughAChild(String draw, double mean, double deviation, double ninetieth) {
        Answers answers = prior("X: " + draw, "Y: 2 * X");
        assertMoments(mean, deviation, answers.statistics("X"));
        assertEquals(ninetieth, answers.statistics("X").percentile(0.9), 0.01 * deviation);
        assertMoments(2 * mean, 2 * deviation, answers.statistics("Y"));
        assertEquals(2 * ninetieth, answers.statistics("Y").percentile(0.9), 0.02 * deviation);
    }

    @ParameterizedTest(name = "{0} deviations out, noise {1}")
    @CsvSource({"10, 1", "10, 0.05", "-25, 0.5", "1, 1e-6"})
    void aFindingMayLieFarOutOrBeVerySharp(double number, double noise) {
        Answers answers = given(Models.of("X: NORMAL(0, 1)", "Y: NORMAL(X, " + noise + ")"), "Y", number);
        double variance = 1 + noise * noise;
        assertNormal(number / variance, noise / Math.sqrt(variance), answers.statistics("X"));
        assertEquals(-(number * number / variance + Math.log(2 * Math.PI * variance)) / 2, answers.logEvidence(), 0.01);
    }

    @Test
    void aFindingFindsARareCauseFarFromTheUsualNumbers() {
        Definition model = Models.with(
                List.of(event("Fault", 1e-9)),
                "X: IF(Fault = \"Yes\", NORMAL(100, 1), NORMAL(0, 1))",
                "Y: NORMAL(X, 5)");
        Answers answers = given(model, "Y", 100);
        assertEquals(1, answers.beliefs("Fault")[0], 1e-9);
        assertNormal(100, Math.sqrt(25.0 / 26), answers.statistics("X"));
    }

    @Test
    void aRareLargeLossCountsInTheMeanAndTheDeviation() {
        Answers answers = prior("Hit: BERNOULLI(1E-8)", "Loss: Hit * 1E8 + NORMAL(0, 1)");
        assertMoments(1, 1e4, answers.statistics("Loss"));
    }

    @Test
    void aPointMassOutweighsADensity() {
        Definition model = Models.with(List.of(event("Shut", 0.01)), "Flow: IF(Shut = \"Yes\", 0, NORMAL(0, 0.001))");
        assertEquals(1, given(model, "Flow", 0).beliefs("Shut")[0], 1e-12);
        assertEquals(Math.log(0.01), given(model, "Flow", 0).logEvidence(), 1e-9);
        assertEquals(0, given(model, "Flow", 0.001).beliefs("Shut")[0]);
    }

    @Test
    void aDensityCountsWhereTheFindingsRuleThePointMassOut() {
        Definition model = Models.with(
                List.of(event("Shut", 0.5), Node.chance("Lamp", YES_NO).withFormula("Shut = \"Yes\"")),
                "Flow: IF(Shut = \"Yes\", 0, UNIFORM(-2, 2))");
        Answers answers = Answers.of(model, Findings.of("Lamp", "No").andNumber("Flow", 0));
        assertEquals(Math.log(0.125), answers.logEvidence(), 1e-9);
    }

    @Test
    void aFindingOnAFunctionFixesItsArgument() {
        Answers answers = given(Models.of("X: NORMAL(0, 1)", "Y: 2 * X + 1", "Z: Y - 3"), "Z", 1);
        Statistics x = answers.statistics("X");
        assertEquals(1.5, x.mean(), 1e-7);
        assertEquals(1.5, x.mean(), x.error());
        assertEquals(List.of(), x.warnings());
        assertEquals(-1.125 - Math.log(2 * Math.sqrt(2 * Math.PI)), answers.logEvidence(), 0.01);
    }

    @Test
    void aFindingOnASquareLeavesBothRoots() {
        double positive = 1 / (1 + Math.exp(-2));
        assertMoments(
                2 * positive - 1,
                2 * Math.sqrt(positive * (1 - positive)),
                given(Models.of("X: NORMAL(1, 1)", "Y: X ^ 2"), "Y", 1).statistics("X"));
    }

    @Test
    void aFindingOnASumSharesItOut() {
        Definition model = Models.of("A: NORMAL(0, 3)", "B: NORMAL(0, 4)", "Sum: A + B");
        assertNormal(15 * 9 / 25.0, 2.4, given(model, "Sum", 15).statistics("A"));
    }

    @Test
    void aProductHasItsMoments() {
        Answers answers = prior("A: NORMAL(10, 2)", "B: UNIFORM(0, 6)", "C: NORMAL(5, 1)", "P: C + A * B");
        assertMoments(35, Math.sqrt(104 * 12 - 900 + 1), answers.statistics("P"));
    }

    @Test
    void aThresholdCutsAtItsNumber() {
        Definition model = Models.with(List.of(Node.chance("High", YES_NO).withFormula("X > 1")), "X: NORMAL(0, 1)");
        assertEquals(0.158655, Answers.of(model, Findings.none()).beliefs("High")[0], 1e-5);
        assertMoments(
                1.525135276,
                0.446203614,
                Answers.of(model, Findings.of("High", "Yes")).statistics("X"));
    }

    @Test
    void aTableBelowANumberGoesByItsIntervals() {
        Definition model = Models.with(List.of(
                Node.continuous("X", "UNIFORM(0, 10)").withScale(Scale.intervals(0, 2, 8)),
                Node.chance("Hot", YES_NO)
                        .withParents(List.of("X"))
                        .withTable(FullTable.of(new int[] {2}, 2, 0.1, 0.9, 0.6, 0.4))));
        Answers prior = Answers.of(model, Findings.none());
        assertEquals(0.5, prior.beliefs("Hot")[0], 1e-9);
        assertArrayEquals(new double[] {0.25, 0.75}, prior.beliefs("X"), 1e-9);
        assertTrue(prior.warnings("X").get(0).contains("outside its intervals"));
        assertEquals(0.6, given(model, "X", 2).beliefs("Hot")[0], 1e-12);
        assertEquals(
                5.8,
                Answers.of(model, Findings.of("Hot", "Yes")).statistics("X").mean(),
                1e-3);
        assertMoments(
                5, Math.sqrt(3), Answers.of(model, Findings.of("X", "2 to 8")).statistics("X"));
        Answers soft = Answers.of(model, Findings.none().andLikelihood("X", 3, 1));
        assertArrayEquals(new double[] {0.5, 0.5}, soft.beliefs("X"), 1e-9);
    }

    @Test
    void anAnswerDoesNotDependOnWhatWasAskedBefore() {
        Definition model = Models.of("A: GAMMA(2, 1)", "B: NORMAL(A, 1)", "C: NORMAL(A + B, 1)", "D: A - B");
        Answers asked = given(model, "C", 9);
        List.of("D", "B").forEach(asked::statistics);
        asked.logEvidence();
        assertEquals(
                given(model, "C", 9).statistics("A").toString(),
                asked.statistics("A").toString());
    }

    @Test
    void whatMissesTheAccuracySaysSo() {
        assertFalse(prior("X: CAUCHY(0, 1)").statistics("X").warnings().isEmpty());
        Statistics noise =
                prior("X: NORMAL(0, 1)", "Y: NORMAL(X, 1E-5)", "Z: Y - X").statistics("Z");
        assertFalse(noise.warnings().isEmpty());
        assertEquals(1e-5, noise.standardDeviation(), noise.error());
    }

    @Test
    void impossibleFindingsHaveNoStatistics() {
        Answers answers = given(Models.of("X: UNIFORM(0, 1)", "Y: X + UNIFORM(0, 1)"), "Y", 3);
        assertTrue(answers.isImpossible());
        assertRefused(ErrorCode.IMPOSSIBLE_EVIDENCE, () -> answers.statistics("X"));
    }

    @Test
    void aFormulaMayFailOnlyFarOutInATail() {
        assertMoments(
                0, Math.sqrt(26), prior("S: NORMAL(5, 1)", "X: NORMAL(0, S)").statistics("X"));
        MsbnException refusal = assertThrows(
                MsbnException.class,
                () -> prior("S: NORMAL(1, 1)", "X: NORMAL(0, S)").statistics("X"));
        assertTrue(String.valueOf(refusal.getMessage()).contains("\"X\""), refusal.getMessage());
    }

    @Test
    void findingsAndQuestionsMustFitTheirNodes() {
        Definition model = Models.with(List.of(event("E", 0.5)), "X: NORMAL(0, 1)");
        assertRefused(ErrorCode.NOT_FOUND, () -> given(model, "Y", 1));
        assertRefused(ErrorCode.NOT_FOUND, () -> Answers.of(model, Findings.of("X", "High")));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> given(model, "E", 1));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> given(model, "X", 1).beliefs("X"));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> given(model, "X", 1).statistics("E"));
    }

    @Test
    void aRunLimitsTimeAndMemoryAndTheAnswersStayUsable() {
        Answers answers = prior("A: NORMAL(0, 3)", "B: NORMAL(0, 4)", "Sum: A + B");
        assertRefused(
                ErrorCode.CANCELLED,
                () -> Run.supervise(Progress.NONE, 1, Run.NO_LIMIT, () -> answers.statistics("Sum")));
        assertRefused(
                ErrorCode.ENGINE_TOO_LARGE,
                () -> Run.supervise(Progress.NONE, Run.NO_LIMIT, 10_000, () -> answers.statistics("Sum")));
        assertNormal(0, 5, answers.statistics("Sum"));
    }

    private static void assertRefused(ErrorCode code, Executable call) {
        assertEquals(code, assertThrows(MsbnException.class, call).code());
    }
}
