package org.msbn.com.runtime;

import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.ComServer;
import org.msbn.com.HResult;
import org.msbn.typelib.meta.ComClass;

/** Where the loader calls Java. It has checked the stack and set the floating-point state. Thread-safe. */
final class Entry {
    // entry.c has the same numbers.
    private static final int NO_OBJECT = -1;
    private static final int SLOT_QUERY = 0;
    private static final int SLOT_RELEASE = 2;

    private static final ClassLoader OURS = Entry.class.getClassLoader();
    private static final boolean IN_HOSTS_JVM =
            !ClassLoader.getSystemClassLoader().equals(OURS);

    private Entry() {}

    static void start(ComServer server, String typeLibraryFile, String jarFolder) {
        // Fails now, when the loader can still turn to a local server, if the host's JVM denies native access.
        Memory.checked(Memory.getLong(Native.vtable()));
        Service.start(new Service(server, typeLibraryFile, jarFolder));
    }

    /**
     * Serves a slot of the interface with that handle. Without a handle, slot 0 creates an object and slot 2 drops
     * those whose last release could not be passed on.
     */
    static int enter(int handle, int slot, long arguments, long doubles) {
        Face face = null;
        try {
            face = handle == NO_OBJECT ? null : Faces.withHandle(handle);
            if (slot == SLOT_RELEASE) {
                if (face != null) {
                    Exports.dropIfUnused(face.identity());
                } else if (handle == NO_OBJECT) {
                    Exports.dropAllUnused();
                }
                return HResult.S_OK;
            }
            if (face == null && handle != NO_OBJECT) {
                throw new ComException(HResult.RPC_E_DISCONNECTED, "The object has been released.");
            }
            Failures.keepReserve();
            Call call = Call.begin(face == null ? new Family() : face.identity().family(), arguments, doubles);
            ClassLoader clients = IN_HOSTS_JVM ? swapContextLoader(OURS) : null;
            try {
                if (face == null) {
                    return create(call);
                }
                return slot == SLOT_QUERY ? query(face, call.pointer(1), call.out(2)) : face.serve(slot, call);
            } finally {
                if (IN_HOSTS_JVM) {
                    swapContextLoader(clients);
                }
                call.end();
            }
        } catch (Throwable failure) {
            ComException known = Failures.translate(failure);
            return face instanceof DualFace && DualFace.isLateBound(slot)
                    ? Failures.reportByCodeAlone(known)
                    : Failures.report(face == null ? Iids.NULL : face.iid(), known);
        }
    }

    /** Libraries look for services through the thread's loader, and the host's does not see our jars. */
    private static @Nullable ClassLoader swapContextLoader(@Nullable ClassLoader loader) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        return before;
    }

    private static int create(Call call) {
        ComServer server = Service.get().server;
        UUID id = Memory.getGuid(call.pointer(0));
        for (ComClass type : server.library().classes()) {
            if (type.progId() != null && type.clsid().equals(id)) {
                long created = Exports.export(server.create(type), call.family());
                try {
                    return query(Objects.requireNonNull(Faces.at(created)), call.pointer(1), call.out(2));
                } finally {
                    Pointers.release(created);
                }
            }
        }
        return HResult.CLASS_E_CLASSNOTAVAILABLE;
    }

    private static int query(Face face, long iid, long out) {
        Face found = face.query(Memory.getGuid(iid));
        if (found == null) {
            return HResult.E_NOINTERFACE;
        }
        Memory.putLong(out, Exports.retain(found));
        return HResult.S_OK;
    }
}
