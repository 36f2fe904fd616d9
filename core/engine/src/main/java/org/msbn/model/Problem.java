package org.msbn.model;

import java.util.Locale;
import java.util.OptionalInt;

/**
 * Something that {@link Model#validate} found. Immutable.
 *
 * @param node the node's name; empty if it is about the model as a whole
 * @param row the index of the table's row, if it is about one
 * @param text what is wrong, and what inference makes of it
 */
public record Problem(Severity severity, String node, OptionalInt row, String text) {
    /** How much a problem matters. Thread-safe. */
    public enum Severity {
        /** Inference fails, or goes by numbers that nobody can have meant. */
        ERROR,
        /** Inference works, on numbers that may not be what was meant. */
        WARNING;

        /** Returns {@code error} or {@code warning}. */
        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
