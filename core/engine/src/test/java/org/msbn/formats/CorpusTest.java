package org.msbn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.formats.Document.Node;
import org.msbn.formats.fuzz.Fuzz;

/** Reads the fuzzers' corpus: as it is, as editors save it, and damaged. */
@Tag("slow")
class CorpusTest {
    static List<String> all() throws IOException {
        return Samples.names();
    }

    static List<String> pumps() throws IOException {
        return all().stream().filter(name -> name.contains("/pump")).toList();
    }

    private static Format formatOf(String name) {
        return Format.valueOf(name.substring(0, name.indexOf('/')).toUpperCase(Locale.ROOT));
    }

    @ParameterizedTest
    @MethodSource("pumps")
    void everyDialectGivesTheSamePump(String name) {
        ModelFile file = Networks.load(Samples.file(name));
        assertThat(file.format()).isEqualTo(formatOf(name));
        assertThat(file.warnings()).allMatch(FileMessage::isOmission);
        List<Node> nodes = file.document().nodes();
        assertArrayEquals(new double[] {0.5, 0.3, 0.2}, cells(nodes.get(0)), 1e-15);
        assertArrayEquals(new double[] {0.9, 0.1}, cells(nodes.get(1)), 1e-15);
        assertArrayEquals(
                new double[] {0.99, 0.01, 0.8, 0.2, 0.6, 0.4, 0.7, 0.3, 0.45, 0.55, 0.1, 0.9},
                cells(nodes.get(2)),
                1e-15);
        assertThat(nodes.get(2).parents())
                .containsExactly(nodes.get(1).name(), nodes.get(0).name());
        if (file.format() != Format.UAI) {
            assertThat(file.document().header().name()).isEqualTo("pump");
            assertThat(nodes).extracting(Node::name).containsExactly("Age", "Dirt", "Leak");
            assertThat(nodes.get(0))
                    .extracting(Node::description, Node::x, Node::y, Node::states)
                    .containsExactly("Âge of the pump", 120, 40, List.of("new", "worn", "old"));
            assertThat(nodes.get(1).states()).containsExactly("no", "yes");
        }
    }

    private static double[] cells(Node node) {
        return node.table().orElseThrow().expanded().toArray();
    }

    @ParameterizedTest
    @MethodSource("all")
    void theWayAFileIsSavedMakesNoDifference(String name) throws IOException {
        String text = Files.readString(Samples.file(name));
        Map<String, byte[]> saved = Map.of(
                "CR LF", text.replace("\n", "\r\n").getBytes(UTF_8),
                "CR", text.replace('\n', '\r').getBytes(UTF_8),
                "blank lines first, Ctrl-Z last", ("\n \n" + text + "\u001A").getBytes(UTF_8),
                "two marks", ("\uFEFF\uFEFF" + text).getBytes(UTF_8),
                "UTF-16 with a mark", ("\uFEFF" + text).getBytes(Charset.forName("UTF-16LE")),
                "UTF-16 without one", text.getBytes(Charset.forName("UTF-16BE")),
                "UTF-32", ("\uFEFF" + text).getBytes(Charset.forName("UTF-32LE")),
                "Windows-1252", text.getBytes(Charset.forName("windows-1252")),
                "gzip", Samples.gzip(text.getBytes(UTF_8)));
        saved.forEach(
                (way, bytes) -> assertThat(facts(Samples.load(bytes))).as(way).isEqualTo(facts(Samples.load(text))));
    }

    @ParameterizedTest
    @MethodSource("pumps")
    void noBreakSpacesFromAWebPageAreSpacesOutsideTexts(String name) throws IOException {
        String text = Files.readString(Samples.file(name)).replaceAll("Âge of [^p]*pump", "Âge");
        // XML's own markup cannot have them.
        String spaces = text.contains("</") ? "(?<=[0-9=n,]) (?=[0-9=(Â])" : " ";
        assertThat(facts(Samples.load(text.replaceAll(spaces, "\u00A0")))).isEqualTo(facts(Samples.load(text)));
    }

    private static List<List<Object>> facts(ModelFile file) {
        return file.document().nodes().stream().map(Samples::facts).toList();
    }

    @ParameterizedTest
    @MethodSource("all")
    void aCutOrDamagedFileGivesANamedErrorOrAValidModel(String name) throws IOException {
        byte[] whole = Files.readAllBytes(Samples.file(name));
        assertThatCode(() -> Fuzz.of(formatOf(name)).accept(whole)).doesNotThrowAnyException();
        Random random = new Random(name.hashCode());
        for (int length = 0; length < whole.length; length += 1 + random.nextInt(9)) {
            byte[] cut = Arrays.copyOf(whole, length);
            byte[] damaged = whole.clone();
            damaged[length] = random.nextBoolean() ? whole[random.nextInt(whole.length)] : (byte) random.nextInt();
            assertThatCode(() -> Fuzz.Any.fuzzerTestOneInput(cut))
                    .as("cut at %d", length)
                    .doesNotThrowAnyException();
            assertThatCode(() -> Fuzz.of(formatOf(name)).accept(damaged))
                    .as("byte %d set to %d", length, damaged[length])
                    .doesNotThrowAnyException();
        }
    }
}
