package org.msbn.typelib.meta;

import org.jspecify.annotations.Nullable;

/**
 * The type of a parameter or result. Thread-safe.
 *
 * @param kind how it is passed
 * @param target the interface of an {@link Kind#OBJECT}
 * @param enumeration the name of the enumeration, for a {@link Kind#LONG} that has one
 */
public record Type(
        Kind kind, @Nullable ComInterface target, @Nullable String enumeration) {
    /** How a value is passed, and what Java sees of it. */
    public enum Kind {
        /** No result. */
        VOID,
        /** A 32-bit integer or an enumeration: {@link Integer}. */
        LONG,
        /** {@link Double}. */
        DOUBLE,
        /** VARIANT_BOOL: {@link Boolean}. */
        BOOLEAN,
        /** BSTR: {@link String}. */
        STRING,
        /** Any value. */
        VARIANT,
        /** An IDispatch pointer: any object, or null. */
        DISPATCH,
        /** An IUnknown pointer that has IEnumVARIANT: {@link java.util.Iterator}. */
        ENUMERATOR,
        /** A pointer to the target interface: its Java interface, or null. */
        OBJECT
    }

    /** Returns a type that needs no more than its kind. */
    public static Type of(Kind kind) {
        return new Type(kind, null, null);
    }

    /** Returns the type of a pointer to an interface. */
    public static Type of(ComInterface target) {
        return new Type(Kind.OBJECT, target, null);
    }

    /** Returns the type of an enumeration. */
    public static Type ofEnumeration(String name) {
        return new Type(Kind.LONG, null, name);
    }
}
