package org.msbn.formats.languages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.formula.Formula;
import org.msbn.definition.formula.NodeShape;
import org.msbn.definition.formula.Outcome;
import org.msbn.network.Scale;

/** What the three languages mean, by values that are worked out by hand. The parent d is in its state High. */
class LanguagesTest {
    private static final Family FAMILY = new Family(
            NodeShape.continuous("X"), List.of(new NodeShape("d", List.of("Low", "High", "Top"), Scale.NONE)));

    private static Formula read(String language, String text) {
        return switch (language) {
            case "GeNIe" -> GenieReader.read("X=" + text, FAMILY, Map.of());
            case "Hugin" -> HuginReader.expressions("(" + text + ")", List.of(), FAMILY, Set.of());
            default ->
                NeticaReader.read(
                        (text.contains("Dist") ? "p (X | d) = " : "X (d) = ") + text, FAMILY, List.of(), Map.of());
        };
    }

    private static Outcome outcome(String language, String text) {
        return read(language, text)
                .bind(FAMILY.own(), FAMILY.parents())
                .given(new int[] {1}, new double[1], new double[1]);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            GeNIe; -2^2; 4
            GeNIe; 1<2 ? 10 : 20; 10
            GeNIe; (3>2)*5 + (3<>3); 5
            GeNIe; d + 10*(d="High") + 100*(d="Missing") + 1000*(d>"Low"); 1011
            GeNIe; Choose(d, 7, 8, 9) + Choose(5, 1, 2); 8
            GeNIe; Switch(d, "Low", 1, "High", 2) + Switch(4, 3, 10) + Switch(4, 3, 10, 20); 22
            GeNIe; Switch(d, "Gone", 1, "High", 2, 3); 2
            GeNIe; Trim(7, 0, 5) + trim(-1, 0, 5); 5
            GeNIe; Round(3.5) + Truncate(-1.7) + Pow10(2) + Log(8, 2) + Ln(Exp(2)); 108
            GeNIe; And(2, 1, 3) + 2*Or(0, 0) + 4*Xor(1, 0); 5
            GeNIe; Atan2(1, 0) / Pi(); 0.5
            Netica; -2^2; -4
            Netica; 2^3^2; 512
            Netica; -7 % 3; -1
            Netica; 0 || 1 && 0 ? 1 : 2; 2
            Netica; !(d == High) + 2 * (d != Low) + 4 * (d >= High) + 8 * (d == #2) + 16 * (Top--d > d); 22
            Netica; #d + 10 * member(d, Low, High); 11
            Netica; clip(0, 5, 7) + round(-2.5) + roundto(10, 26) + frac(1.25) + integer(-1.5); 32.25
            Netica; select0(1, 5, 6) + select1(1, 50, 60); 56
            Netica; log(exp(2)) + log2(8) + log10(100) // a comment; 7
            Netica; argmax0(1, 9, 3) + 10 * argmin1(4, 2) + 100 * nearest0(5, 0, 9, 6); 221
            Netica; gamma(5) + binomial(4, 2) + factorial(3) + 12 * beta(2, 3) + 180 * deg / pi; 38
            Netica; (1 ~= 1.000001) + 2 * (1 ~= 1.01) + 4 * increasing(1, 2, 3); 5
            Hugin; -2^2 + mod(7, 3); -3
            Hugin; if(and(d == "High", not(false), d <> "Top", d > "Low"), log(exp(3)), 0); 3
            Hugin; floor(-1.5) + ceil(1.5) + log2(8) + max(1, 2, 3); 6
            """)
    void anExpressionHasItsLanguagesValue(String language, String text, double value) {
        assertThat(outcome(language, text).mean()).isCloseTo(value, within(1e-9));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', textBlock = """
            GeNIe; Normal(1, 3) + Normal(1, 4); 2; 25
            GeNIe; Weibull(3, 1); 3; 9
            GeNIe; Gamma(2, 3); 6; 18
            GeNIe; Exponential(4); 0.25; 0.0625
            GeNIe; Triangular(0, 3, 3); 2; 0.5
            GeNIe; TruncNormal(0, 1, 0); 0.7978846; 0.3633802
            GeNIe; Binomial(10, 0.2) + 2 * Bernoulli(0.5); 3; 2.6
            GeNIe; Steps(0, 1, 2, 5, 5); 1; 0.3333333
            GeNIe; CustomPDF(0, 3, 0, 7); 2; 0.5
            Netica; NormalDist(X, 1, 3); 1; 9
            Netica; WeibullDist(X, 1, 3); 3; 9
            Netica; TriangularDist(X, 5, 3); 5; 1.5
            Netica; Triangular3Dist(X, 3, 3, 0); 2; 0.5
            Netica; TriangularEnd3Dist(X, 3, 0, 3); 2; 0.5
            Netica; Beta4Dist(X, 1, 1, 2, 8); 5; 3
            Netica; GeometricDist(X, 0.25); 3; 12
            Netica; NegBinomialDist(X, 2, 0.25); 6; 24
            Netica; DiscUniformDist(X, 1, 3); 2; 0.6666667
            Netica; d == High ? UniformDist(X, 0, 6) : NormalDist(X, 0, 1); 3; 3
            Hugin; Normal(1, 9); 1; 9
            Hugin; LogNormal(0, 0.25, 1); 2.1331485; 0.3646959
            Hugin; Gamma(2, 3, 1); 7; 18
            Hugin; Weibull(1, 3); 3; 9
            Hugin; truncate(Uniform(0, 10), 2, 8); 5; 3
            Hugin; PERT(0, 3, 6); 3; 1.2857143
            Hugin; NoisyOR(true, 0.9, d == "High", 0.5, false, 0.1); 0.55; 0.2475
            """)
    void aDistributionTakesItsLanguagesParameters(String language, String text, double mean, double variance) {
        Outcome outcome = outcome(language, text);
        assertThat(outcome.mean()).isCloseTo(mean, within(1e-4 * mean));
        assertThat(outcome.variance()).isCloseTo(variance, within(1e-3 * variance));
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = ';', textBlock = """
            GeNIe; Bessel(1); The function Bessel is not supported.
            GeNIe; Normal(1); Normal cannot take 1 argument.
            GeNIe; 1 + e; At character 5
            Netica; d == Middle; Node "d" has no state "Middle"
            Netica; 1 +; its end
            Hugin; Distribution(1, 2); a weight for each
            Hugin; 1, 2; 2 expressions for 1 combination
            """)
    void whatCannotBeReadIsNamed(String language, String text, String words) {
        String message =
                assertThrows(MsbnException.class, () -> read(language, text)).getMessage();
        assertThat(message).contains(words);
    }

    @Test
    void aFormulaThatDoublesAtEachLevelIsRefusedAtOnce() {
        String text = "frac(".repeat(60) + "1" + ")".repeat(60);
        assertThat(assertThrows(MsbnException.class, () -> read("Netica", text)).code())
                .isEqualTo(ErrorCode.LIMIT_EXCEEDED);
    }
}
