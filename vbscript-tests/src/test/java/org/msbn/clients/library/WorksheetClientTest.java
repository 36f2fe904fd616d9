package org.msbn.clients.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** The worksheet functions and the new members, given stand-ins for Excel's and VBA's objects by a native client. */
class WorksheetClientTest {
    @ParameterizedTest
    @EnumSource
    void rangesBlanksErrorValuesAndCollectionsAreRead(Bits bits) {
        Wine wine = Wine.installed();
        Path client = NativeClient.compile(
                bits,
                List.of("-municode", "-std=c++17", "-Isrc/test/cpp/host"),
                Path.of("src/test/cpp/worksheet/worksheet_client.cpp"));
        String model = Wine.windowsPath(Project.MODULE.resolve("extensions/data/garden.bif"));

        assertThat(wine.run(client, model).succeeded().lines()).containsExactly("0 failed");
    }

    @Test
    void filesThatAnotherProgramHoldsWithTheRightToDeleteAreRead(@TempDir Path folder) throws IOException {
        Wine wine = Wine.installed();
        Path client = NativeClient.compile(
                Bits.X64,
                List.of("-municode", "-std=c++17", "-Isrc/test/cpp/host"),
                Path.of("src/test/cpp/worksheet/held_files_client.cpp"));
        Path model = Files.copy(Project.MODULE.resolve("extensions/data/garden.bif"), folder.resolve("garden.bif"));
        Path text = Files.writeString(folder.resolve("cases.csv"), "Wet\nTRUE\n");
        String[] files = Stream.of(model, text, workbook(folder, false), workbook(folder, true))
                .map(Wine::windowsPath)
                .toArray(String[]::new);

        assertThat(wine.run(client, files).succeeded().lines())
                .hasSize(3)
                .containsOnly("Rain=yes,Rain=no,LogLikelihood;0.357688,0.642312,-0.802114");
    }

    /** A workbook with an array formula is read from a copy, which opens the file in one more place. */
    private static Path workbook(Path folder, boolean withArrayFormula) throws IOException {
        Path file = folder.resolve(withArrayFormula + ".xlsx");
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types/>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Cases' r:id='s'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='s' Target='sheet.xml'/></Relationships>",
                "xl/sheet.xml",
                "<worksheet><sheetData><row><c t='str'><v>Wet</v></c></row><row><c t='b'>"
                        + (withArrayFormula ? "<f t='array' ref='A2'>1=1</f>" : "")
                        + "<v>1</v></c></row></sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}
