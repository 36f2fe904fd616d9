package org.msbn.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Samples.Written;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;

/** The rules of DSC and XBN that a round trip cannot show. */
class NativeFormatsTest {
    private static final String THREE_NODES =
            "network { } node A { type = discrete[2]; } node B { type = discrete[2]; } node C { type = discrete[2]; }\n";

    private static Document described(String description) {
        return Samples.load("network { } node A { type = discrete[1]; name = \"" + description + "\"; }")
                .document();
    }

    private static Document changedXbn(String from, String to) throws IOException {
        String text = Files.readString(Samples.file("xbn/pump.xbn"));
        assertThat(text).contains(from);
        return Samples.load(text.replace(from, to)).document();
    }

    @ParameterizedTest
    @ValueSource(strings = {"dsc/features.dsc", "xbn/features.xbn", "mlas/features.xml"})
    void readsPropertiesAndIncompleteModels(String file) {
        Document document = Samples.document(file);
        assertThat(document.properties())
                .containsOnly(
                        entry("name", new PropertyValue.Text("tab\there \"quoted\" \uD800")),
                        entry("tags", new PropertyValue.Texts(List.of())));
        assertThat(document.propertyTypes())
                .contains(new Document.PropertyType("cost", "in euros", ValueKind.REAL, List.of()));
        assertThat(Samples.node(document, "A").properties())
                .containsOnly(
                        entry("cost", new PropertyValue.Real(2.5)),
                        entry("limits", new PropertyValue.Reals(List.of(1.0, -2000.0))),
                        entry("role", new PropertyValue.Real(1)),
                        entry("tags", new PropertyValue.Texts(List.of("one"))));
        assertThat(Samples.cells(document, "A")).containsExactly(-1, -1);
        assertThat(Samples.node(document, "default").states()).containsExactly("first", "State 1", "State 2");
        assertThat(((SparseTable) Samples.table(document, "default")).usesDefault(0))
                .isTrue();
        assertThat(Samples.cells(document, "default")).containsExactly(0.2, 0.3, 0.5, 1, 0, 0);
        assertThat(Samples.table(document, "Noisy or")).isInstanceOf(NoisyMaxTable.class);
        assertThat(Samples.table(document, "Noisy or").row(2)).containsExactly(0.5, 0.5);
        assertThat(Samples.node(document, "Gaps").table()).isEmpty();
        assertThat(Samples.node(document, "Orphan").parents()).containsExactly("Gaps");
    }

    @Test
    void dscWarnsOfGapsAndXbnDoesNot() {
        assertThat(Samples.texts(Networks.load(Samples.file("dsc/features.dsc")).warnings()))
                .containsExactly(
                        "test(18) warning: Node \"Orphan\" has no states.",
                        "test(21) warning: Node \"Noisy or\" lacks the row (no, State 1). It is uniform.",
                        "test(17) warning: Node \"Gaps\" has no table.",
                        "test(18) warning: Node \"Orphan\" has no table.");
        assertThat(Networks.load(Samples.file("xbn/features.xbn")).warnings()).isEmpty();
    }

    @Test
    void inDscALaterTableWinsAndAnArcThatItLacksRemovesIt() {
        String tables = THREE_NODES + "probability(C|B) { } probability(C|A) { default = 1, 0; } arc (A -> C);";
        assertThat(Samples.cells(Samples.load(tables).document(), "C")).containsExactly(1, 0, 1, 0);
        Node c = Samples.node(Samples.load(tables + "arc (B -> C);").document(), "C");
        assertThat(c.parents()).containsExactly("A", "B");
        assertThat(c.table()).isEmpty();
    }

    @Test
    void inDscTheFunctionOfARootIsIgnoredAndTheFirstValueWins() {
        ModelFile file = Samples.load(
                THREE_NODES + "properties { type p = real; p = 1; p = 2; } probability(A) { function = max; 1, 0; }");
        assertThat(file.document().properties()).containsOnly(entry("p", new PropertyValue.Real(1)));
        assertThat(Samples.table(file.document(), "A")).isNotInstanceOf(NoisyMaxTable.class);
        assertThat(file.warnings().get(0).text()).contains("first value counts");
        assertThat(file.warnings().get(1).text()).contains("function is ignored");
    }

    @Test
    void dscDropsTheBackslashOfAnUnknownEscape() {
        assertThat(described("\\a\\v\\q\\101\\\r\nx").nodes().get(0).description())
                .isEqualTo("\007\013q101\nx");
    }

    @Test
    void xbnKeepsTheBackslashOfAnUnknownEscapeAndTrimsOutsideCdata() throws IOException {
        Document document = changedXbn("Âge of the pump", " <![CDATA[ C:\\dir\\t\\]\\\" ]]>\u0080\n ");
        assertThat(document.nodes().get(0).description()).isEqualTo(" C:\\dir\t]\" €");
    }

    @Test
    void inXbnALaterRowWinsAndARowWithoutIndexesIsTheDefault() throws IOException {
        Document document = changedXbn("<DPI INDEXES=\"1 0 \">", "<DPI INDEXES=\"0 0\">1.#INF -1.#IND</DPI><DPI>");
        SparseTable leak = (SparseTable) Samples.table(document, "Leak");
        assertThat(leak.value(0, 0)).isInfinite();
        assertThat(leak.value(0, 1)).isNaN();
        assertThat(leak.defaults()).containsExactly(0.7, 0.3);
        assertThat(leak.usesDefault(3)).isTrue();
    }

    @Test
    void inXbnAnArcThatTheTableLacksIsDroppedEvenIfItWouldCloseACycle() throws IOException {
        Document document = changedXbn("<STRUCTURE>", "<STRUCTURE><ARC PARENT=\"Leak\" CHILD=\"Age\"/>");
        assertThat(Samples.node(document, "Age").parents()).isEmpty();
    }

    @Test
    void theRootNamesTheModelThatIsRead() throws IOException {
        Document document = changedXbn(" <BNMODEL ", "<BNMODEL NAME=\"other\"><VARIABLES/></BNMODEL><BNMODEL ");
        assertThat(document.nodes()).hasSize(3);
    }

    @Test
    void xmlFollowsItsDeclaredEncoding() {
        String text =
                "<?xml version='1.0' encoding='ISO-8859-5'?><BIF><NETWORK><NAME>\u00D4\u00D0</NAME></NETWORK></BIF>";
        assertThat(Samples.load(text.getBytes(ISO_8859_1)).document().header().name())
                .isEqualTo("да");
    }

    @ParameterizedTest
    @CsvSource({"é€, network, \u00E9\u0080", "温, ï»¿network, æ¸©", "Ã©, ï»¿network, Ã\u0083Â©"})
    void dscIsInWindows1252WhenThatReadsBack(String description, String start, String bytes) {
        String written = new String(new Written(described(description), Format.DSC).bytes, ISO_8859_1);
        assertThat(written).startsWith(start + "\r\n").contains("name = \"" + bytes + "\";");
    }

    @ParameterizedTest
    @CsvSource({"é€, é\u0080", "温€, 温€"})
    void xbnStaysBelowU0100WhenItCanSoThatMsbn3ReadsIt(String description, String written) {
        assertThat(new Written(described(description), Format.XBN).text())
                .startsWith("<?xml version=\"1.0\"?>\n")
                .contains("<FULLNAME><![CDATA[" + written + "]]></FULLNAME>");
    }

    @Test
    void dscQuotesReservedWordsAndHidesWhatMsbn3CannotRead() {
        assertThat(new Written(Samples.document("dsc/features.dsc"), Format.DSC).text())
                .contains("node \"default\"", "\t//msbn: tags = [];", "\t//msbn: role = 2.5;", "arc ( A -> Gaps );");
    }
}
