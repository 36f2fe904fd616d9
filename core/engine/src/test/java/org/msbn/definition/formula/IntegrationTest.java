package org.msbn.definition.formula;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.msbn.definition.formula.Shapes.INF;
import static org.msbn.definition.formula.Shapes.between;
import static org.msbn.definition.formula.Shapes.outcome;

import java.util.Arrays;
import java.util.Collections;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.apache.commons.math3.special.Erf;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Formulas with several random parts, against the same arithmetic in plain Java at many evenly spread points. */
@Tag("slow")
class IntegrationTest {
    private static final double[] RANGES = {1, 3, 2, 2.5, -1, 1, 0, 4};
    private static final Point[] POINTS = new Point[1 << 19];

    /** Values of the four parents, two standard normal draws and a uniform one. */
    record Point(double a, double b, double c, double d, double y, double z, double u) {}

    static {
        var sequence = new HaltonSequenceGenerator(7);
        sequence.nextVector();
        Arrays.setAll(POINTS, i -> {
            double[] u = sequence.nextVector();
            return new Point(1 + 2 * u[0], 2 + u[1] / 2, 2 * u[2] - 1, 4 * u[3], score(u[4]), score(u[5]), u[6]);
        });
    }

    private static double score(double share) {
        return sqrt(2) * Erf.erfInv(2 * share - 1);
    }

    private static Arguments same(String text, ToDoubleFunction<Point> plain) {
        return arguments(text, plain);
    }

    static Stream<Arguments> formulas() {
        return Stream.of(
                same("A + B - 2 * C + D / 3", p -> p.a + p.b - 2 * p.c + p.d / 3),
                same("NORMAL(2 * A - B, 0.3)", p -> 2 * p.a - p.b + 0.3 * p.z),
                same("A + B * (1 + D)", p -> p.a + p.b * (1 + p.d)),
                same("A * B * C * D", p -> p.a * p.b * p.c * p.d),
                same("A / D", p -> p.a / p.d),
                same("A^C", p -> Math.pow(p.a, p.c)),
                same("C * C + C", p -> p.c * p.c + p.c),
                same("A * B / (A + B)", p -> p.a * p.b / (p.a + p.b)),
                same("IF(A > B, A, B)", p -> max(p.a, p.b)),
                same("MAX(A, B, D) + C", p -> max(max(p.a, p.b), p.d) + p.c),
                same("MEDIAN(A, B, D)", p -> max(min(p.a, p.b), min(max(p.a, p.b), p.d))),
                same("IF(C > 0, SQRT(C), 0)", p -> p.c > 0 ? sqrt(p.c) : 0),
                same("IFERROR(LN(C), 7)", p -> p.c > 0 ? log(p.c) : 7),
                same("IF(AND(D > 1.3, D < 1.32), D + 9, D)", p -> p.d > 1.3 && p.d < 1.32 ? p.d + 9 : p.d),
                same("IF(A > 2.2, NORMAL(A, 1), NORMAL(0, 0.1))", p -> p.a > 2.2 ? p.a + p.z : 0.1 * p.z),
                same("NORMAL(A, D)", p -> p.a + p.d * p.z),
                same("NORMAL(A, 0.001 * A)", p -> p.a + 0.001 * p.a * p.z),
                same("NORMAL(C, 1) * NORMAL(1, 0.3)", p -> (p.c + p.y) * (1 + 0.3 * p.z)),
                same("LOGNORMAL(C, 0.5) + LOGNORMAL(0, 1.5)", p -> exp(p.c + p.y / 2) + exp(1.5 * p.z)),
                same("UNIFORM(C, A)", p -> p.c + (p.a - p.c) * p.u),
                same("TRIANGULAR(C, A, 3 + D)", p -> triangular(p.c, p.a, 3 + p.d, p.u)),
                same("TRIANGULAR(0.8 * A, A, 1.5 * A)", p -> p.a * triangular(0.8, 1, 1.5, p.u)),
                same("EXPONENTIAL(A) - ABS(NORMAL(0, 1))", p -> -log(p.u) / p.a - abs(p.z)),
                same("BERNOULLI(D / 4) * A + C", p -> (p.u < p.d / 4 ? p.a : 0) + p.c),
                same("ROUND(A * D) + A", p -> Math.rint(p.a * p.d) + p.a),
                same("MAX(PARETO(0.2, A), 2)", p -> max(p.a * Math.pow(p.u, -5), 2)),
                same("UNIFORM(A, A) * NORMAL(0, 1)", p -> p.a * p.z),
                same("MOD(D, B)", p -> p.d % p.b),
                same("SIN(5 * D) * D", p -> Math.sin(5 * p.d) * p.d),
                same("WMEAN(A, C, 2, D)", p -> (p.a * p.c + 2 * p.d) / (p.a + 2)),
                same("A * B + B * C + C * D + D * A", p -> (p.a + p.c) * (p.b + p.d)),
                same(
                        "MAX(0, MIN(1, NORMAL(C, 0.2) - EXPONENTIAL(1)))",
                        p -> max(0, min(1, p.c + 0.2 * p.z + log(p.u)))));
    }

    private static double triangular(double low, double mode, double high, double u) {
        return u < (mode - low) / (high - low)
                ? low + sqrt(u * (high - low) * (mode - low))
                : high - sqrt((1 - u) * (high - low) * (high - mode));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("formulas")
    void cellsAreRightToAThousandth(String text, ToDoubleFunction<Point> plain) {
        double[] values = Arrays.stream(POINTS).mapToDouble(plain).sorted().toArray();
        Outcome outcome = outcome(text, RANGES);
        double least = 0;
        double most = 0;
        for (int rank = 500; rank < values.length - 1; rank += 2000) {
            if (values[rank] < values[rank + 1]) {
                double x = (values[rank] + values[rank + 1]) / 2;
                double error = between(outcome, -INF, x) - (rank + 1.0) / values.length;
                least = min(least, error);
                most = max(most, error);
            }
        }
        assertEquals(0, most - least, 1e-3, "the worst error of any cell");
    }

    @Test
    void aLongSumOfDrawsStaysRight() {
        Outcome sum = outcome(String.join(" + ", Collections.nCopies(30, "EXPONENTIAL(2)")));
        var expected = new GammaDistribution(30, 0.5);
        for (double x = 5; x < 30; x += 0.5) {
            assertEquals(expected.cumulativeProbability(x), between(sum, -INF, x), 3e-4, "below " + x);
        }
        assertEquals(15, sum.mean(), 0.005);
        assertEquals(7.5, sum.variance(), 0.02);
    }

    @Test
    void drawsAsParametersGiveTheKnownMixtures() {
        Outcome student = outcome("NORMAL(0, 1 / SQRT(CHISQUARE(3) / 3))");
        Outcome pascal = outcome("POISSON(GAMMA(3, 1.5))");
        for (int k = 0; k < 12; k++) {
            assertEquals(new TDistribution(3).cumulativeProbability(k - 5.5), between(student, -INF, k - 5.5), 2e-4);
            assertEquals(new PascalDistribution(3, 0.4).probability(k), pascal.mass(k), 2e-4);
        }
    }

    @Test
    void truncationHoldsForEachValueOfAParent() {
        var normal = new NormalDistribution();
        double expected = 0;
        for (int i = 0; i < 1000; i++) {
            double mean = -2 + 4 * (i + 0.5) / 1000;
            expected += normal.probability(-mean, 1 - mean) / normal.cumulativeProbability(mean) / 1000;
        }
        assertEquals(expected, between(outcome("TRUNCATE(NORMAL(A, 1), 0)", -2, 2), 0, 1), 1e-4);
        assertEquals(expected, between(outcome("TRUNCATE(A + NORMAL(0, 1), 0)", -2, 2), 0, 1), 1e-4);
    }

    @Test
    void pointMassesAreKeptApartFromTheDensity() {
        Outcome outcome = outcome("IF(A > 0, A * 2, 0)", -1, 3);
        assertArrayEquals(new double[] {0}, outcome.atoms());
        assertEquals(0.25, outcome.mass(0), 1e-4);
        assertEquals(0.125, outcome.density(3), 1e-6);
    }
}
