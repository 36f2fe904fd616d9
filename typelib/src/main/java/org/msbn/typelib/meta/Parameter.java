package org.msbn.typelib.meta;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of a member. Thread-safe.
 *
 * @param name the name by which clients may pass it
 * @param type its type, apart from the pointer that {@code passing} may add
 * @param passing whether it comes through a pointer
 * @param optional whether it may be left out
 * @param defaultValue what Java then sees: an Integer, Boolean or String; null for an object (Nothing) and a VARIANT
 *     (missing)
 * @param aliases further names for late-bound clients
 */
public record Parameter(
        String name,
        Type type,
        Passing passing,
        boolean optional,
        @Nullable Object defaultValue,
        List<String> aliases) {
    /** How an argument is passed. */
    public enum Passing {
        /** As itself. */
        VALUE,
        /** Through a pointer that is declared {@code [in]}. */
        POINTER,
        /** Through a pointer that is declared {@code [in, out]}. Only a {@link Flag} is written back. */
        IN_OUT
    }

    /** Returns whether the argument comes through one more pointer than its type has. */
    public boolean byReference() {
        return passing != Passing.VALUE;
    }
}
