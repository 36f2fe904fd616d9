package org.msbn.com.runtime;

import java.util.UUID;

/** Calls through interface pointers that are not ours. */
final class Pointers {
    private static final int QUERY_INTERFACE = 0;
    private static final int ADD_REF = 1;
    private static final int RELEASE = 2;

    private Pointers() {}

    /** Calls a slot and returns its HRESULT; throws if the object gives no answer. */
    static int call(long pointer, int slot, long a, long b, long c) {
        int status;
        do {
            status = Native.callClient(Memory.checked(pointer), slot, a, b, c);
        } while (Answers.awaitRetry(status));
        return Answers.require(status);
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
        Answers.require(Native.callClient(pointer, ADD_REF, 0, 0, 0));
        return pointer;
    }

    /** Gives up a reference. It never fails, since nothing more could be done. */
    static void release(long pointer) {
        Native.callClient(pointer, RELEASE, 0, 0, 0);
    }
}
