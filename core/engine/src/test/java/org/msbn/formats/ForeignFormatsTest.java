package org.msbn.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Samples.Written;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.FullTable;
import org.msbn.network.NoisyMaxTable;

class ForeignFormatsTest {
    @Test
    void bifLabelsAreNamesEvenIfTheyAreDigitsOrKeywords() {
        Document document = Samples.load("""
                network my net { };
                variable 0 { type discrete [ 4 ] { 1, 0, "1 0", table }; property size 5"; }
                variable a/b { type discrete [ 2 ] { <5, "(5; // 9]" }; }
                probability ( a/b | 0 ) { (0) 0.1 0.9; (table) 0.2 0.8; (1) 0.3 0.7; ("1 0") 0.4 0.6; }
                """).document();
        assertThat(document.header().name()).isEqualTo("my net");
        assertThat(Samples.node(document, "a/b").states()).containsExactly("<5", "(5; // 9]");
        assertThat(Samples.cells(document, "a/b")).containsExactly(0.3, 0.7, 0.1, 0.9, 0.4, 0.6, 0.2, 0.8);
    }

    @Test
    void aRowOfZerosIsNoSignOfTheWrongOrder() {
        // Read in the other order, every row of this table would sum to 0.99.
        String uniform = "0.01 ".repeat(100);
        Document document = Samples.load(
                        "BAYES 2 100 100 2 1 0 2 0 1 100 " + uniform + "10000 " + "0 ".repeat(100) + uniform.repeat(99))
                .document();
        assertThat(Samples.cells(document, "X1")).startsWith(0, 0).endsWith(0.01, 0.01);
    }

    @Test
    void aNodeWithoutATableIsReportedAndIsNoNetwork() {
        ModelFile file = Samples.load("network n { }\nvariable A { type discrete [ 1 ] { a }; }");
        assertThat(Samples.texts(file.warnings())).containsExactly("test(2) warning: Node \"A\" has no table.");
        assertThatThrownBy(file.document()::toNetwork).hasMessage("Node \"A\" has no table.");
    }

    @Test
    void netNamesEmptyStatesAndTakesNoDataAsUniform() {
        Document document = Samples.document("net/features.net");
        assertThat(Samples.node(document, "A").states()).containsExactly("State 0", "State 1", "3");
        assertThat(Samples.node(document, "A").description()).isEqualTo("two\nlines, \"quoted\"");
        assertThat(Samples.cells(document, "A")).containsExactly(1.0 / 3, 1.0 / 3, 1.0 / 3);
        assertThat(Samples.cells(document, "B")).containsExactly(0.5, 0.5, 0, 0, 0.25, 0.75);
    }

    @Test
    void dneHasLevelsFunctionsAndGaps() {
        Document document = Samples.document("dne/features.dne");
        assertThat(Samples.node(document, "Size").states()).containsExactly("0 to 2.5", "2.5 to Infinity");
        assertThat(Samples.node(document, "Size").description()).isEqualTo("in metres");
        assertThat(Samples.node(document, "Count").states()).containsExactly("1", "5", "10");
        assertThat(Samples.cells(document, "Count")).containsExactly(0, 1, 0, 0, 0, 1);
        assertThat(Samples.cells(document, "Plain")).containsExactly(0, 0, -1, -1, 1, 0);
        assertThat(Samples.cells(document, "Named")).containsExactly(0, 1, 0, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ':', textBlock = """
            Netica: bnet n { node A { states = (a, b); }; node B { states = (a, b, c, d); parents = (A); }; };
            Hugin: node A { states = (a b); } node B { states = (a b c d); }
            """)
    void aNodeWithoutATableIsUniformWhereItsProgramTakesItSo(String program, String text) {
        ModelFile file = Samples.load(text);
        assertThat(belief(file, "A", "a")).isCloseTo(0.5, within(1e-12));
        assertThat(belief(file, "B", "d")).isCloseTo(0.25, within(1e-12));
        assertThat(Samples.texts(file.warnings()))
                .containsExactly("test(1) warning: A node that has no table is uniform, as in " + program + ": A, B.");
    }

    @Test
    void dneIsWrittenWithoutAMissingTableAndSaysWhatThatMeans() {
        Written written = new Written(
                Samples.load("network { } node A { type = discrete[2]; }").document(), Format.DNE);
        assertThat(written.text()).doesNotContain("probs");
        assertThat(written.warnings).singleElement().asString().endsWith("takes as uniform: A.");
    }

    @Test
    void oneHuginClassIsAPlainNetwork() {
        ModelFile file = Networks.load(Samples.file("net/one-class.oobn"));
        assertThat(file.format()).isEqualTo(Format.NET);
        assertThat(file.document().header().name()).isEqualTo("lawn");
        assertThat(file.warnings()).isEmpty();
        assertThat(belief(file, "Grass", "wet")).isCloseTo(0.38, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "network n@{ } variable A@{ type discrete@[ 2@] { a@, b@}; } variable B { type discrete [ 1 ] { c@}; }"
                        + " probability ( A@) { table@0.25@0.75@; } probability ( B@| A@) { (b@) 1; (a@) 1; }",
                "network n@{ } node A@{ type = discrete@[2] { a@, b@}; } probability(A@) { 0.25@, 0.75@; }",
                "bnet n@{ node A@{ states = (a@, b@); probs = (0.25@, 0.75@); }; };"
            })
    void aCommentEndsABareName(String frame) {
        for (String comment : List.of("// the rare one, }\n", "//rare\r\n", "/* x, y */")) {
            Document document = Samples.load(frame.replace("@", comment)).document();
            assertThat(document.header().name()).isEqualTo("n");
            assertThat(Samples.node(document, "A").states()).containsExactly("a", "b");
            assertThat(Samples.cells(document, "A")).containsExactly(0.25, 0.75);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            very low// first~, very high/* second */ | very low | very high
            http://a, b                              | http://a | b
            a, http://b                              | a        | http://b
            """)
    void bifTellsCommentsFromBareNamesThatAreNoWords(String listed, String first, String second) {
        Document document = Samples.load("""
                variable A { type discrete [ 2 ] { %s };
                }
                variable B { type discrete [ 2 ] { y, n }; }
                probability ( B | A ) { (%s) 0, 1; (%s) 1, 0; }
                """.formatted(listed.replace('~', '\n'), second, first))
                .document();
        assertThat(Samples.node(document, "A").states()).containsExactly(first, second);
        assertThat(Samples.cells(document, "B")).containsExactly(1, 0, 0, 1);
    }

    @Test
    void xdslExpandsASmallNoisyMaxInTheOrderOfItsStrengths() {
        Document document = Samples.document("xdsl/features.xdsl");
        assertThat(Samples.node(document, "C").states()).containsExactly("high", "low", "none");
        assertThat(Samples.table(document, "C")).isInstanceOf(FullTable.class);
        int bad = 2;
        int on = Samples.node(document, "B").states().indexOf("on");
        // P(low or none) = 0.5 * 0.5 * 1, and P(none) = 0.25 * 0.5 * 0.75.
        assertThat(Samples.table(document, "C").distribution(new int[] {bad, on}))
                .containsExactly(0.75, 0.25 - 0.09375, 0.09375);
        assertThat(Samples.table(document, "B").row(bad)[on]).isOne();
    }

    private static String noisyOr(String name, int causes, String strengths) {
        return "<noisymax id='" + name + "'><state id='yes'/><state id='no'/><parents>"
                + IntStream.range(0, causes).mapToObj(i -> "C" + i).collect(Collectors.joining(" "))
                + "</parents><strengths>" + strengths.repeat(causes) + "</strengths><parameters>"
                + "0.1 0.9 0 1 ".repeat(causes) + "0.01 0.99</parameters></noisymax>";
    }

    private static ModelFile withCauses(int causes, String nodes) {
        return Samples.load("<smile><nodes>"
                + IntStream.range(0, causes)
                        .mapToObj(i -> "<cpt id='C" + i
                                + "'><state id='on'/><state id='off'/><probabilities>0.2 0.8</probabilities></cpt>")
                        .collect(Collectors.joining())
                + nodes + "</nodes></smile>");
    }

    private static double belief(ModelFile file, String node, String state) {
        return Reasoner.compile(file.document().toNetwork())
                .given(Findings.none())
                .belief(node, state);
    }

    @Test
    void xdslKeepsALargeNoisyMaxCompactAndSaysWhichStatesMoved() {
        ModelFile file = withCauses(100, noisyOr("E", 100, "0 1 "));
        assertThat(Samples.table(file.document(), "E")).isInstanceOf(NoisyMaxTable.class);
        assertThat(belief(file, "E", "no")).isCloseTo(0.99 * Math.pow(0.98, 100), within(1e-12));
        assertThat(file.warnings()).hasSize(101).last().asString().contains("\"E\" are put in the order no, yes");
    }

    @Test
    void xdslExpandsANoisyMaxThatNeedsAnotherStateFirst() {
        ModelFile file = withCauses(11, noisyOr("E", 11, "0 1 ") + noisyOr("F", 11, "1 0 "));
        assertThat(Samples.table(file.document(), "F")).isInstanceOf(FullTable.class);
        assertThat(belief(file, "F", "no")).isCloseTo(0.99 * Math.pow(0.92, 11), within(1e-12));
    }

    @Test
    void aWriterSaysWhatItDropsAndChanges() {
        Document features = Samples.document("dsc/features.dsc");
        Written written = new Written(features.withNodes(features.nodes().subList(0, 4)), Format.NET);
        assertThat(written.warnings)
                .containsExactly(
                        "NET has no shared domains. Each node gets its own states in place of YesNo.",
                        "NET has no typed properties. These are left out: cost, limits, role, tags, name.",
                        "Node \"Noisy or\" is written as \"Noisy_or\".",
                        "Rows that are no probabilities are written as inference uses them: A.",
                        "A default row is written out in each row that shows it: default.",
                        "A causally independent table is written as a full table: Noisy or.",
                        "A node that has no table is written with a uniform one: Gaps.");
        assertThatThrownBy(() -> new Written(features, Format.NET)).hasMessageContaining("\"Orphan\" has no states");
        assertThat(new Written(Samples.document("dsc/pump.dsc"), Format.UAI).warnings)
                .containsExactly(
                        "UAI has no names. Nodes and states are written by their positions, from 0.",
                        "UAI has no descriptions or positions. They are left out.");
    }

    @ParameterizedTest
    @EnumSource(names = {"XDSL", "DNE"})
    void parentsAreWrittenFirstWhereTheProgramNeedsIt(Format format) {
        Document pump = Samples.document("dsc/pump.dsc");
        List<Node> nodes = pump.nodes();
        Document childFirst = pump.withNodes(List.of(nodes.get(2), nodes.get(0), nodes.get(1)));
        assertThat(new Written(childFirst, format).readBack().nodes())
                .extracting(Node::name)
                .containsExactly("Dirt", "Age", "Leak");
    }

    @Test
    void dneKeepsTitlesInPlaceAroundGaps() {
        Document document = Samples.load("""
                bnet gaps {
                node A { numstates = 3; statetitles = (, /* none, */ , "top"); probs = (0.2, 0.3, 0.5); };
                node B { discrete = FALSE; levels = (0, 1, 2, 3); statetitles = (, "some", ); inputs = (, x); };
                node C { states = (a, , c); statetitles = ("A", "B", "C"); };
                };
                """).document();
        assertThat(Samples.node(document, "A").states()).containsExactly("State 0", "State 1", "top");
        assertThat(Samples.node(document, "B").states()).containsExactly("0 to 1", "some", "2 to 3");
        assertThat(Samples.node(document, "C").states()).containsExactly("a", "B", "c");
    }

    @Test
    void dneTakesAStateForARowAndAGapForAResult() {
        Document document = Samples.load("""
                bnet certain {
                node A { probs = (#1); levels = (1, 5, 9); };
                node B { states = (a, b); parents = (A); probs = ((#1), (0.25, 0.75), (#0)); };
                node C { states = (a, b); parents = (B); functable = (@undef, b); };
                };
                """).document();
        assertThat(Samples.cells(document, "A")).containsExactly(0, 1, 0);
        assertThat(Samples.cells(document, "B")).containsExactly(0, 1, 0.25, 0.75, 1, 0);
        assertThat(Samples.cells(document, "C")).containsExactly(-1, -1, 0, 1);
    }

    @Test
    void netNamesStatesWithoutLabelsByTheirValues() {
        Document document = Samples.load("""
                node A { states = ("" "" "many"); subtype = number; state_values = (1 2.5 4); }
                node B { state_values = (-infinity 0 0 10); subtype = interval; states = ("" "" ""); }
                node C { subtype = boolean; states = ("" ""); }
                """).document();
        assertThat(Samples.node(document, "A").states()).containsExactly("1", "2.5", "many");
        assertThat(Samples.node(document, "B").states()).containsExactly("-Infinity to 0", "0", "0 to 10");
        assertThat(Samples.node(document, "C").states()).containsExactly("false", "true");
    }

    @Test
    void xmlbifNeedsNoOuterElement() {
        Document document = Samples.load("""
                <NETWORK><VARIABLE><NAME>A</NAME><OUTCOME>T</OUTCOME><OUTCOME>F</OUTCOME></VARIABLE>
                <DEFINITION><FOR>A</FOR><TABLE>0.25 0.75</TABLE></DEFINITION></NETWORK>
                """).document();
        assertThat(Samples.cells(document, "A")).containsExactly(0.25, 0.75);
    }

    @Test
    void bifTakesBareNamesWithSpacesAndBrackets() {
        Document document = Samples.load("""
                network unknown { }
                probability ( Oil level | Größe cm ) { ( (0, 5] ) 0.1, 0.2, 0.7; ( (5, 9] ) 0.3, 0.3, 0.4; }
                variable Oil level { type discrete [ 3 ] { very,\u00A0very low\u00A0, _0.5_2] }; }
                variable Größe cm { type discrete [ 2 ] { (0, 5], (5, 9] }; }
                variable C { type discrete [ 2 ] { no, yes }; }
                probability ( C | Oil level ) { (very low) 0.1, 0.9; (_0.5_2]) 0.2, 0.8; (very) 0.3, 0.7; }
                """).document();
        assertThat(Samples.node(document, "Oil level").states()).containsExactly("very", "very low", "_0.5_2]");
        assertThat(Samples.node(document, "Größe cm").states()).containsExactly("(0, 5]", "(5, 9]");
        assertThat(Samples.cells(document, "Oil level")).containsExactly(0.1, 0.2, 0.7, 0.3, 0.3, 0.4);
        assertThat(Samples.cells(document, "C")).containsExactly(0.3, 0.7, 0.1, 0.9, 0.2, 0.8);
    }

    @Test
    void bnlearnsDscTakesBareNamesWithSpaces() {
        Document document = Samples.load("""
                belief network "unknown"
                node Oil level { type : discrete [ 2 ] = { "low", "high" }; }
                probability ( Oil level ) { 0.25, 0.75; }
                """).document();
        assertThat(Samples.cells(document, "Oil level")).containsExactly(0.25, 0.75);
    }

    @Test
    void netTakesBareIntervals() {
        Document document = Samples.load("node A { states = ((-1;0[ [0;1.5[ [1.5;1e+06] ); }")
                .document();
        assertThat(Samples.node(document, "A").states()).containsExactly("(-1;0[", "[0;1.5[", "[1.5;1e+06]");
    }

    @ParameterizedTest
    @CsvSource({"GeNIe 4.1, 0.3, 0", "aGrUM 2.3.2, 0.2, 1", "aGrUM 3.0.0, 0.3, 1"})
    void xdslFollowsTheOrderOfParentsThatItsWriterMeant(String writer, double belief, int warnings) {
        ModelFile file = Samples.load("""
                <smile><nodes>
                <cpt id="A"><state id="a"/><state id="b"/><probabilities>0 1</probabilities></cpt>
                <cpt id="B"><state id="a"/><state id="b"/><probabilities>1 0</probabilities></cpt>
                <cpt id="C"><state id="a"/><state id="b"/><parents>A B</parents>
                <probabilities>0.1 0.9 0.2 0.8 0.3 0.7 0.4 0.6</probabilities></cpt>
                </nodes><extensions><genie app="%s"/></extensions></smile>
                """.formatted(writer));
        assertThat(belief(file, "C", "a")).isCloseTo(belief, within(1e-12));
        assertThat(file.warnings()).hasSize(warnings);
    }

    @Test
    void uaiWarnsOfAFileInTheLayoutOfAgrum() {
        String text = "BAYES 3 1 1 1 3\n1 0   # A\n1 1   # B\n3 0 1 2   # C\n1 1 1 1 1 1";
        assertThat(Samples.texts(Samples.load(text).warnings()))
                .singleElement()
                .asString()
                .startsWith("test(4) warning: The file looks like aGrUM's");
        assertThat(Samples.load(text.replace("   # B", "")).warnings()).isEmpty();
    }
}
