package org.msbn.formats;

import java.io.Serializable;

/**
 * What a reader has to say about one line of a file. Immutable.
 *
 * @param isError whether it ended the reading, or is only a warning
 * @param line from 1; 1 too if it is about the file as a whole
 * @param text the cause, on one line
 */
public record FileMessage(boolean isError, int line, String text) implements Serializable {
    /**
     * Tells whether it names something in the file that a model cannot hold, such as an equation beside its table. Such
     * a warning starts with {@code Left out of}. The file is sound, but a save would not have that part.
     */
    public boolean isOmission() {
        return !isError && text.startsWith("Left out of ");
    }

    /** Returns {@code PATH(LINE) error: text} or {@code PATH(LINE) warning: text}, a line of MSBN3's error file. */
    public String describe(String path) {
        return path + "(" + line + ") " + (isError ? "error: " : "warning: ") + text;
    }
}
