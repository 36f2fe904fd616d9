package org.msbn.formats;

/** What the values of a property type are. Thread-safe. */
public enum ValueKind {
    /** A number. */
    REAL,
    /** A text. */
    STRING,
    /** A number that stands for one of the type's names, by its position. It may be any number all the same. */
    ENUMERATION,
    /** A list of numbers. */
    REAL_ARRAY,
    /** A list of texts. */
    STRING_ARRAY;

    /** Tells whether a property of this kind can have the value. */
    public boolean accepts(PropertyValue value) {
        return switch (this) {
            case REAL, ENUMERATION -> value instanceof PropertyValue.Real;
            case STRING -> value instanceof PropertyValue.Text;
            case REAL_ARRAY -> value instanceof PropertyValue.Reals;
            case STRING_ARRAY -> value instanceof PropertyValue.Texts;
        };
    }

    /** Tells whether a value is a list. */
    public boolean isArray() {
        return this == REAL_ARRAY || this == STRING_ARRAY;
    }
}
