package org.msbn.model;

/**
 * What the values of a property are. Any number can be asked for, as in MSBN3; only the constants are accepted.
 * Immutable.
 *
 * @param number MSBN3's {@code PROPTYPETYPE}
 */
public record PropertyKind(int number) {
    /** Doubles. */
    public static final PropertyKind REAL = new PropertyKind(0);
    /** Text. */
    public static final PropertyKind STRING = new PropertyKind(1);
    /** Indexes into a list of names. */
    public static final PropertyKind ENUMERATED = new PropertyKind(2);
}
