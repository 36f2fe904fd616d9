package org.msbn.formats.languages;

import org.msbn.definition.formula.syntax.Grammar;

/** Hugin's language. Its normal distributions take a variance. */
final class Hugin {
    static final Grammar GRAMMAR = Grammar.builder()
            .with(Grammar.Feature.BACKSLASH_ESCAPES)
            .infix("==", "=", "!=", "<>", "<", "<=", ">", ">=")
            .infix("+", "-")
            .infix("*", "/")
            .prefix("-", "+")
            .infixFromRight("^")
            .build();

    static final String FUNCTIONS = """
            if(c, a, b) <=> IF(c, a, b); and(rest) <=> AND(rest); or(rest) <=> OR(rest); not(a) <=> NOT(a)
            true <= TRUE(); false <= FALSE(); infinity <= INF(); 3.141592653589793 <= PI()
            min(rest) <=> MIN(rest); max(rest) <=> MAX(rest); max(min(a, b), min(max(a, b), c)) <= MEDIAN(a, b, c)
            abs(x) <=> ABS(x); sqrt(x) <=> SQRT(x); exp(x) <=> EXP(x); a^b <= POWER(a, b); mod(a, b) <=> MOD(a, b)
            log(x) <=> LN(x); log10(x) <=> LOG10(x); log2(x) => LOG(x, 2)
            log10(x) <= LOG(x); log(x) / log(base) <= LOG(x, base)
            floor(x) <=> INT(x); floor(x) <= FLOOR(x); ceil(x) <=> CEILING(x)
            if(x < 0, ceil(x - 0.5), floor(x + 0.5)) <= ROUND(x); if(x < 0, ceil(x), floor(x)) <= TRUNC(x)
            sin(x) <=> SIN(x); cos(x) <=> COS(x); tan(x) <=> TAN(x)
            sinh(x) <=> SINH(x); cosh(x) <=> COSH(x); tanh(x) <=> TANH(x)
            """;

    static final String DRAWS = """
            Normal(mean, v) => NORMAL(mean, SQRT(v)); Normal(mean, sd^2) <= NORMAL(mean, sd)
            LogNormal(mean, v) => LOGNORMAL(mean, SQRT(v)); LogNormal(mean, sd^2) <= LOGNORMAL(mean, sd)
            LogNormal(mean, v, shift) => LOGNORMAL(mean, SQRT(v)) + shift
            truncate(x, lo) => TRUNCATE(x, lo); truncate(x, lo, hi) => TRUNCATE(x, lo, hi)
            Uniform(lo, hi) <=> UNIFORM(lo, hi); Triangular(lo, mode, hi) <=> TRIANGULAR(lo, mode, hi)
            PERT(lo, mode, hi) <=> PERT(lo, mode, hi); PERT(lo, mode, hi, shape) <=> PERT(lo, mode, hi, shape)
            Beta(a, b) <=> BETA(a, b); Beta(a, b, lo, hi) <=> BETA(a, b, lo, hi)
            Exponential(rate) <=> EXPONENTIAL(rate); Exponential(rate, shift) => EXPONENTIAL(rate) + shift
            Gamma(shape, scale) <=> GAMMA(shape, scale); Gamma(shape, scale, shift) => GAMMA(shape, scale) + shift
            Weibull(shape, scale) <=> WEIBULL(shape, scale)
            Weibull(shape, scale, shift) => WEIBULL(shape, scale) + shift
            Binomial(n, p) <=> BINOMIAL(n, p); Poisson(mean) <=> POISSON(mean); Geometric(p) <=> GEOMETRIC(p)
            NegativeBinomial(successes, p) <=> NEGBINOMIAL(successes, p)
            """;

    private Hugin() {}
}
