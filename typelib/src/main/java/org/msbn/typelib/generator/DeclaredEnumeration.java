package org.msbn.typelib.generator;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.msbn.typelib.annotation.Enumeration;

/** A class of constants with {@link Enumeration}. */
record DeclaredEnumeration(Class<?> type) {
    record Constant(String name, int value) {}

    Enumeration declared() {
        return type.getAnnotation(Enumeration.class);
    }

    /** Returns the constants by rising value. */
    List<Constant> constants() {
        return Arrays.stream(type.getFields())
                .map(DeclaredEnumeration::constant)
                .sorted(Comparator.comparingInt(Constant::value))
                .toList();
    }

    private static Constant constant(Field field) {
        try {
            return new Constant(field.getName(), field.getInt(null));
        } catch (IllegalAccessException e) {
            throw new IllegalArgumentException(field + " must be public.", e);
        }
    }
}
