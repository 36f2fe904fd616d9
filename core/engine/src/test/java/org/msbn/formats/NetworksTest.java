package org.msbn.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.formats.Document.Node;

/** Files, extensions, gzip and safety. */
class NetworksTest {
    private final Document pump = Samples.document("dsc/pump.dsc");

    @TempDir
    Path folder;

    private static void assertFails(ErrorCode code, String cause, Executable call) {
        MsbnException failure = assertThrows(MsbnException.class, call);
        assertThat(failure).hasMessageContaining(cause);
        assertThat(failure.code()).isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({
        "a b#%41.xbn, XBN",
        "a.XML, XBN",
        "a.dsc.GZ, DSC",
        "a.net.bif, BIF",
        "a.bifxml, XMLBIF",
        "a.net, NET",
        "a.xdsl.gz, XDSL",
        "a.dnet, DNE",
        "a.uai, UAI"
    })
    void theExtensionPicksTheWriterAndTheContentTheReader(String name, Format format) throws IOException {
        Path file = folder.resolve(name);
        Networks.write(pump.toNetwork(), file);
        assertThat(Files.readAllBytes(file)[0] == 0x1F).isEqualTo(name.matches("(?i).*\\.gz"));
        Path misnamed = Files.move(file, folder.resolve("misnamed.bif"));
        assertThat(Networks.load(misnamed).format()).isEqualTo(format);
        RoundTripTest.assertSameTables(pump.toNetwork(), Networks.read(misnamed), name);
    }

    @Test
    void formatsHaveTheNumbersOfMsbn3() {
        assertThat(List.of(0, 1, 2, 3, 4).stream()
                        .map(number -> Format.ofNumber(number).orElse(null)))
                .containsExactly(null, Format.DSC, Format.XBN, Format.MLAS, null);
    }

    @Test
    void badPathsAreNamed() {
        assertFails(
                ErrorCode.FILE_NOT_FOUND,
                "absent.bif: there is no such file",
                () -> Networks.read(folder.resolve("absent.bif")));
        assertFails(ErrorCode.FILE_NOT_FOUND, "it is a folder", () -> Networks.read(folder));
        assertFails(
                ErrorCode.INVALID_ARGUMENT, ".dsc, .xbn, .bif", () -> Networks.write(pump, folder.resolve("a.txt")));
        assertFails(ErrorCode.FILE_UNWRITABLE, "a.bif", () -> Networks.write(pump, folder.resolve("absent/a.bif")));
    }

    @Test
    void aRefusedSaveLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(folder.resolve("a.bif"), "old");
        assertFails(
                ErrorCode.FILE_UNWRITABLE,
                "no states",
                () -> Networks.write(Samples.document("dsc/features.dsc"), file));
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.bif");
    }

    @Test
    void aFailingStreamIsNamed() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left");
            }
        };
        assertFails(ErrorCode.FILE_UNWRITABLE, "No space left", () -> Networks.write(pump, full, Format.XBN));
    }

    @Test
    void aDocumentThatContradictsItselfIsNotWritten() {
        Node age = pump.nodes().get(0);
        Node leak = pump.nodes().get(2);
        Node loop = new Node("A", "", 0, 0, List.of(), Optional.empty(), List.of("A"), Optional.empty(), Map.of());
        Map.of(
                        "is there twice", List.of(age, age),
                        "has a parent that is no node", List.of(age, leak),
                        "does not fit", List.of(age.withTable(leak.table().orElseThrow())),
                        "is its own ancestor", List.of(loop))
                .forEach((cause, nodes) -> assertFails(
                        ErrorCode.INVALID_ARGUMENT,
                        cause,
                        () -> Networks.write(pump.withNodes(nodes), folder.resolve("a.xbn"))));
    }

    @Test
    void noEntityOrDtdIsOpened() throws IOException {
        Path dtd = Files.writeString(folder.resolve("a.dtd"), "<!ENTITY name 'from the DTD'>");
        Path text = Files.writeString(folder.resolve("a.txt"), "from the file");
        for (String doctype : List.of(
                "SYSTEM '" + dtd.toUri() + "'",
                "[<!ENTITY name SYSTEM '" + text.toUri() + "'>]",
                "[<!ENTITY % more SYSTEM '" + dtd.toUri() + "'> %more;]",
                "[<!ENTITY name 'inline'>]")) {
            String xml = "<!DOCTYPE BIF " + doctype + "><BIF><NETWORK><NAME>&name;</NAME></NETWORK></BIF>";
            assertFails(ErrorCode.MALFORMED_FILE, "name", () -> Samples.load(xml));
            assertThat(Samples.load(xml.replace("&name;", "&lt;"))
                            .document()
                            .header()
                            .name())
                    .isEqualTo("<");
        }
    }

    @Test
    void manyCharacterEntitiesAreNoAttack() {
        String xml = "<BIF><NETWORK><NAME>" + "&amp;".repeat(200_000) + "</NAME></NETWORK></BIF>";
        assertThat(Samples.load(xml).document().header().name()).hasSize(200_000);
    }

    @Test
    void aFilePastTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.bif");
        try (RandomAccessFile hollow = new RandomAccessFile(file.toFile(), "rw")) {
            hollow.setLength(Limit.FILE_BYTES.value() + 1);
        }
        assertFails(ErrorCode.LIMIT_EXCEEDED, "MSBN_MAX_FILE_BYTES", () -> Networks.read(file));
    }

    @Test
    void gzipIsHeldToTheLimitAsItIsUnpacked() {
        int piece = 1 << 20;
        byte[] spaces = Samples.gzip(" ".repeat(piece).getBytes(UTF_8));
        ByteArrayOutputStream members = new ByteArrayOutputStream();
        members.writeBytes(Samples.gzip("BAYES 1 1 1 1 0 1".getBytes(UTF_8)));
        for (int i = 0; i < 20; i++) {
            members.writeBytes(spaces);
        }
        members.writeBytes(Samples.gzip("1".getBytes(UTF_8)));
        assertThat(Samples.cells(Samples.load(members.toByteArray()).document(), "X0"))
                .containsExactly(1);
        for (int i = 0; i < Limit.FILE_BYTES.value() / piece; i++) {
            members.writeBytes(spaces);
        }
        assertFails(ErrorCode.LIMIT_EXCEEDED, "Unpacked", () -> Samples.load(members.toByteArray()));
        assertFails(ErrorCode.MALFORMED_FILE, "gzip data are damaged", () -> Samples.load(Arrays.copyOf(spaces, 100)));
    }
}
