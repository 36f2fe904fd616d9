package org.msbn.formats;

import java.util.List;

/** A file that has been read whole, with its numbers and formulas. Immutable. */
public final class OpenedFile {
    private final Contents contents;
    private final Format format;
    private final List<FileMessage> warnings;

    OpenedFile(Contents contents, Format format, List<FileMessage> warnings) {
        this.contents = contents;
        this.format = format;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns what it holds. */
    public Contents contents() {
        return contents;
    }

    /** Returns the format that its content has. */
    public Format format() {
        return format;
    }

    /** Returns what is missing or odd in it, though not wrong, and what the contents leave out of it. */
    public List<FileMessage> warnings() {
        return warnings;
    }
}
