package org.msbn.com.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComObject;
import org.msbn.com.ComView;
import org.msbn.com.EventSource;
import org.msbn.com.dispatch.ObjectType;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.ComInterface;

/**
 * One COM object: the interfaces that share a reference count. The first is its {@code IUnknown}; the others are made
 * when a client asks for them. Used on its apartment's thread.
 */
final class Identity {
    private final Family family;
    private final List<Face> faces = new ArrayList<>(2);
    private @Nullable ConnectionPoint connectionPoint;

    /** Under what {@link Exports} finds it again; an enumerator has nothing. */
    final @Nullable Object key;

    /** Whether it counts among the objects that clients hold. Guarded by the lock of {@link Exports}. */
    boolean held;

    Identity(Family family, @Nullable Object key) {
        this.family = family;
        this.key = key;
    }

    Family family() {
        return family;
    }

    List<Face> faces() {
        return faces;
    }

    Face unknown() {
        return faces.getFirst();
    }

    <T extends Face> T add(T face) {
        faces.add(face);
        return face;
    }

    @Nullable
    ComObject object() {
        return unknown() instanceof DualFace dual ? dual.object() : null;
    }

    boolean hasSinks() {
        return connectionPoint != null && family.connected.contains(connectionPoint);
    }

    /** Returns the interface of the object itself or of one of its views. */
    Face dual(ComObject object, ObjectType type) {
        for (Face face : faces) {
            if (face instanceof DualFace dual && dual.type() == type) {
                return face;
            }
        }
        return add(new DualFace(this, object, type));
    }

    @Nullable
    Face query(UUID iid) {
        if (iid.equals(Iids.UNKNOWN)) {
            return unknown();
        }
        for (Face face : faces) {
            if (face != connectionPoint && face.is(iid)) {
                return face;
            }
        }
        if (iid.equals(Iids.SUPPORT_ERROR_INFO)) {
            return add(new ErrorSupportFace(this));
        }
        return unknown() instanceof DualFace dual
                ? optional(iid, dual.object(), dual.type().coclass())
                : null;
    }

    private @Nullable Face optional(UUID iid, ComObject object, @Nullable ComClass coclass) {
        if (coclass != null && ClassInfoFace.serves(iid)) {
            return add(new ClassInfoFace(this, coclass));
        }
        if (iid.equals(Iids.CONNECTION_POINT_CONTAINER)) {
            ComInterface events = coclass == null ? null : coclass.events();
            if (events != null && object instanceof EventSource source) {
                connectionPoint = add(new ConnectionPoint(this, source, events));
            }
            return add(new ContainerFace(this, connectionPoint));
        }
        for (ComView view : object.views()) {
            ObjectType type = Service.get().catalog.typeOf(view);
            if (type.has(iid)) {
                return dual(view, type);
            }
        }
        return null;
    }
}
