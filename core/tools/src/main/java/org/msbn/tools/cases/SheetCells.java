package org.msbn.tools.cases;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.msbn.network.Cells;
import org.msbn.tools.text.XlsxEscapes;

/** The text that a workbook's cells stand for: a formula's stored result, a date as in ISO 8601. */
final class SheetCells {
    /** Never a blank, which would be read as unobserved. It has the shape of a spreadsheet's own errors. */
    private static final String UNCALCULATED = "#UNCALCULATED!";

    private static final int LAST_DAY = 2_958_465;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
    private static final Pattern DATE_PARTS = Pattern.compile("[dmyhsDMYHS]");

    private final boolean hasUncalculated;
    private final Map<String, Boolean> dateFormats = new HashMap<>();

    SheetCells(boolean hasUncalculated) {
        this.hasUncalculated = hasUncalculated;
    }

    /** Leaves out the empty cells at the end, which formatting can carry to the sheet's last column. */
    List<String> texts(Row row) {
        List<String> texts = row.stream().map(this::text).toList();
        int end = texts.size();
        while (end > 0 && texts.get(end - 1).isEmpty()) {
            end--;
        }
        return end == texts.size() ? texts : List.copyOf(texts.subList(0, end));
    }

    private String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof String text) {
            return XlsxEscapes.unescaped(text);
        }
        if (value instanceof BigDecimal stored) {
            double number = stored.doubleValue();
            if (number >= 0 && number <= LAST_DAY && isDate(cell.getDataFormatString())) {
                LocalDateTime date = cell.asDate();
                return Cells.text(number < 1 ? date.toLocalTime() : date);
            }
            return Cells.text(number);
        }
        return value == null && cell.getFormula() != null && hasUncalculated ? UNCALCULATED : Cells.text(value);
    }

    private boolean isDate(@Nullable String format) {
        return format != null
                && dateFormats.computeIfAbsent(
                        format,
                        code -> DATE_PARTS
                                .matcher(LITERALS.matcher(code).replaceAll(""))
                                .find());
    }
}
