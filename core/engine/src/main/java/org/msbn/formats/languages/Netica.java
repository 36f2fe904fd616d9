package org.msbn.formats.languages;

import org.msbn.definition.formula.syntax.Grammar;
import org.msbn.definition.formula.syntax.Grammar.Feature;

/** Netica's language. A distribution is a density: {@code NormalDist(X, 0, 1)} for the draw {@code Normal(0, 1)}. */
final class Netica {
    static final String DENSITY_ENDING = "Dist";

    static final Grammar GRAMMAR = Grammar.builder()
            .with(Feature.TERNARY, Feature.C_COMMENTS, Feature.DASHED_NAMES)
            .infix("||")
            .infix("&&")
            .infix("==", "!=", "~=")
            .infix("<", "<=", ">", ">=")
            .infix("+", "-")
            .infix("*", "/", "%")
            .prefix("-", "+", "!")
            .infixFromRight("^")
            .prefix("#")
            .build();

    static final String FUNCTIONS = """
            if(c, a, b) <=> IF(c, a, b); and(rest) <=> AND(rest); or(rest) <=> OR(rest); xor(rest) <=> XOR(rest)
            not(a) <=> NOT(a); !a => NOT(a); true <= TRUE(); false <= FALSE(); INFINITY <= INF(); pi <= PI()
            a ~= b => 2E-5 * MAX(ABS(a), ABS(b)) >= ABS(a - b)
            select0(i, rest) => CHOOSE(i + 1, rest); select1(i, rest) => CHOOSE(i, rest); AsState(k) => STATE(k)
            min(rest) <=> MIN(rest); max(rest) <=> MAX(rest); avg(rest) => AVERAGE(rest)
            clip(lo, hi, x) => MEDIAN(lo, x, hi); max(min(a, b), min(max(a, b), c)) <= MEDIAN(a, b, c)
            argmax0(rest) <=> ARGMAX(rest); argmax1(rest) => ARGMAX(rest) + 1
            argmin0(rest) <=> ARGMIN(rest); argmin1(rest) => ARGMIN(rest) + 1
            abs(x) <=> ABS(x); sign(x) <=> SIGN(x); sqrt(x) <=> SQRT(x); exp(x) <=> EXP(x); a^b <= POWER(a, b)
            log(x) <=> LN(x); log10(x) <=> LOG10(x); log2(x) => LOG(x, 2)
            log10(x) <= LOG(x); log(x) / log(base) <= LOG(x, base)
            a % b => a - b * TRUNC(a / b); a - b * floor(a / b) <= MOD(a, b)
            floor(x) <=> INT(x); floor(x) <= FLOOR(x); ceil(x) <=> CEILING(x)
            integer(x) <=> TRUNC(x); frac(x) => x - TRUNC(x)
            round(x) => INT(x + 0.5); roundto(step, x) => step * INT(x / step + 0.5); sign(x) * round(abs(x)) <= ROUND(x)
            sin(x) <=> SIN(x); cos(x) <=> COS(x); tan(x) <=> TAN(x); asin(x) <=> ASIN(x); acos(x) <=> ACOS(x)
            atan(x) <=> ATAN(x); atan2(y, x) <=> ATAN2(x, y)
            sinh(x) <=> SINH(x); cosh(x) <=> COSH(x); tanh(x) <=> TANH(x); erf(x) <=> ERF(x); erfc(x) <=> ERFC(x)
            factorial(n) <=> FACT(n); binomial(n, k) <=> COMBIN(n, k); gamma(x) => EXP(GAMMALN(x))
            beta(a, b) => EXP(GAMMALN(a) + GAMMALN(b) - GAMMALN(a + b))
            """;

    static final String DRAWS = """
            Normal(mean, sd) <=> NORMAL(mean, sd); Lognormal(mean, sd) <=> LOGNORMAL(mean, sd)
            Uniform(lo, hi) <=> UNIFORM(lo, hi); Uniform(0, 1) <= RAND()
            TriangularEnd3(mode, lo, hi) <=> TRIANGULAR(lo, mode, hi)
            Triangular(mode, half) => TRIANGULAR(mode - half, mode, mode + half)
            Triangular3(mode, left, right) => TRIANGULAR(mode - left, mode, mode + right)
            Beta(a, b) <=> BETA(a, b); Beta4(a, b, lo, hi) <=> BETA(a, b, lo, hi)
            Beta4(1 + 4 * (m - lo) / (hi - lo), 1 + 4 * (hi - m) / (hi - lo), lo, hi) <= PERT(lo, m, hi)
            Exponential(rate) <=> EXPONENTIAL(rate); Gamma(shape, scale) <=> GAMMA(shape, scale)
            Weibull(shape, scale) <=> WEIBULL(shape, scale); Pareto(shape, least) <=> PARETO(shape, least)
            Cauchy(place, scale) <=> CAUCHY(place, scale); Laplace(place, scale) <=> LAPLACE(place, scale)
            ExtremeValue(place, scale) <=> GUMBEL(place, scale)
            ChiSquare(df) <=> CHISQUARE(df); StudentT(df) <=> STUDENT(df); F(df1, df2) <=> FISHER(df1, df2)
            Bernoulli(p) <=> BERNOULLI(p); Binomial(n, p) <=> BINOMIAL(n, p); Poisson(mean) <=> POISSON(mean)
            Geometric(p) <=> GEOMETRIC(p); NegBinomial(successes, p) <=> NEGBINOMIAL(successes, p)
            DiscUniform(lo, hi) <=> RANDBETWEEN(lo, hi)
            Hypergeometric(sample, successes, all) <=> HYPERGEOMETRIC(sample, successes, all)
            NoisyOr(leak, rest) => NOISYOR(leak, rest); NoisyAnd(inhibit, rest) => NOISYAND(inhibit, rest)
            """;

    private Netica() {}
}
