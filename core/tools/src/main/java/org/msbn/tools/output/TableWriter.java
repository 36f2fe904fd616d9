package org.msbn.tools.output;

import java.io.IOException;
import java.util.List;

/** Takes a header, then rows. A value is text or a number; NaN is an empty cell. Not thread-safe. */
interface TableWriter {
    /** Writes a row, and does not keep the list. */
    void row(List<?> values) throws IOException;

    /** Writes what is left. The stream stays open. */
    void finish() throws IOException;
}
