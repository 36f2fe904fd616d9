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
