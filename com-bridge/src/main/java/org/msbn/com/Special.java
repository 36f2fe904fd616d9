package org.msbn.com;

/** The VARIANTs that hold no value. Thread-safe. */
public enum Special {
    /** An unassigned variable or a blank cell. */
    EMPTY,
    /** Basic's {@code Null}. */
    NULL,
    /** A null object reference. */
    NOTHING,
    /** An optional argument that was left out. */
    MISSING;

    /** Tells whether a value is Nothing, or what is sent for it: Null for Python's None, Empty for .NET's null. */
    public static boolean standsForNothing(Object value) {
        return value == NOTHING || value == NULL || value == EMPTY;
    }

    /** Returns Basic's keyword for it, if there is one. */
    @Override
    public String toString() {
        return switch (this) {
            case EMPTY -> "Empty";
            case NULL -> "Null";
            case NOTHING -> "Nothing";
            case MISSING -> name();
        };
    }
}
