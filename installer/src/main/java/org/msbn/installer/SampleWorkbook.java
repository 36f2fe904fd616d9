package org.msbn.installer;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes the workbook that shows each worksheet function, on the sample model that is installed beside it. */
public final class SampleWorkbook {
    private static final String MODEL_BESIDE_WORKBOOK = "models\\espresso.dsc";

    private static final List<List<String>> CASES = List.of(
            List.of("Flow", "Heat", "Taste"),
            List.of("Slow", "Lukewarm", ""),
            List.of("Slow", "Hot", "Bitter"),
            List.of("Normal", "", "Good"));
    private static final int HEADER_ROW = 3;
    private static final int COLUMNS = 5;
    private static final int COLUMN_WIDTH = 18;

    private final Worksheet sheet;
    private int nextRow = HEADER_ROW + CASES.size() + 1;

    private SampleWorkbook(Worksheet sheet) {
        this.sheet = sheet;
    }

    /** Writes the file that the one argument names. */
    public static void main(String[] args) throws IOException {
        try (OutputStream out = Files.newOutputStream(Path.of(args[0]));
                Workbook workbook = new Workbook(out, "MSBN for Java", "1.0")) {
            new SampleWorkbook(workbook.newWorksheet("Espresso")).fill();
        }
    }

    private void fill() {
        for (int column = 0; column < COLUMNS; column++) {
            sheet.width(column, COLUMN_WIDTH);
        }
        heading(0, 0, "Model");
        sheet.value(0, 1, MODEL_BESIDE_WORKBOOK);
        sheet.value(1, 0, "Change a case, or leave a cell blank. Enable editing first if Excel asks.");
        cases();
        table("The first case: the grind is right, or too fine", 1, 2, "MSBN_BELIEFS($B$1,\"Grind\",$A$4:$C$4,A5:C5)");
        table("Why the first case points to scale", 4, 4, "MSBN_EXPLAIN($B$1,\"Scale\",\"Scaled\",$A$4:$C$4,A5:C5)");
        table("The likeliest story of the first case", 6, 2, "MSBN_MOSTPROBABLE($B$1,$A$4:$C$4,A5:C5)");
        table("All cases in one call", CASES.size(), 3, "MSBN_SCORE($B$1,A4:C7,\"Scale\")");
    }

    private void cases() {
        int columns = CASES.get(0).size();
        for (int column = 0; column < columns; column++) {
            heading(HEADER_ROW, column, CASES.get(0).get(column));
        }
        heading(HEADER_ROW, columns, "P(Scaled)");
        heading(HEADER_ROW, columns + 1, "Check");
        for (int index = 1; index < CASES.size(); index++) {
            int row = HEADER_ROW + index;
            for (int column = 0; column < columns; column++) {
                if (!CASES.get(index).get(column).isEmpty()) {
                    sheet.value(row, column, CASES.get(index).get(column));
                }
            }
            String findings = "$A$4:$C$4,A" + (row + 1) + ":C" + (row + 1);
            sheet.formula(row, columns, "MSBN_BELIEF($B$1,\"Scale\",\"Scaled\"," + findings + ")");
            sheet.style(row, columns).format("0.0%").set();
            sheet.formula(row, columns + 1, "MSBN_CHECK($B$1," + findings + ")");
        }
    }

    /** A cell picks its part with INDEX, since a spilling formula would need Excel 365 and marks that we cannot write. */
    private void table(String title, int rows, int columns, String call) {
        heading(nextRow++, 0, title);
        for (int row = 1; row <= rows; row++, nextRow++) {
            for (int column = 1; column <= columns; column++) {
                sheet.formula(nextRow, column - 1, "IFERROR(INDEX(" + call + "," + row + "," + column + "),\"\")");
            }
        }
        nextRow++;
    }

    private void heading(int row, int column, String text) {
        sheet.value(row, column, text);
        sheet.style(row, column).bold().set();
    }
}
