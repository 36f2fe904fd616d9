package org.msbn.tools.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.ErrorCode;
import org.msbn.Progress;
import org.msbn.network.CaseTable;
import org.msbn.network.Variable;

class DelimitedCasesTest {
    private static final List<List<String>> TABLE =
            List.of(List.of("Größe", "Note"), List.of("1,5", "a; b"), List.of("2", "café"));

    @TempDir
    Path folder;

    private Path file(byte[] bytes) throws IOException {
        return Files.write(folder.resolve("cases.csv"), bytes);
    }

    private Path file(String text) throws IOException {
        return file(text.getBytes(UTF_8));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Größe,Note\n\"1,5\",a; b\n2,café",
                "Größe;Note\r\n1,5;\"a; b\"\r\n2;café\r\n",
                "Größe\tNote\r1,5\ta; b\r2\tcafé\r",
                "Größe;Note\n1,5;\"a; b\"\n# checked\n2;café\n```\n",
                "Größe|Note\n1,5|a; b\n2|café\n",
                "sep=:\nGröße:Note\n1,5:a; b\n2:café\n",
                "\uFEFF\"sep=;\"\r\n\"Größe\";\"Note\"\n\"1,5\";\"a; b\"\n\"2\";\"café\"",
                "\"Größe\", \"Note\"\n\"1,5\", \"a; b\"\n\"2\" , \"café\"\n",
                "\n\nGröße;Note\n;\n1,5;\"a; b\"\n\n=\"2\";café\n\n\n"
            })
    void readsEachDialect(String text) throws IOException {
        assertThat(Read.rows(file(text))).isEqualTo(TABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "windows-1252,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void readsEachEncoding(String charset, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "Größe\tNote\n1,5\ta; b\n2\tcafé";
        assertThat(Read.rows(file(text.getBytes(Charset.forName(charset))))).isEqualTo(TABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252"})
    void readsAnAccentThatFirstComesFarIntoTheFile(String charset) throws IOException {
        String text = "A,B\n" + "x,y\n".repeat(60_000) + "5 €,café";
        assertThat(Read.rows(file(text.getBytes(Charset.forName(charset)))))
                .hasSize(60_002)
                .endsWith(List.of("5 €", "café"));
    }

    @Test
    void titlesAndDecimalCommasDoNotDecideTheSeparator() throws IOException {
        assertThat(Read.rows(file("Pumps, north site, 2024\nA;B\n1,5;2,5\n3,5;4,5\n")))
                .contains(List.of("A", "B"), List.of("1,5", "2,5"));
    }

    @Test
    void oneColumnMayHoldASeparator() throws IOException {
        assertThat(Read.rows(file("A\nx;y\nz\nw\n"))).contains(List.of("x;y"));
    }

    @Test
    void anErrorGivesTheLineEvenAfterQuotedLineBreaks() throws IOException {
        Path file = file("sep=,\nNote,Temp\n\"two\nlines\",Hot\n\n,Warm\n");
        assertThat(Read.rows(file)).contains(List.of("two\nlines", "Hot"));
        List<Variable> nodes = List.of(Variable.of("Temp", "Hot", "Cold"));
        assertThatThrownBy(() -> CaseTable.read(CaseFiles.read(file), nodes, Progress.NONE))
                .hasMessageContainingAll("cases.csv, row 6, column 2", "\"Warm\"", "Hot, Cold");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A,B\nx,y\nx,\"open\nx,y\nx,y\n", "A, \"B\"\nx,y\nx, \"open\nx,y\n"})
    void aQuoteThatIsNeverClosedDoesNotSwallowTheRest(String text) throws IOException {
        Read.refusal(file(text)).withMessageContainingAll("row 3", "never closed");
    }

    @Test
    void refusesTextAfterAClosingQuote() throws IOException {
        Read.refusal(file("A,B\nx,y\n\"5\"inch,y\n")).withMessageContainingAll("row 3", "closing quote");
    }

    @Test
    void unpacksGzipAndNoticesWhenItIsCut() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write("A,B\nx,y\n".getBytes(UTF_8));
        }
        assertThat(Read.rows(file(bytes.toByteArray()))).containsExactly(List.of("A", "B"), List.of("x", "y"));
        Read.refusal(file(Arrays.copyOf(bytes.toByteArray(), bytes.size() - 12)))
                .withMessageContaining("cut short");
    }

    @Test
    void namesWhatIsNoFileOfCases() throws IOException {
        Read.refusal(folder.resolve("none.csv")).matches(e -> e.code() == ErrorCode.FILE_NOT_FOUND);
        Read.refusal(folder).withMessageContaining("is a folder");
        Read.refusal(file(HexFormat.of().parseHex("d0cf11e0a1b11ae1"))).withMessageContaining(".xls workbook");
        Read.refusal(file(new byte[100])).withMessageContaining("neither text nor");
    }

    @Test
    void spacesDivideCellsOnlyIfTheyMakeFullColumns() throws IOException {
        assertThat(Read.rows(file("\"A\" \"B\" \"C\"\n\"very low\" NA 2\n"))).endsWith(List.of("very low", "NA", "2"));
        assertThat(Read.rows(file("A B C\nx y z\n"))).endsWith(List.of("x", "y", "z"));
        assertThat(Read.rows(file("Oil level\nvery low\n"))).endsWith(List.of("very low"));
        assertThat(Read.rows(file("Level of oil\nfar too low\nlow\n"))).contains(List.of("far too low"));
    }

    @Test
    void aWorkbookInAPipeIsNamed() {
        InputStream zip = new ByteArrayInputStream(HexFormat.of().parseHex("504b0304140008"));
        assertThatThrownBy(() -> CaseFiles.read(zip, "The pipe").open().next()).hasMessageContaining("is a workbook");
    }

    @Test
    void textLosesItsEmptyColumnsOnlyIfTheyAreMany() throws IOException {
        Path spaced = Files.writeString(folder.resolve("spaced.csv"), "A,,B\n1,,2\n");
        Path wide =
                Files.writeString(folder.resolve("wide.csv"), "A,B" + ",".repeat(999) + "note\n" + "1,2\n".repeat(300));

        assertThat(Read.rows(spaced)).startsWith(List.of("A", "", "B"));
        assertThat(Read.rows(wide)).hasSize(301).startsWith(List.of("A", "B", "note"), List.of("1", "2"));
    }
}
