package org.msbn.com.runtime;

import org.jspecify.annotations.Nullable;

/**
 * The loader's services, which it binds before Java starts serving. They are JNI methods because a handle from {@code
 * Linker} generates classes, which would take longer than the rest of the start.
 */
final class Native {
    private Native() {}

    /** Returns the vtable that every interface shares. */
    static native long vtable();

    /** Returns the vtable of the {@code IDispatch} that passes calls on to a client's object. */
    static native long guardVtable();

    /** Returns the address of a function in a library of the system's folder, which this loads if need be. */
    static native long function(String library, String name);

    /** Calls a function of the system. Spare arguments do no harm. */
    static native long call(long function, long a, long b, long c, long d, long e);

    /** Calls a slot of a client's object. A crash or an exception there gives {@code RPC_E_SERVERFAULT}. */
    static native int callClient(long object, int slot, long a, long b, long c);

    /** Empties a VARIANT, with the same care for a client's object in it. */
    static native void clearVariant(long variant);

    static native void addReference(long face);

    /** Counts the objects that clients hold, which keep a local server alive. */
    static native void hold(int change);

    static native void setErrorInfo(long iid, String source, String description);

    static native void clearErrorInfo();

    /** Returns the full path that a file name has for the client, if it has one. */
    static native @Nullable String resolve(String fileName);

    /** Starts watching Esc and Ctrl+Break. Returns the watch, or 0 if the client is no Office program. */
    static native long watchKeys();

    static native boolean keyPressed(long watch);

    static native void endWatch(long watch);

    static native boolean logs();

    static native void log(String line);
}
