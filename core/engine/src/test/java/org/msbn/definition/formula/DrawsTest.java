package org.msbn.definition.formula;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.msbn.definition.formula.Shapes.INF;
import static org.msbn.definition.formula.Shapes.between;
import static org.msbn.definition.formula.Shapes.outcome;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.BetaDistribution;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.distribution.CauchyDistribution;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.distribution.FDistribution;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.distribution.GeometricDistribution;
import org.apache.commons.math3.distribution.GumbelDistribution;
import org.apache.commons.math3.distribution.HypergeometricDistribution;
import org.apache.commons.math3.distribution.IntegerDistribution;
import org.apache.commons.math3.distribution.LaplaceDistribution;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.ParetoDistribution;
import org.apache.commons.math3.distribution.PascalDistribution;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.distribution.TriangularDistribution;
import org.apache.commons.math3.distribution.UniformIntegerDistribution;
import org.apache.commons.math3.distribution.UniformRealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The draws against Commons Math. */
class DrawsTest {
    private static final NormalDistribution STANDARD = new NormalDistribution();

    static Stream<Arguments> continuous() {
        return Stream.of(
                arguments("NORMAL(3, 2)", new NormalDistribution(3, 2)),
                arguments("LOGNORMAL(1, 0.7)", new LogNormalDistribution(1, 0.7)),
                arguments("UNIFORM(-1, 4)", new UniformRealDistribution(-1, 4)),
                arguments("RAND()", new UniformRealDistribution(0, 1)),
                arguments("TRIANGULAR(1, 2, 7)", new TriangularDistribution(1, 2, 7)),
                arguments("TRIANGULAR(1, 1, 7)", new TriangularDistribution(1, 1, 7)),
                arguments("POLYLINE(1, 2, 7, 0, 5, 0)", new TriangularDistribution(1, 2, 7)),
                arguments("STEPS(0, 1, 4, 2, 2)", new UniformRealDistribution(0, 4)),
                arguments("PERT(0, 0.25, 1)", new BetaDistribution(2, 4)),
                arguments("BETA(0.5, 0.7)", new BetaDistribution(0.5, 0.7)),
                arguments("BETA(300, 5000)", new BetaDistribution(300, 5000)),
                arguments("GAMMA(0.3, 2)", new GammaDistribution(0.3, 2)),
                arguments("GAMMA(7.5, 0.1)", new GammaDistribution(7.5, 0.1)),
                arguments("GAMMA(20000, 3)", new GammaDistribution(20000, 3)),
                arguments("EXPONENTIAL(4)", new ExponentialDistribution(0.25)),
                arguments("WEIBULL(1.7, 30)", new WeibullDistribution(1.7, 30)),
                arguments("CAUCHY(1, 2)", new CauchyDistribution(1, 2)),
                arguments("LAPLACE(1, 2)", new LaplaceDistribution(1, 2)),
                arguments("GUMBEL(1, 2)", new GumbelDistribution(1, 2)),
                arguments("PARETO(3, 2)", new ParetoDistribution(2, 3)),
                arguments("STUDENT(5)", new TDistribution(5)),
                arguments("CHISQUARE(3)", new ChiSquaredDistribution(3)),
                arguments("FISHER(4, 9)", new FDistribution(4, 9)),
                arguments("EXP(NORMAL(1, 0.7))", new LogNormalDistribution(1, 0.7)),
                arguments("NORMAL(0, 1)^2", new ChiSquaredDistribution(1)),
                arguments("-LN(RAND()) / 4", new ExponentialDistribution(0.25)),
                arguments("5 - 2 * NORMAL(1, 1)", new NormalDistribution(3, 2)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("continuous")
    void aContinuousDrawHasItsDistribution(String text, RealDistribution expected) {
        Outcome outcome = outcome(text);
        for (double p : new double[] {1e-4, 0.01, 0.2, 0.45, 0.8, 0.99, 1 - 1e-4}) {
            double x = outcome.quantile(p);
            assertEquals(p, expected.cumulativeProbability(x), 1e-9, "quantile " + p);
            assertEquals(expected.cumulativeProbability(x), between(outcome, -INF, x), 1e-10, "below " + x);
            assertEquals(1 - expected.cumulativeProbability(x), between(outcome, x, INF), 1e-10, "above " + x);
            if (p > 0.001) {
                assertEquals(1, outcome.density(x) / expected.density(x), 1e-4, "density at " + x);
            }
        }
        double variance = expected.getNumericalVariance();
        if (Double.isFinite(variance)) {
            // Commons Math takes pi / 2e for Euler's constant in this one mean.
            double mean = expected instanceof GumbelDistribution ? 1 + 2 * Gamma.GAMMA : expected.getNumericalMean();
            assertEquals(mean, outcome.mean(), 1e-4 * Math.sqrt(variance));
            assertEquals(1, outcome.variance() / variance, 1e-4);
        }
        double[] cell = {outcome.quantile(0.3), outcome.quantile(0.9)};
        double[] moment = new double[1];
        outcome.cells(cell, new double[1], moment);
        double integral = new IterativeLegendreGaussIntegrator(8, 1e-8, 1e-12)
                .integrate(1 << 22, x -> x * expected.density(x), cell[0], cell[1]);
        assertEquals(integral, moment[0], 1e-4 * (cell[1] - cell[0]));
        assertTrue(expected.cumulativeProbability(outcome.low(1e-6)) <= 2e-6);
        assertTrue(expected.cumulativeProbability(outcome.high(1e-6)) >= 1 - 2e-6);
    }

    static Stream<Arguments> counts() {
        return Stream.of(
                arguments("BERNOULLI(0.3)", new BinomialDistribution(1, 0.3)),
                arguments("BINOMIAL(12, 0.3)", new BinomialDistribution(12, 0.3)),
                arguments("BINOMIAL(5000, 0.999)", new BinomialDistribution(5000, 0.999)),
                arguments("BINOMIAL(4, 1)", new BinomialDistribution(4, 1)),
                arguments("BINOMIAL(4, 0)", new BinomialDistribution(4, 0)),
                arguments("POISSON(0.2)", new PoissonDistribution(0.2)),
                arguments("POISSON(2500)", new PoissonDistribution(2500)),
                arguments("POISSON(2) + POISSON(3)", new PoissonDistribution(5)),
                arguments("BINOMIAL(POISSON(6), 0.5)", new PoissonDistribution(3)),
                arguments("GEOMETRIC(0.2)", new GeometricDistribution(0.2)),
                arguments("INT(EXPONENTIAL(-LN(0.8)))", new GeometricDistribution(0.2)),
                arguments("NEGBINOMIAL(3, 0.4)", new PascalDistribution(3, 0.4)),
                arguments("HYPERGEOMETRIC(30, 25, 40)", new HypergeometricDistribution(40, 25, 30)),
                arguments("RANDBETWEEN(-2, 6)", new UniformIntegerDistribution(-2, 6)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("counts")
    void aCountHasItsDistribution(String text, IntegerDistribution expected) {
        Outcome outcome = outcome(text);
        for (int k = (int) outcome.low(1e-12) - 2; k <= outcome.high(1e-12) + 2; k++) {
            assertEquals(expected.probability(k), outcome.mass(k), 1e-12, "at " + k);
        }
        assertEquals(expected.getNumericalMean(), outcome.mean(), 1e-8);
        assertEquals(expected.getNumericalVariance(), outcome.variance(), 1e-7);
    }

    @Test
    void bothNormalTailsKeepTheirDigits() {
        Outcome exact = outcome("NORMAL(0, 1)");
        Outcome nearly = outcome("NORMAL(A + B, 1)", -1e-7, 1e-7, -1e-9, 1e-9);
        for (double z = 0; z < 37; z += 0.37) {
            double tail = Erf.erfc(z / Math.sqrt(2)) / 2;
            assertEquals(1, between(exact, z, INF) / tail, 1e-11, "above " + z);
            assertEquals(1, between(exact, -INF, -z) / tail, 1e-11, "below " + -z);
            assertEquals(1, between(nearly, z, INF) / tail, 1e-9, "above " + z);
        }
        assertTrue(between(exact, exact.high(1e-300), INF) <= 1e-300);
    }

    @Test
    void aNormalOverAnIntervalKeepsItsDigitsInTheTails() {
        Outcome outcome = outcome("NORMAL(A, 1)", -1, 1);
        for (double x = -30; x < 30; x += 1.7) {
            double far = Math.abs(x);
            double density = (Erf.erfc((far - 1) / Math.sqrt(2)) - Erf.erfc((far + 1) / Math.sqrt(2))) / 4;
            assertEquals(1, outcome.density(x) / density, 1e-9, "at " + x);
        }
    }

    static Stream<Arguments> oneDrawInside() {
        DoubleUnaryOperator phi = STANDARD::cumulativeProbability;
        return Stream.of(
                below("ABS(NORMAL(1, 1))", 0.5, phi.applyAsDouble(-0.5) - phi.applyAsDouble(-1.5)),
                below("MAX(NORMAL(0, 1), 0.3)", 0.4, phi.applyAsDouble(0.4)),
                below("MEDIAN(0, NORMAL(0, 1), 1)", 0.999, phi.applyAsDouble(0.999)),
                below("1 / NORMAL(0, 1)", 2, 0.5 + phi.applyAsDouble(-0.5)),
                below(
                        "IF(ABS(NORMAL(0, 1) - 0.3) < 1E-6, 0, 5)",
                        1,
                        phi.applyAsDouble(0.300001) - phi.applyAsDouble(0.299999)),
                below("ROUND(NORMAL(0, 1), 1)", 0.25, phi.applyAsDouble(0.25)),
                below("ROUND(LOGNORMAL(10, 1), 2)", 20000.001, phi.applyAsDouble(Math.log(20000.005) - 10)),
                below("ROUND(LOGNORMAL(2, 2))", 3.2, phi.applyAsDouble((Math.log(3.5) - 2) / 2)),
                below("MOD(UNIFORM(0, 10), 3)", 0.5, 0.2),
                below("SIN(UNIFORM(0, 2 * PI()))", 0.5, 2.0 / 3),
                below("2^NORMAL(0, 1)", 8, phi.applyAsDouble(3)),
                below("0.5^NORMAL(0, 1)", 0.25, phi.applyAsDouble(-2)),
                below("SQRT(UNIFORM(0, 4))", 1, 0.25),
                below("CHOOSE(UNIFORM(1, 4), 10, 20, 30)", 25, 2.0 / 3),
                below("SWITCH(BINOMIAL(2, 0.5), 0, 5, 1, 7, 9)", 8, 0.75),
                below("TRUNCATE(NORMAL(0, 1), -1, 2)", 0, (0.5 - phi.applyAsDouble(-1)) / STANDARD.probability(-1, 2)),
                below("TRUNCATE(3 + NORMAL(0, 1), 3)", 4, 2 * STANDARD.probability(0, 1)),
                below(
                        "TRUNCATE(NORMAL(0, 1), 20)",
                        20.05,
                        1 - Erf.erfc(20.05 / Math.sqrt(2)) / Erf.erfc(20 / Math.sqrt(2))),
                below("TRUNCATE(POISSON(1), 1, 2)", 1.5, 2.0 / 3),
                below("DISCRETE(1, 1, 5, 3)", 2, 0.25));
    }

    private static Arguments below(String text, double x, double probability) {
        return arguments(text, x, probability);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("oneDrawInside")
    void oneDrawIsExactWhereverItStands(String text, double x, double probability) {
        assertEquals(probability, between(outcome(text), -INF, x), 1e-11);
    }
}
