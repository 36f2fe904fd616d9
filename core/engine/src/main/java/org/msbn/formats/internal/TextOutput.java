package org.msbn.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;
import org.msbn.Limit;
import org.msbn.formats.Document.Node;
import org.msbn.internal.Messages;
import org.msbn.internal.Run;

/** Buffered text for a writer, by default UTF-8 with LF. It stops at the size past which we could not read the file. */
public final class TextOutput {
    private static final int BUFFER_CHARS = 1 << 15;

    private final OutputStream out;
    private final StringBuilder buffer = new StringBuilder();
    private String lineEnd = "\n";
    private boolean windows1252;
    private long written;
    private final @Nullable Rehearsal rehearsal;
    /** The node whose table was begun last. */
    private @Nullable String latestTable;

    public TextOutput(OutputStream out) {
        this(out, null);
    }

    TextOutput(OutputStream out, @Nullable Rehearsal rehearsal) {
        this.out = out;
        this.rehearsal = rehearsal;
    }

    boolean isRehearsal() {
        return rehearsal != null;
    }

    /** Writes rows of a node's table. In a rehearsal, each stands for {@code weight} rows. */
    void table(Node node, double weight, Runnable rows) {
        latestTable = node.name();
        if (rehearsal == null) {
            rows.run();
            return;
        }
        long before = flush();
        rows.run();
        rehearsal.count(node, flush() - before, weight);
    }

    public void useCrLf() {
        lineEnd = "\r\n";
    }

    public void useWindows1252() {
        windows1252 = true;
    }

    public TextOutput text(String text) {
        buffer.append(text);
        if (buffer.length() >= BUFFER_CHARS) {
            flush();
        }
        return this;
    }

    /** Writes a text and ends the line. */
    public TextOutput line(String text) {
        return text(text).text(lineEnd);
    }

    public TextOutput numbers(double[] values, String separator) {
        for (int i = 0; i < values.length; i++) {
            text(i == 0 ? "" : separator).text(Decimals.format(values[i]));
        }
        return this;
    }

    public TextOutput indexes(int[] values, String separator) {
        for (int i = 0; i < values.length; i++) {
            text(i == 0 ? "" : separator).text(Integer.toString(values[i]));
        }
        return this;
    }

    /** Returns the number of bytes written so far. */
    public long flush() {
        Run.current().check();
        String text = buffer.toString();
        buffer.setLength(0);
        byte[] bytes = windows1252 ? Windows1252.encode(text).getBytes(ISO_8859_1) : text.getBytes(UTF_8);
        written += bytes.length;
        if (rehearsal == null) {
            Limit.FILE_BYTES.check(
                    (double) written,
                    () -> latestTable == null
                            ? "Even the start of the file"
                            : "Even up to the table of " + Messages.quote(latestTable) + ", the file");
        }
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return written;
    }
}
