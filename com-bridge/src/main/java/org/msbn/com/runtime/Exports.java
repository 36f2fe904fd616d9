package org.msbn.com.runtime;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComObject;
import org.msbn.com.dispatch.ObjectType;

/**
 * The objects that clients hold, and their lifetimes. An object is here from its first reference to its last, or for as
 * long as it has sinks; garbage collection plays no part. Thread-safe, and no client is called under the lock.
 */
final class Exports {
    /** Not a record, because its subject is compared by identity. */
    private static final class Key {
        private final Object subject;
        private final ObjectType type;

        Key(Object subject, ObjectType type) {
            this.subject = subject;
            this.type = type;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // equal things, such as two assignments, are still two objects
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && subject == key.subject && type == key.type;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(subject) ^ type.hashCode();
        }
    }

    private static final Map<Key, Identity> BY_KEY = new HashMap<>();

    private Exports() {}

    /** Returns a new reference to an object's dual interface. If the object is new to COM, it joins the family. */
    static synchronized long export(ComObject object, Family family) {
        Key key = keyOf(object);
        Identity identity = BY_KEY.get(key);
        if (identity == null) {
            identity = new Identity(family, key);
        }
        long pointer = retain(identity.dual(object, key.type));
        BY_KEY.put(key, identity);
        return pointer;
    }

    private static Key keyOf(ComObject object) {
        return new Key(object.subject(), Service.get().catalog.typeOf(object));
    }

    /** Returns a new reference to an interface. */
    static synchronized long retain(Face face) {
        Identity identity = face.identity();
        Face counter = identity.unknown();
        if (counter.handle < 0) {
            Faces.open(counter, counter);
        }
        if (face.handle < 0) {
            Faces.open(face, counter);
        }
        long pointer = Faces.address(face.handle);
        Native.addReference(pointer);
        if (!identity.held) {
            identity.held = true;
            identity.family().held++;
            Native.hold(1);
        }
        return pointer;
    }

    static synchronized int references(ComObject object) {
        Identity identity = BY_KEY.get(keyOf(object));
        return identity == null ? 0 : Faces.count(identity.unknown());
    }

    /** Notes that a connection point has its first sink, or has lost its last. */
    static synchronized void setConnected(ConnectionPoint point, boolean connected) {
        Identity identity = point.identity();
        if (connected) {
            identity.family().connected.add(point);
        } else {
            identity.family().connected.remove(point);
            forgetIfUnused(identity);
        }
    }

    /** Follows the release of an object's last reference. */
    static void dropIfUnused(Identity identity) {
        List<ConnectionPoint> orphans = List.of();
        synchronized (Exports.class) {
            if (!identity.held || Faces.count(identity.unknown()) > 0) {
                return;
            }
            identity.held = false;
            Native.hold(-1);
            Family family = identity.family();
            if (--family.held == 0 && !family.connected.isEmpty()) {
                orphans = new ArrayList<>(family.connected);
            }
            forgetIfUnused(identity);
        }
        for (ConnectionPoint point : orphans) {
            point.disconnectAll();
        }
    }

    static void dropAllUnused() {
        for (int handle = 0; handle < Faces.handleCount(); handle++) {
            Face face = Faces.withHandle(handle);
            if (face != null) {
                dropIfUnused(face.identity());
            }
        }
    }

    private static void forgetIfUnused(Identity identity) {
        if (identity.held || identity.hasSinks()) {
            return;
        }
        if (identity.key instanceof Key key) {
            BY_KEY.remove(key, identity);
        }
        for (Face face : identity.faces()) {
            if (face.handle >= 0) {
                Faces.close(face);
            }
        }
    }
}
