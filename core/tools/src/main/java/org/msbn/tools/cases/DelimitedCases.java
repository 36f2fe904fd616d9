package org.msbn.tools.cases;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.MsbnException;
import org.msbn.network.Cases;

/** The cases in CSV or TSV text. */
final class DelimitedCases implements Cases {
    private static final int HEAD_CHARACTERS = 1 << 17;
    /**
     * A last row of our own. The parser lets an open quote take all the rest of a file without complaint; then it takes
     * this too, and the row never comes.
     */
    private static final String END = "\uFFFF";

    /** Opens the bytes. */
    @FunctionalInterface
    interface Source {
        InputStream open() throws IOException;
    }

    private final String name;
    private final char usualSeparator;
    private final Source source;

    DelimitedCases(String name, char usualSeparator, Source source) {
        this.name = name;
        this.usualSeparator = usualSeparator;
        this.source = source;
    }

    @Override
    public Origin origin() {
        return Origin.TEXT;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public Cursor open() {
        try {
            return new Pass(source.open());
        } catch (IOException e) {
            throw Failures.unreadable(name, e);
        }
    }

    private final class Pass implements Cursor {
        private final InputStream bytes;
        private final RowBuilder builder = new RowBuilder(name);
        private @Nullable Iterator<Row> rows;

        Pass(InputStream bytes) {
            this.bytes = bytes;
        }

        @Override
        public @Nullable Row next() {
            try {
                if (rows == null) {
                    rows = parse(Decoder.open(bytes));
                }
                if (!rows.hasNext()) {
                    return null;
                }
                Row row = rows.next();
                String last = row.cell(row.cells().size() - 1);
                if (last.endsWith("\n" + END)) {
                    throw badQuote(row.number(), "a quote opens a cell and is never closed");
                }
                return last.equals(END) && row.cells().size() == 1 ? null : row;
            } catch (IOException e) {
                throw Failures.unreadable(name, e);
            } catch (UncheckedIOException | CsvParseException e) {
                throw explained(e);
            }
        }

        private Iterator<Row> parse(Reader text) throws IOException {
            CharBuffer buffer = CharBuffer.allocate(HEAD_CHARACTERS);
            while (buffer.hasRemaining() && text.read(buffer) >= 0) {}
            String head = buffer.flip().toString().replaceFirst("^\uFEFF+", "");
            if (head.chars().filter(c -> c < '\t').count() > 4 + head.length() / 200) {
                throw Failures.bad(name + " is neither text nor an .xlsx file. Save it as CSV, TSV or .xlsx.");
            }
            Dialect dialect = Dialect.of(head, usualSeparator);
            Reader start = new StringReader(head.substring(dialect.declaredLength()));
            return dialect.parser()
                    .build(builder, new Joined(List.of(start, text, new StringReader("\n" + END))))
                    .iterator();
        }

        private MsbnException explained(RuntimeException failure) {
            Throwable cause = failure.getCause() == null ? failure : failure.getCause();
            if (cause instanceof MsbnException ours) {
                return ours;
            }
            if (cause instanceof IOException io) {
                return Failures.unreadable(name, io);
            }
            return badQuote(
                    builder.line(),
                    String.valueOf(cause.getMessage()).contains("maximum buffer size")
                            ? "a cell is millions of characters long, as when a quote is never closed"
                            : "text follows the closing quote of a cell");
        }

        private MsbnException badQuote(long line, String problem) {
            return Failures.bad(name + ", row " + line + ": " + problem
                    + ". Put the whole cell in quotes, and double each quote inside it.");
        }

        @Override
        public void close() {
            try {
                bytes.close();
            } catch (IOException e) {
                throw Failures.unreadable(name, e);
            }
        }
    }

    /** Several texts, one after another. It closes none of them. */
    private static final class Joined extends Reader {
        private final Deque<Reader> parts;

        Joined(List<Reader> parts) {
            this.parts = new ArrayDeque<>(parts);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            while (!parts.isEmpty()) {
                int count = parts.element().read(buffer, offset, length);
                if (count >= 0) {
                    return count;
                }
                parts.remove();
            }
            return -1;
        }

        @Override
        public void close() {}
    }
}
