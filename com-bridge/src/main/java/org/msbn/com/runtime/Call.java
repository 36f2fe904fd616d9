package org.msbn.com.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.msbn.com.Special;

/** One call from a client: its raw arguments, and the client's objects that it has met. It belongs to one thread. */
final class Call {
    private static final int LOCALE_USER_DEFAULT = 0x400;
    private static final int REGISTER_ARGUMENTS = 4;
    private static final long RETRY_PAUSE_NANOS = 50_000_000;

    /** About five seconds. It is for the whole call, so that a thousand events do not wait a thousand times. */
    private static final int MOST_RETRIES = 100;

    private static final ThreadLocal<@Nullable Call> CURRENT = new ThreadLocal<>();

    private final @Nullable Call outer;
    private final Family family;
    private final long arguments;
    private final long doubles;
    private int lcid = LOCALE_USER_DEFAULT;
    private @Nullable List<Foreign> held;
    private int retries;
    private boolean watchesKeys;
    private long keyWatch;

    private Call(Family family, long arguments, long doubles) {
        this.outer = CURRENT.get();
        this.family = family;
        this.arguments = arguments;
        this.doubles = doubles;
    }

    static Call begin(Family family, long arguments, long doubles) {
        Call call = new Call(family, arguments, doubles);
        CURRENT.set(call);
        return call;
    }

    /** Returns the innermost call of this thread. */
    static Call current() {
        Call call = CURRENT.get();
        if (call == null) {
            throw new IllegalStateException("A client can be reached only on its own thread, during its call.");
        }
        return call;
    }

    /** Tells whether Esc or Ctrl+Break was pressed since this thread's call first asked. */
    static boolean cancelKeyPressed() {
        Call call = CURRENT.get();
        if (call == null) {
            return false;
        }
        if (!call.watchesKeys) {
            call.watchesKeys = true;
            call.keyWatch = Native.watchKeys();
        }
        return call.keyWatch != 0 && Native.keyPressed(call.keyWatch);
    }

    /** Gives a busy client a moment and returns true, unless this call has waited enough. */
    boolean waitForClient() {
        if (retries == MOST_RETRIES) {
            return false;
        }
        retries++;
        LockSupport.parkNanos(RETRY_PAUSE_NANOS);
        return true;
    }

    void end() {
        CURRENT.set(outer);
        if (keyWatch != 0) {
            Native.endWatch(keyWatch);
        }
        if (held != null) {
            for (Foreign object : held) {
                object.release();
            }
        }
    }

    Family family() {
        return family;
    }

    int lcid() {
        return lcid;
    }

    void useLocale(int given) {
        lcid = given;
    }

    /** Returns an argument that is a pointer. Position 0 is the interface pointer itself. */
    long pointer(int position) {
        return Memory.getLong(arguments + (long) Memory.POINTER_SIZE * position);
    }

    /** Returns an argument of 32 bits. What lies above them is undefined. */
    int integer(int position) {
        return (int) pointer(position);
    }

    double real(int position) {
        return Memory.getDouble((position < REGISTER_ARGUMENTS ? doubles : arguments) + (long) Double.BYTES * position);
    }

    /** Returns an argument that is to receive a pointer, set to null as a failure must leave it. */
    long out(int position) {
        long out = pointer(position);
        Memory.putLong(out, 0);
        return out;
    }

    /** Returns the Java form of an interface pointer. One of the client's is held until this call ends. */
    Object objectAt(long pointer, boolean isDispatch) {
        if (pointer == 0) {
            return Special.NOTHING;
        }
        Face face = Faces.at(pointer);
        if (face != null && face.object() != null) {
            return face.object();
        }
        if (held == null) {
            held = new ArrayList<>();
        }
        Foreign object = Foreign.hold(pointer, isDispatch);
        held.add(object);
        return object;
    }
}
