package org.msbn.formats.languages;

import org.msbn.definition.formula.syntax.Grammar;

/** GeNIe's language. A distribution is a draw, as in ours. */
final class Genie {
    static final Grammar GRAMMAR = Grammar.builder()
            .with(Grammar.Feature.TERNARY)
            .infix("=", "<>", "<", "<=", ">", ">=")
            .infix("+", "-")
            .infix("*", "/")
            .infix("^")
            .prefix("-", "+")
            .build();

    static final String FUNCTIONS = """
            If(c, a, b) <=> IF(c, a, b); And(rest) <=> AND(rest); Or(rest) <=> OR(rest); Xor(rest) <=> XOR(rest)
            a = 0 <= NOT(a); 1 <= TRUE(); 0 <= FALSE()
            Min(rest) <=> MIN(rest); Max(rest) <=> MAX(rest); Sum(rest) <=> SUM(rest); SumSq(rest) <=> SUMSQ(rest)
            Trim(x, lo, hi) => MEDIAN(lo, x, hi); Max(Min(a, b), Min(Max(a, b), c)) <= MEDIAN(a, b, c)
            Abs(x) <=> ABS(x); Sign(x) <=> SIGN(x); Sqrt(x) <=> SQRT(x); SqrtPi(x) <=> SQRTPI(x); Pi() <=> PI()
            Exp(x) <=> EXP(x); Pow10(x) => 10^x; a^b <= POWER(a, b); Erf(x) <=> ERF(x); 1 - Erf(x) <= ERFC(x)
            Ln(x) <=> LN(x); Log10(x) <=> LOG10(x); Log(x, base) <=> LOG(x, base); Log10(x) <= LOG(x)
            Round(x) <=> ROUND(x); Round(x * 10^n) / 10^n <= ROUND(x, n); Truncate(x) <=> TRUNC(x)
            Truncate(x) - (x < Truncate(x)) <= INT(x); Truncate(x) - (x < Truncate(x)) <= FLOOR(x)
            Truncate(x) + (x > Truncate(x)) <= CEILING(x)
            Sin(x) <=> SIN(x); Cos(x) <=> COS(x); Tan(x) <=> TAN(x); Asin(x) <=> ASIN(x); Acos(x) <=> ACOS(x)
            Atan(x) <=> ATAN(x); Atan2(y, x) <=> ATAN2(x, y)
            Sinh(x) <=> SINH(x); Cosh(x) <=> COSH(x); Tanh(x) <=> TANH(x)
            Fact(n) <=> FACT(n); FactDouble(n) <=> FACTDOUBLE(n); Combin(n, k) <=> COMBIN(n, k)
            Multinomial(rest) <=> MULTINOMIAL(rest); Gammaln(x) <=> GAMMALN(x)
            GCD(rest) <=> GCD(rest); LCM(rest) <=> LCM(rest)
            """;

    static final String DRAWS = """
            Normal(mean, sd) <=> NORMAL(mean, sd); Lognormal(mean, sd) <=> LOGNORMAL(mean, sd)
            TruncNormal(mean, sd, lo) => TRUNCATE(NORMAL(mean, sd), lo)
            TruncNormal(mean, sd, lo, hi) => TRUNCATE(NORMAL(mean, sd), lo, hi)
            Uniform(lo, hi) <=> UNIFORM(lo, hi); Uniform(0, 1) <= RAND()
            Triangular(lo, mode, hi) <=> TRIANGULAR(lo, mode, hi)
            Bernoulli(p) <=> BERNOULLI(p); Binomial(n, p) <=> BINOMIAL(n, p); Poisson(mean) <=> POISSON(mean)
            Exponential(rate) <=> EXPONENTIAL(rate); Gamma(shape, scale) <=> GAMMA(shape, scale)
            Weibull(scale, shape) <=> WEIBULL(shape, scale); Gamma(df / 2, 2) <= CHISQUARE(df)
            Beta(a, b) <=> BETA(a, b); lo + (hi - lo) * Beta(a, b) <= BETA(a, b, lo, hi)
            lo + (hi - lo) * Beta(1 + 4 * (m - lo) / (hi - lo), 1 + 4 * (hi - m) / (hi - lo)) <= PERT(lo, m, hi)
            Steps(rest) <=> STEPS(rest); CustomPDF(rest) <=> POLYLINE(rest)
            """;

    private Genie() {}
}
