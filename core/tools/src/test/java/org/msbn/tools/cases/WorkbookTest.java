package org.msbn.tools.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Supervision;
import org.msbn.network.CaseTable;
import org.msbn.network.Cases;
import org.msbn.network.Variable;

/** The workbooks are put together from XML, since no library writes all that spreadsheets do. */
class WorkbookTest {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    @TempDir
    Path folder;

    private String namespaces = "xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'"
            + " xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'";

    private Path book(String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/sharedStrings.xml' ContentType='" + TYPE + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        parts.put("xl/sharedStrings.xml", "<sst><si><r><t>Hi</t></r><r><t>gh</t></r></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0 \"days\"'/></numFmts><cellXfs>"
                        + "<xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='20'/></cellXfs></styleSheet>");
        StringBuilder list = new StringBuilder();
        StringBuilder links = new StringBuilder();
        for (int i = 1; i <= sheets.length; i++) {
            String state = sheets[i - 1].contains("hidden") ? "hidden" : "visible";
            list.append("<sheet name='Tab %d' state='%s' r:id='s%1$d'/>".formatted(i, state));
            links.append("<Relationship Id='s%d' Target='sheet%1$d.xml'/>".formatted(i));
            parts.put("xl/sheet" + i + ".xml", "<worksheet><sheetData>" + sheets[i - 1] + "</sheetData></worksheet>");
        }
        parts.put("xl/workbook.xml", "<workbook " + namespaces + "><sheets>" + list + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        return zip(parts);
    }

    private Path zip(Map<String, String> parts) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    private static String row(String... texts) {
        return Stream.of(texts)
                .map(text -> "<c t='inlineStr'><is><t>" + text + "</t></is></c>")
                .collect(Collectors.joining("", "<row>", "</row>"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <c t='s'><v>0</v></c>                                           | High
            <c t='inlineStr'><is><t>a_x005F_x0041__x0042_</t></is></c>      | a_x0041_B
            <c t='inlineStr'><is><t>高</t><rPh><t>タカ</t></rPh></is></c>     | 高
            <c t='b'><v>1</v></c>                                           | TRUE
            <c><v>1.0</v></c>                                               | 1
            <c><v>0.30000000000000004</v></c>                               | 0.3
            <c t='e'><f>NA()</f><v>#N/A</v></c>                             | #N/A
            <c t='str'><f>B1</f><v>Low</v></c>                              | Low
            <c t='str'><f>B1</f><v></v></c>                                 | ""
            <c><f t='array' ref='A1'>1+1</f><v>2</v></c>                    | 2
            <c><f>1+1</f><v/></c>                                           | #UNCALCULATED!
            <c s='1'><v>45351</v></c>                                       | 2024-02-29
            <c s='3'><v>0.5</v></c>                                         | 12:00
            <c s='2'><v>3</v></c>                                           | 3
            <c t='d'><v>2024-02-29</v></c>                                  | 2024-02-29
            """)
    void readsEachKindOfCell(String cell, String text) throws IOException {
        assertThat(Read.rows(book("<row>" + cell + "<c r='C1'><v>7</v></c><c r='F1' s='1'/></row>")))
                .containsExactly(List.of(text, "", "7"));
    }

    @Test
    void readsStrictOpenXml() throws IOException {
        namespaces = "xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main'"
                + " xmlns:r='http://purl.oclc.org/ooxml/officeDocument/relationships'";
        assertThat(Read.rows(book(row("A &amp; B")))).containsExactly(List.of("A & B"));
    }

    @Test
    void takesTheSheetWithTheCases() throws IOException {
        Path book = book(
                row("Temp", "Wear") + row("hidden", "x").repeat(9),
                row("Read me"),
                row("Part", "Price") + row("p", "1").repeat(5),
                row("temp", "Wear") + row("Hot", "x"),
                row("Temp", "Wear") + row("Cold", "x").repeat(9));
        assertThat(CaseFiles.read(book, List.of("Temp", "Wear")).name()).endsWith("#Tab 4");
        assertThat(CaseFiles.read(book).name()).endsWith("#Tab 3");
        assertThat(Read.rows(folder.resolve("book.xlsx#tab 2"))).containsExactly(List.of("Read me"));
        Read.refusal(folder.resolve("book.xlsx#Other")).withMessageContaining("Its sheets are Tab 1, Tab 2");
    }

    @Test
    void anErrorNamesTheCell() throws IOException {
        Path book = book(row("Id", "Temp") + "<row r='7'><c r='B7' t='s'><v>0</v></c></row>");
        List<Variable> nodes = List.of(Variable.of("Temp", "Hot"));
        assertThatThrownBy(() -> CaseTable.read(CaseFiles.read(book), nodes, Progress.NONE))
                .hasMessageContaining("book.xlsx, row 7, column 2 (B7)");
    }

    @Test
    void aNoteInTheLastColumnBringsNoEmptyColumnsButCellsKeepTheirPlaces() throws IOException {
        String header = row("Id", "Temp").replace("</row>", "<c r='XFD1' t='s'><v>0</v></c></row>");
        Path book = book(header + row("1", "Hot").repeat(300) + "<row r='302'><c r='Z302'><v>7</v></c></row>");

        List<List<String>> rows = Read.rows(book);
        assertThat(rows).hasSize(302).startsWith(List.of("Id", "Temp", "", "High"), List.of("1", "Hot"));
        assertThat(rows).endsWith(List.of("", "", "7"));

        Cases wrong = CaseFiles.read(book(header + "<row r='2'><c r='XFD2'><v>7</v></c></row>"));
        assertThatThrownBy(() -> CaseTable.read(wrong, List.of(Variable.of("High", "yes")), Progress.NONE))
                .hasMessageContaining("column 16384 (XFD2)");
    }

    @Test
    void aTimeLimitStopsTheFirstLookAtAWorkbook() throws IOException {
        Path book = book(row("Temp"));

        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() ->
                        Supervision.NONE.withTimeLimit(Duration.ofNanos(1)).call(() -> CaseFiles.read(book)))
                .returns(ErrorCode.CANCELLED, MsbnException::code);
    }

    @Test
    void refusesDamageByName() throws IOException {
        Read.refusal(book("<row><c t='s'><v>2000000000</v></c></row>")).withMessageContaining("text that is not there");
        Read.refusal(book("<row><c r='ZZZZZZ1'/></row>")).withMessageContaining("outside its sheet");
        Read.refusal(book("<row><c>")).withMessageContaining("cannot be read as an .xlsx workbook");
        Read.refusal(zip(Map.of("content.xml", "<a/>"))).withMessageContaining("no .xlsx workbook");
        Path cut = book(row("A"));
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 300));
        Read.refusal(cut).withMessageContaining("cannot be read as an .xlsx workbook");
    }

    @Test
    void refusesAZipBombBeforeUnpackingIt() throws IOException {
        Read.refusal(book(" ".repeat(40 << 20))).matches(e -> e.code() == ErrorCode.LIMIT_EXCEEDED);
    }
}
