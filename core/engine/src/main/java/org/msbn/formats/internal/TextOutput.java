package org.msbn.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.msbn.Limit;

/** Buffered text for a writer, by default UTF-8 with LF. It stops at the size past which we could not read the file. */
public final class TextOutput {
    private static final int BUFFER_CHARS = 1 << 15;

    private final OutputStream out;
    private final StringBuilder buffer = new StringBuilder();
    private String lineEnd = "\n";
    private boolean windows1252;
    private long written;

    public TextOutput(OutputStream out) {
        this.out = out;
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

    public void flush() {
        String text = buffer.toString();
        buffer.setLength(0);
        byte[] bytes = windows1252 ? Windows1252.encode(text).getBytes(ISO_8859_1) : text.getBytes(UTF_8);
        written += bytes.length;
        Limit.FILE_BYTES.check((double) written, () -> "Even the start of the file");
        try {
            out.write(bytes);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
