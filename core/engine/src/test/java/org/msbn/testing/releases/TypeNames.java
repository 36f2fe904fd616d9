package org.msbn.testing.releases;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.GenericDeclaration;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Spells types as the user of one class sees them: a supertype's variable is replaced by its argument, and other
 * variables are numbered, since their names are free to change.
 */
final class TypeNames {
    private final Map<TypeVariable<?>, Type> arguments = new HashMap<>();
    private final Map<Class<?>, Type> lineage = new LinkedHashMap<>();

    TypeNames(Class<?> owner) {
        climb(owner);
    }

    private void climb(Type type) {
        Class<?> raw = (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
        lineage.putIfAbsent(raw, type);
        if (type instanceof ParameterizedType generic) {
            for (int i = 0; i < raw.getTypeParameters().length; i++) {
                arguments.put(raw.getTypeParameters()[i], generic.getActualTypeArguments()[i]);
            }
        }
        Stream.concat(Stream.ofNullable(raw.getGenericSuperclass()), Stream.of(raw.getGenericInterfaces()))
                .forEach(this::climb);
    }

    /** Returns the class and all its supertypes, each with its type arguments. */
    Map<Class<?>, Type> lineage() {
        return lineage;
    }

    String of(Type type) {
        if (type instanceof ParameterizedType generic) {
            return of(generic.getRawType()) + "<" + of(generic.getActualTypeArguments(), ", ") + ">";
        } else if (type instanceof GenericArrayType array) {
            return of(array.getGenericComponentType()) + "[]";
        } else if (type instanceof WildcardType wildcard) {
            return wildcard.getLowerBounds().length > 0
                    ? "? super " + of(wildcard.getLowerBounds(), " & ")
                    : "?" + bounds(wildcard.getUpperBounds());
        } else if (type instanceof TypeVariable<?> variable) {
            GenericDeclaration declarer = variable.getGenericDeclaration();
            int number = List.of(declarer.getTypeParameters()).indexOf(variable) + 1;
            return arguments.containsKey(variable)
                    ? of(arguments.get(variable))
                    : (declarer instanceof Class ? "T" : "M") + number;
        }
        return type.getTypeName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "");
    }

    String of(Type[] types, String separator) {
        return Stream.of(types).map(this::of).collect(joining(separator));
    }

    /** Returns a list such as {@code <T1 extends Number> }, or nothing if there are no variables. */
    String variablesOf(GenericDeclaration declaration) {
        TypeVariable<?>[] variables = declaration.getTypeParameters();
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> of(variable) + bounds(variable.getBounds()))
                        .collect(joining(", ", "<", "> "));
    }

    private String bounds(Type[] upper) {
        return List.of(upper).equals(List.of(Object.class)) ? "" : " extends " + of(upper, " & ");
    }
}
