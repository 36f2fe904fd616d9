package org.msbn.com.runtime;

import java.util.UUID;

/** Calls through interface pointers that are not ours. */
final class Pointers {
    private static final int QUERY_INTERFACE = 0;
    private static final int ADD_REF = 1;
    private static final int RELEASE = 2;

    private Pointers() {}

    static int call(long pointer, int slot, long a, long b, long c) {
        long function = Memory.getLong(Memory.getLong(pointer) + (long) Memory.POINTER_SIZE * slot);
        return (int) Native.callClient(function, pointer, a, b, c);
    }

    /** Returns a new reference to another interface of the object, or 0. */
    static long query(long pointer, UUID iid) {
        try (Scratch scratch = new Scratch()) {
            long out = scratch.pointer();
            return call(pointer, QUERY_INTERFACE, scratch.guid(iid), out, 0) < 0 ? 0 : Memory.getLong(out);
        }
    }

    /** Adds a reference, and returns the pointer. */
    static long retain(long pointer) {
        call(pointer, ADD_REF, 0, 0, 0);
        return pointer;
    }

    static void release(long pointer) {
        call(pointer, RELEASE, 0, 0, 0);
    }
}
