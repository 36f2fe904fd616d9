package org.msbn.com.runtime;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.com.Special;

/** One call from a client: its raw arguments, and the client's objects that it has met. It belongs to one thread. */
final class Call {
    private static final int LOCALE_USER_DEFAULT = 0x400;
    private static final int REGISTER_ARGUMENTS = 4;
    private static final ThreadLocal<@Nullable Call> CURRENT = new ThreadLocal<>();

    private final @Nullable Call outer;
    private final Family family;
    private final long arguments;
    private final long doubles;
    private int lcid = LOCALE_USER_DEFAULT;
    private @Nullable List<Foreign> held;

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

    void end() {
        CURRENT.set(outer);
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
