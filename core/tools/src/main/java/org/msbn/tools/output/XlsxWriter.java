package org.msbn.tools.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.msbn.tools.text.Characters;
import org.msbn.tools.text.XlsxEscapes;

/** Writes a workbook of one sheet. Text goes in as text, which a spreadsheet never runs. */
final class XlsxWriter implements TableWriter {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int LONGEST_TEXT = Short.MAX_VALUE;
    private static final int CELLS_HELD = 50_000;
    /** Text that reads back the same from a cell that holds it as a number: no leading or trailing zero to lose. */
    private static final Pattern PLAIN_NUMBER = Pattern.compile("(?=.{1,15}$)(?!-0$)-?(0|[1-9]\\d*)(\\.\\d*[1-9])?");

    private final Workbook book;
    private final Worksheet sheet;
    private int row;
    private int held;

    XlsxWriter(OutputStream out) {
        book = new Workbook(out, "MSBN for Java", "1.0");
        sheet = book.newWorksheet("Sheet1");
        sheet.freezePane(0, 1);
    }

    @Override
    public void row(List<?> values) throws IOException {
        if (row == MOST_ROWS || values.size() > MOST_COLUMNS) {
            throw new IOException("a sheet holds at most 1,048,576 rows of 16,384 columns. Write a .csv file instead");
        }
        for (int column = 0; column < values.size(); column++) {
            Object value = values.get(column);
            if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            } else {
                text(column, value instanceof Number number ? Numbers.exact(number) : String.valueOf(value));
            }
            if (row == 0) {
                sheet.style(0, column).bold().set();
                sheet.width(column, Math.min(Math.max(Characters.columns(String.valueOf(value)) + 4, 12), 60));
            }
        }
        row++;
        held += values.size();
        if (held > CELLS_HELD) {
            sheet.flush();
            held = 0;
        }
    }

    private void text(int column, String text) throws IOException {
        if (text.length() > LONGEST_TEXT) {
            throw new IOException(
                    "row " + (row + 1) + " has a text that is too long for a cell. Write a .csv file instead");
        }
        if (row > 0 && PLAIN_NUMBER.matcher(text).matches()) {
            sheet.value(row, column, Double.parseDouble(text));
        } else if (!text.equals(text.strip())) {
            // Only shared strings keep their outer spaces; but they stay in memory, so the rest go inline.
            sheet.value(row, column, XlsxEscapes.escaped(text));
        } else if (!text.isEmpty()) {
            sheet.inlineString(row, column, XlsxEscapes.escaped(text));
        }
    }

    @Override
    public void finish() throws IOException {
        book.finish();
    }
}
