package org.msbn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** MSBN3 gives a negative number the value 1/states. No other program means that by one. */
class NegativeNumbersTest {
    private static final String BIF = "network n { } variable A { type discrete [ 3 ] { a, b, c }; }";
    private static final String XMLBIF =
            "<NETWORK><VARIABLE><NAME>A</NAME><OUTCOME>a</OUTCOME><OUTCOME>b</OUTCOME><OUTCOME>c</OUTCOME></VARIABLE>";
    private static final String XDSL_STATES = "<state id='a'/><state id='b'/><state id='c'/>";

    /** Each way in which another program can give the row 0.3, 0.7 and a third number. */
    static List<String> foreignFiles() {
        return List.of(
                BIF + " probability (A) { table 0.3, 0.7, %s; }",
                BIF + " probability (A) { default 0.3, 0.7, %s; }",
                BIF + " variable P { type discrete [ 1 ] { p }; } probability (P) { table 1; }"
                        + " probability (A | P) { (p) 0.3, 0.7, %s; }",
                XMLBIF + "<DEFINITION><FOR>A</FOR><TABLE>0.3 0.7 %s</TABLE></DEFINITION></NETWORK>",
                XMLBIF + "<PROBABILITY><FOR>A</FOR><ENTRY><TABLE>0.3 0.7 %s</TABLE></ENTRY></PROBABILITY></NETWORK>",
                "node A { states = (a b c); } potential (A) { data = (0.3 0.7 %s); }",
                "<smile><nodes><cpt id='A'>" + XDSL_STATES
                        + "<probabilities>0.3 0.7 %s</probabilities></cpt></nodes></smile>",
                "<smile><nodes><noisymax id='A'>" + XDSL_STATES
                        + "<parameters>0.3 0.7 %s</parameters></noisymax></nodes></smile>",
                "bnet n { node A { states = (a, b, c); probs = (0.3, 0.7, %s); }; };",
                "BAYES 1 3 1 1 0 3 0.3 0.7 %s");
    }

    private static double[] firstTableAsInferenceUsesIt(ModelFile file) {
        return file.document().toNetwork().table(0).cleaned().expanded().toArray();
    }

    @ParameterizedTest
    @MethodSource("foreignFiles")
    void aResidueOfRoundingIsZero(String frame) {
        for (String residue : List.of("-1.2e-007", "-0.001")) {
            ModelFile file = Samples.load(frame.formatted(residue));
            assertArrayEquals(new double[] {0.3, 0.7, 0}, firstTableAsInferenceUsesIt(file), 1e-15);
            assertThat(file.warnings())
                    .filteredOn(warning -> !warning.isOmission())
                    .singleElement()
                    .asString()
                    .contains("are read as 0: " + file.document().nodes().get(0).name());
        }
    }

    @ParameterizedTest
    @MethodSource("foreignFiles")
    void anyOtherNegativeNumberIsRefused(String frame) {
        for (String number : List.of("-0.2", "-1")) {
            assertThatThrownBy(() -> Samples.load(frame.formatted(number)))
                    .isInstanceOf(ModelFileException.class)
                    .hasMessageMatching(".*The table of \"(A|X0)\" has the negative number " + number + ",.*");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"DSC", "XBN", "MLAS"})
    void theRuleOfMsbn3HoldsInItsOwnFormats(Format format) {
        Document document = Samples.load(
                        "network { } node A { type = discrete[3]; } probability(A) { 0.3, 0.7, -1e-9; }")
                .document();
        ModelFile file = Samples.load(new Samples.Written(document, format).bytes);
        assertArrayEquals(new double[] {0.225, 0.525, 0.25}, firstTableAsInferenceUsesIt(file), 1e-8);
    }

    @Test
    void roundingIsJudgedByTheWeightOfTheRow() {
        ModelFile file = Samples.load("node A { states = (a b c); } potential (A) { data = (30 70 -0.1); }");
        assertThat(Samples.cells(file.document(), "A")).containsExactly(0.3, 0.7, 0);
    }

    @Test
    void anEarlyNeticaRowIsCompletedAfterAResidue() {
        ModelFile file = Samples.load("bnet n { node A { states = (a, b, c); probs = (0.25, -1e-9); }; };");
        assertArrayEquals(new double[] {0.25, 0, 0.75}, firstTableAsInferenceUsesIt(file), 1e-8);
    }

    @Test
    void numbersThatANeticaRowLacksShareTheRest() {
        ModelFile file = Samples.load("bnet n { node A { states = (a, b, c); probs = (0.5, @undef, *); }; };");
        assertThat(firstTableAsInferenceUsesIt(file)).containsExactly(0.5, 0.25, 0.25);
        assertThat(file.warnings()).singleElement().asString().contains("share what its others leave of 1: A.");
    }
}
