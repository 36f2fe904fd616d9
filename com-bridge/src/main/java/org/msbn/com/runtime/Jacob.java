package org.msbn.com.runtime;

import com.jacob.com.ComFailException;
import com.jacob.com.Dispatch;
import com.jacob.com.JacobObject;
import com.jacob.com.LibraryLoader;
import com.jacob.com.ROT;
import com.jacob.com.Variant;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.HResult;
import org.msbn.com.dispatch.Invocation;

/** Late-bound calls to a client's objects, through JACOB, on the thread of the client's own call. Thread-safe. */
final class Jacob {
    /** JACOB keeps the address of a VARIANT to itself. With it, values are converted in one place, Variants. */
    private static final Field ADDRESS = loadLibrary();

    /** A client's object as JACOB sees it: behind the loader's guard, which counts no references. */
    private static final class Guarded extends Dispatch {
        Guarded(long dispatch, Scratch scratch) {
            super(scratch.bytes(2 * Memory.POINTER_SIZE));
            Memory.putLong(m_pDispatch, Native.guardVtable());
            Memory.putLong(m_pDispatch + Memory.POINTER_SIZE, dispatch);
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

        Dispatch guard(long dispatch) {
            return new Guarded(dispatch, scratch);
        }

        @Override
        public void close() {
            take().forEach(JacobObject::safeRelease);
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
            return OptionalInt.of(Dispatch.getIDOfName(scope.guard(dispatch), member));
        } catch (ComFailException unknown) {
            return OptionalInt.empty();
        }
    }

    /** Calls a member, and returns its result. */
    static Object invoke(long dispatch, int id, int flags, Object... arguments) {
        try (Scope scope = new Scope()) {
            return Variants.read(address(send(scope.guard(dispatch), id, flags, arguments)), Call.current());
        }
    }

    /** Delivers an event. */
    static void notify(long sink, int id, @Nullable Object[] arguments) {
        try (Scope scope = new Scope()) {
            send(scope.guard(sink), id, Invocation.METHOD, arguments);
        }
    }

    private static Variant send(Dispatch target, int id, int flags, @Nullable Object[] arguments) {
        Call call = Call.current();
        Variant[] variants = new Variant[arguments.length];
        for (int i = 0; i < variants.length; i++) {
            variants[i] = new Variant();
            Variants.write(address(variants[i]), arguments[i], call.family());
        }
        try {
            return Dispatch.invokev(target, null, id, call.lcid(), flags, variants, new int[variants.length]);
        } catch (ComFailException failure) {
            int status = failure.getHResult();
            throw new ComException(
                    status >= 0 || status == HResult.DISP_E_EXCEPTION ? HResult.E_FAIL : status,
                    "An object that was passed in failed: "
                            + String.valueOf(failure.getMessage()).strip());
        }
    }

    private static long address(Variant variant) {
        try {
            return ADDRESS.getLong(variant);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The field has been made accessible.", e);
        }
    }
}
