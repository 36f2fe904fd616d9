package org.msbn.tools.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.msbn.tools.text.Characters;

/** Writes columns for a terminal: text to the left, numbers to the right. A long table is measured a page at a time. */
final class AlignedWriter implements TableWriter {
    private static final int PAGE_ROWS = 1000;

    private final Writer out;
    private final List<List<String>> page = new ArrayList<>();
    private final List<Integer> widths = new ArrayList<>();
    private final BitSet numeric = new BitSet();
    private boolean headed;

    AlignedWriter(OutputStream out) {
        this.out = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    @Override
    public void row(List<?> values) throws IOException {
        List<String> cells = new ArrayList<>();
        for (Object value : values) {
            int column = cells.size();
            if (value instanceof Number number) {
                numeric.set(column);
                cells.add(Numbers.rounded(number));
            } else {
                cells.add(Characters.printable(String.valueOf(value)));
            }
            if (column == widths.size()) {
                widths.add(0);
            }
            widths.set(column, Math.max(widths.get(column), Characters.columns(cells.get(column))));
        }
        page.add(cells);
        if (page.size() == PAGE_ROWS) {
            finish();
        }
    }

    @Override
    public void finish() throws IOException {
        for (List<String> cells : page) {
            line(cells);
            if (!headed) {
                line(widths.stream().map("-"::repeat).toList());
                headed = true;
            }
        }
        page.clear();
        out.flush();
    }

    private void line(List<String> cells) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.size(); column++) {
            String cell = cells.get(column);
            String padding = " ".repeat(widths.get(column) - Characters.columns(cell));
            line.append(numeric.get(column) ? padding + cell : cell + padding).append("  ");
        }
        out.write(line.toString().stripTrailing() + System.lineSeparator());
    }
}
