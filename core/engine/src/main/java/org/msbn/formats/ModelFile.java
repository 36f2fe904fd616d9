package org.msbn.formats;

import java.util.List;

/**
 * A file that has been read. Immutable.
 *
 * @param document what it holds
 * @param format the format that its content has
 * @param warnings what is missing or odd in it, though not wrong, and what the document leaves out of it
 */
public record ModelFile(Document document, Format format, List<FileMessage> warnings) {
    /** Copies the list. */
    public ModelFile {
        warnings = List.copyOf(warnings);
    }
}
