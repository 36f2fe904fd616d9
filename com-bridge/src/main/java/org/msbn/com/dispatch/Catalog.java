package org.msbn.com.dispatch;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Library;

/** Finds the COM type of a Java object. Types are worked out on first use, since a client touches few. Thread-safe. */
public final class Catalog {
    private final Library library;
    private final Map<Class<?>, ObjectType> byClass = new ConcurrentHashMap<>();
    private final Map<ComInterface, ObjectType> byInterface = new ConcurrentHashMap<>();

    /** Creates the catalog of a library. */
    public Catalog(Library library) {
        this.library = library;
    }

    /** Returns the type of an object that implements one of the library's dual interfaces. */
    public ObjectType typeOf(Object object) {
        ObjectType type = byClass.get(object.getClass());
        if (type == null) {
            type = typeOf(widestInterface(object));
            byClass.put(object.getClass(), type);
        }
        return type;
    }

    /** Returns the type of the objects whose widest interface is this one. */
    ObjectType typeOf(ComInterface widest) {
        ObjectType type = byInterface.get(widest);
        if (type != null) {
            return type;
        }
        type = new ObjectType(this, widest, classOf(widest));
        ObjectType earlier = byInterface.putIfAbsent(widest, type);
        return earlier == null ? type : earlier;
    }

    private ComInterface widestInterface(Object object) {
        for (ComInterface candidate : library.interfaces().reversed()) {
            if (!candidate.isEvents() && candidate.isInstance(object)) {
                return candidate;
            }
        }
        throw new IllegalArgumentException(object.getClass() + " implements no interface of " + library.name());
    }

    private @Nullable ComClass classOf(ComInterface dual) {
        for (ComClass candidate : library.classes()) {
            if (candidate.interfaces().contains(dual)) {
                return candidate;
            }
        }
        return null;
    }
}
