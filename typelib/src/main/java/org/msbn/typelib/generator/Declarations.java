package org.msbn.typelib.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.msbn.typelib.annotation.CoClass;
import org.msbn.typelib.annotation.Enumeration;
import org.msbn.typelib.annotation.TypeLibrary;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Library;

/** The declarations of one library, read by reflection. Thread-safe. */
public final class Declarations {
    private final TypeLibrary root;
    private final Map<Class<?>, DeclaredInterface> interfaces = new LinkedHashMap<>();
    private final List<DeclaredEnumeration> enumerations = new ArrayList<>();

    Declarations(Class<?> rootType) {
        root = rootType.getAnnotation(TypeLibrary.class);
        for (Class<?> type : root.types()) {
            if (type.isAnnotationPresent(Enumeration.class)) {
                enumerations.add(new DeclaredEnumeration(type));
            } else {
                interfaces.put(type, DeclaredInterface.of(type, this));
            }
        }
    }

    /**
     * Returns the library that a class with {@link TypeLibrary} declares. Its members are called by reflection, which
     * suits tests and tools; a server starts sooner from the tables that the build generates.
     */
    public static Library read(Class<?> rootType) {
        return new Declarations(rootType).library();
    }

    Library library() {
        return new Library(
                root.name(),
                UUID.fromString(root.guid()),
                root.major(),
                root.minor(),
                List.copyOf(interfaces.values()),
                Arrays.stream(root.classes()).map(this::classOf).toList());
    }

    ComClass classOf(CoClass declared) {
        return new ComClass(
                declared.name(),
                UUID.fromString(declared.guid()),
                declared.progId().isEmpty() ? null : declared.progId(),
                Arrays.stream(declared.interfaces())
                        .<ComInterface>map(this::interfaceOf)
                        .toList(),
                declared.events() == void.class ? null : interfaceOf(declared.events()));
    }

    DeclaredInterface interfaceOf(Class<?> type) {
        DeclaredInterface found = interfaces.get(type);
        if (found == null) {
            throw new IllegalArgumentException(type.getName() + " is not among the types of " + root.name()
                    + ", or comes after an interface that extends it.");
        }
        return found;
    }

    TypeLibrary root() {
        return root;
    }

    List<DeclaredInterface> interfaces() {
        return List.copyOf(interfaces.values());
    }

    List<DeclaredEnumeration> enumerations() {
        return List.copyOf(enumerations);
    }
}
