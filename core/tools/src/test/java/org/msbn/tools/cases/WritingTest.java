package org.msbn.tools.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.network.Cases;

class WritingTest {
    private static final List<String> AWKWARD = List.of(
            "-1",
            "+",
            "-",
            "=x",
            "'=x",
            "''+",
            "'-1",
            "'",
            "@a",
            " =1",
            "=\"1\"",
            "+1",
            "007",
            "1.50",
            "1e3",
            "0.1",
            "a,b",
            "a;b",
            "a|b",
            "a\tb",
            "\"q\"",
            "5\" ",
            "a, \"b\"",
            "two\r\nlines",
            " pad ",
            "<&>",
            "_x0041_",
            "é高😀",
            "TRUE",
            "#N/A",
            "123456789012345678",
            "plain");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "xlsx"})
    void whatIsWrittenReadsBackTheSame(String extension) {
        for (int seed = 0; seed < (extension.equals("xlsx") ? 10 : 60); seed++) {
            Random random = new Random(seed);
            int columns = 1 + random.nextInt(4);
            List<List<String>> rows = Stream.generate(() -> random.ints(columns, 0, AWKWARD.size())
                            .mapToObj(AWKWARD::get)
                            .toList())
                    .limit(2 + random.nextInt(extension.equals("xlsx") ? 40 : 8))
                    .toList();
            Path file = folder.resolve("cases." + extension);
            CaseFiles.write(Cases.of(rows), file);
            assertThat(Read.rows(file)).as("seed %d", seed).isEqualTo(rows);
        }
    }

    @Test
    void noTextBecomesAFormula() throws IOException {
        Cases cases = Cases.of(List.of(List.of("=A1", "+x", "-x", "@x", "-1", "x=1")));
        CaseFiles.write(cases, folder.resolve("a.csv"));
        assertThat(Files.readAllLines(folder.resolve("a.csv"))).containsExactly("'=A1,'+x,'-x,'@x,-1,x=1");
        CaseFiles.write(cases, folder.resolve("a.xlsx"));
        try (ZipFile zip = new ZipFile(folder.resolve("a.xlsx").toFile())) {
            byte[] sheet =
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes();
            assertThat(new String(sheet, StandardCharsets.UTF_8))
                    .contains("<t>=A1</t>")
                    .doesNotContain("<f>");
        }
    }

    @Test
    void marksTheEncodingOnlyWhereExcelNeedsIt() throws IOException {
        CaseFiles.write(Cases.of(List.of(List.of("A"), List.of("é"))), folder.resolve("a.csv"));
        assertThat(Files.readAllLines(folder.resolve("a.csv"))).containsExactly("\uFEFFA", "é");
    }

    @Test
    void aLongSheetIsWrittenInParts() {
        List<List<String>> rows = IntStream.range(0, 6000)
                .mapToObj(row -> Collections.nCopies(10, "r" + row))
                .toList();
        CaseFiles.write(Cases.of(rows), folder.resolve("long.xlsx"));
        assertThat(Read.rows(folder.resolve("long.xlsx"))).isEqualTo(rows);
    }

    @Test
    void aFailureLeavesTheOldFileWhole() throws IOException {
        Path file = Files.writeString(folder.resolve("a.xlsx"), "old");
        Cases tooLong = Cases.of(List.of(List.of("A"), List.of("x".repeat(40_000))));
        assertThatThrownBy(() -> CaseFiles.write(tooLong, file))
                .hasMessageContaining("row 2 has a text that is too long");
        assertThatThrownBy(() -> CaseFiles.write(tooLong, folder.resolve("a.doc")))
                .hasMessageContaining(".csv, .tsv, .xlsx");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.xlsx");
    }
}
