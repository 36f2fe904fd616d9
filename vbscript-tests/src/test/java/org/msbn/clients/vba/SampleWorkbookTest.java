package org.msbn.clients.vba;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;
import org.msbn.model.Engine;
import org.msbn.model.Model;

/** Stands in for Excel: makes each call in the installed workbook's formulas, with arrays for its ranges. */
class SampleWorkbookTest {
    private static final Pattern CALL = Pattern.compile("MSBN_\\w+\\([^()]*\\)");
    private static final Pattern RANGE = Pattern.compile("\\$?([A-Z])\\$?(\\d+):\\$?([A-Z])\\$?(\\d+)");
    private static final String PRELUDE = """
            Set f = CreateObject("MSBN.Functions")
            Function Block(top, left, bottom, right)
              Dim part, r, c
              ReDim part(bottom - top, right - left)
              For r = top To bottom : For c = left To right : part(r - top, c - left) = cells(r, c) : Next : Next
              Block = part
            End Function
            Sub Show(result)
              If IsArray(result) Then
                count = 0 : For Each cell In result : count = count + 1 : Next
                WScript.Echo UBound(result, 1) + 1 & "x" & count / (UBound(result, 1) + 1)
              ElseIf VarType(result) = vbDouble Then
                WScript.Echo FormatNumber(result, 3, True)
              Else
                WScript.Echo result
              End If
            End Sub
            Dim cells(99, 9)
            """;

    @Test
    void everyFormulaGivesAResultThatFitsItsCells() throws IOException {
        Wine wine = Wine.installed();
        Path samples = wine.home().resolve("samples");
        StringBuilder script = new StringBuilder(PRELUDE);
        Set<String> calls = new LinkedHashSet<>();
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(samples.resolve("espresso.xlsx").toFile())) {
            workbook.getFirstSheet().read().stream()
                    .flatMap(row -> row.stream())
                    .filter(Objects::nonNull)
                    .forEach(cell -> {
                        if (cell.getFormula() == null) {
                            script.append("cells(%d, %d) = \"%s\"\n"
                                    .formatted(cell.getAddress().getRow() + 1, cell.getColumnIndex(), cell.getText()));
                        } else {
                            CALL.matcher(cell.getFormula()).results().forEach(call -> calls.add(call.group()));
                        }
                    });
        }
        // An array has no workbook, so this joins the name in B1 to the workbook's folder as the add-in would.
        String model = '"' + Wine.windowsPath(samples) + "\\\" & cells(1, 1)";
        for (String call : calls) {
            Matcher ranges = RANGE.matcher(call);
            String basic = ranges.replaceAll(range -> "Block(%s, %d, %s, %d)"
                    .formatted(
                            range.group(2),
                            range.group(1).charAt(0) - 'A',
                            range.group(4),
                            range.group(3).charAt(0) - 'A'));
            script.append("Show f.").append(basic.replace("$B$1", model)).append('\n');
        }

        Engine engine = Model.open(Project.MODULE.resolve("samples/models/espresso.dsc"))
                .engine();
        List<String> expected = new ArrayList<>();
        for (Map<String, String> findings : List.of(
                Map.of("Flow", "Slow", "Heat", "Lukewarm"),
                Map.of("Flow", "Slow", "Heat", "Hot", "Taste", "Bitter"),
                Map.of("Flow", "Normal", "Taste", "Good"))) {
            engine.evidence().setAll(findings);
            expected.addAll(List.of(String.format(Locale.ROOT, "%.3f", engine.belief("Scale", "Scaled")), "OK"));
        }
        // The first has one dimension, which Excel lays out as a row.
        expected.addAll(List.of("2x1", "3x4", "6x2", "4x3"));
        assertThat(wine.script(Bits.X64, script.toString()).succeeded().lines()).isEqualTo(expected);
    }
}
