package org.msbn.com.runtime;

import com.jacob.com.Dispatch;
import com.jacob.com.JacobObject;
import com.jacob.com.LibraryLoader;
import com.jacob.com.ROT;
import com.jacob.com.Variant;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.HResult;
import org.msbn.com.dispatch.Invocation;
import org.msbn.typelib.meta.Flag;

/** Late-bound calls to a client's objects, through JACOB, on the thread of the client's own call. Thread-safe. */
final class Jacob {
    /** JACOB keeps the address of a VARIANT to itself. With it, values are converted in one place, Variants. */
    private static final Field ADDRESS = loadLibrary();

    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    /** A client's object as JACOB sees it: behind the loader's guard, which keeps the outcome of each call. */
    private static final class Guarded extends Dispatch {
        // The layout of ClientGuard in client_guard.h.
        private static final int CLIENT = 8;
        private static final int STATUS = 16;
        private static final int CODE = 20;
        private static final int DESCRIPTION = 24;
        private static final int SIZE = 1048;

        Guarded(long dispatch, Scratch scratch) {
            super(scratch.bytes(SIZE));
            Memory.putLong(m_pDispatch, Native.guardVtable());
            Memory.putLong(m_pDispatch + CLIENT, dispatch);
        }

        int status() {
            return Memory.getInt(m_pDispatch + STATUS);
        }

        void requireSuccess() {
            int status = Answers.require(status());
            if (status == HResult.DISP_E_EXCEPTION) {
                // The object did answer, whatever became of the calls that it made itself.
                int code = Memory.getInt(m_pDispatch + CODE);
                status = code < 0 && !Answers.isMissing(code) ? code : HResult.E_FAIL;
            }
            if (status < 0) {
                String description =
                        Memory.getZeroTerminated(m_pDispatch + DESCRIPTION).strip();
                throw new ComException(
                        status,
                        "An object that was passed in failed: "
                                + (description.isEmpty() ? "error " + HEX.toHexDigits(status) + "." : description));
            }
        }
    }

    /**
     * Releases all that JACOB makes during one call. JACOB lists its objects in a table for each thread, and would
     * initialise COM on a thread that has none; the thread is the host's, so the table is opened and emptied here.
     */
    private static final class Scope extends ROT implements AutoCloseable {
        private final Map<JacobObject, String> table = getThreadObjects(true);
        private final List<JacobObject> outer = take();
        private final Scratch scratch = new Scratch();

        private List<JacobObject> take() {
            List<JacobObject> objects = new ArrayList<>(table.keySet());
            table.clear();
            return objects;
        }

        Guarded guard(long dispatch) {
            return new Guarded(dispatch, scratch);
        }

        @Override
        public void close() {
            for (JacobObject object : take()) {
                if (object instanceof Variant variant) {
                    Variants.clear(address(variant)); // JACOB would release a client's object without the guard
                }
                object.safeRelease();
            }
            outer.forEach(object -> table.put(object, null));
            scratch.close();
        }
    }

    private Jacob() {}

    /** Loads JACOB now, so that a failure reaches the client that is connecting and not an edit that fires. */
    static void load() {}

    /** The property that names the DLL is set for a moment only: a host's JVM may use a JACOB of its own. */
    private static Field loadLibrary() {
        Path library = Path.of(Service.get().jarFolder, LibraryLoader.getPreferredDLLName() + ".dll");
        String hosts = System.setProperty(LibraryLoader.JACOB_DLL_PATH, library.toString());
        try {
            Scope scope = new Scope();
            for (Class<?> type : List.of(JacobObject.class, Dispatch.class, Variant.class)) {
                Class.forName(type.getName());
            }
            scope.take(); // JACOB's constants are not ours to release
            scope.close();
            Field address = Variant.class.getDeclaredField("m_pVariant");
            address.setAccessible(true);
            return address;
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This is not the JACOB that the server was built with.", e);
        } finally {
            if (hosts == null) {
                System.clearProperty(LibraryLoader.JACOB_DLL_PATH);
            } else {
                System.setProperty(LibraryLoader.JACOB_DLL_PATH, hosts);
            }
        }
    }

    static OptionalInt idOf(long dispatch, String member) {
        try (Scope scope = new Scope()) {
            Guarded target = scope.guard(dispatch);
            int id;
            do {
                id = Dispatch.getIDOfName(target, member);
            } while (Answers.awaitRetry(target.status()));
            return Answers.require(target.status()) < 0 ? OptionalInt.empty() : OptionalInt.of(id);
        }
    }

    /** Calls a member, and returns its result. */
    static Object invoke(long dispatch, int id, int flags, Object... arguments) {
        try (Scope scope = new Scope()) {
            Variant[] variants = new Variant[arguments.length];
            for (int i = 0; i < variants.length; i++) {
                variants[i] = variantOf(arguments[i]);
            }
            return Variants.read(address(send(scope.guard(dispatch), id, flags, variants)), Call.current());
        }
    }

    /** Delivers an event, and notes what the handler left in each {@link Flag}. */
    static void notify(long sink, int id, @Nullable Object[] arguments) {
        try (Scope scope = new Scope()) {
            Variant[] variants = new Variant[arguments.length];
            Variant[] variables = new Variant[arguments.length];
            for (int i = 0; i < variants.length; i++) {
                if (arguments[i] instanceof Flag flag) {
                    variables[i] = variantOf(flag.isSet());
                    variants[i] = referenceTo(variables[i]);
                } else {
                    variants[i] = variantOf(arguments[i]);
                }
            }
            send(scope.guard(sink), id, Invocation.METHOD, variants);
            for (int i = 0; i < variants.length; i++) {
                if (arguments[i] instanceof Flag flag) {
                    Call call = Call.current();
                    Object answer = Variants.read(address(variables[i]), call);
                    flag.set(Service.get().coercion.toBoolean(answer, call.lcid()));
                }
            }
        }
    }

    private static Variant variantOf(@Nullable Object value) {
        Variant variant = new Variant();
        Variants.write(address(variant), value, Call.current().family());
        return variant;
    }

    private static Variant referenceTo(Variant variable) {
        Variant reference = new Variant();
        Variants.put(address(reference), Variants.VT_BYREF | Variants.VT_VARIANT, address(variable));
        return reference;
    }

    private static Variant send(Guarded target, int id, int flags, Variant[] arguments) {
        Variant result;
        do {
            result = Dispatch.invokev(
                    target, null, id, Call.current().lcid(), flags, arguments, new int[arguments.length]);
        } while (Answers.awaitRetry(target.status()));
        target.requireSuccess();
        return result;
    }

    private static long address(Variant variant) {
        try {
            return ADDRESS.getLong(variant);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The field has been made accessible.", e);
        }
    }
}
