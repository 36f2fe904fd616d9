package org.msbn.tools.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.msbn.tools.text.Formulas;

/** Writes CSV or TSV in which no cell is a formula. */
final class DelimitedWriter implements TableWriter {
    private final CsvWriter csv;
    private boolean oneColumn;

    DelimitedWriter(OutputStream out, char separator) {
        QuoteStrategy otherSeparators = new QuoteStrategy() {
            // A reader has to guess the separator, and Excel takes a semicolon for one in many countries.
            @Override
            public boolean quoteValue(int line, int column, String text) {
                return (separator == ',' && (text.indexOf(';') >= 0 || text.indexOf('\t') >= 0))
                        || ((oneColumn || line == 1) && text.chars().anyMatch(c -> ",;|".indexOf(c) >= 0));
            }
        };
        csv = CsvWriter.builder()
                .fieldSeparator(separator)
                .quoteStrategy(otherSeparators)
                .lineDelimiter(LineDelimiter.PLATFORM)
                .bufferSize(1 << 16)
                .build(out);
    }

    @Override
    public void row(List<?> values) {
        oneColumn = values.size() == 1;
        String[] cells = new String[values.size()];
        for (int i = 0; i < cells.length; i++) {
            Object value = values.get(i);
            if (value instanceof Number number) {
                String text = Numbers.exact(number);
                cells[i] = Double.isInfinite(number.doubleValue()) ? Formulas.defused(text) : text;
            } else {
                cells[i] = Formulas.defused(String.valueOf(value));
            }
        }
        csv.writeRecord(cells);
    }

    @Override
    public void finish() throws IOException {
        csv.flush();
    }
}
