package org.msbn.com.runtime;

import java.util.UUID;
import org.msbn.com.ComException;
import org.msbn.com.HResult;

/** The type library, for clients that ask. It is read from its file, since the registry may name another. Thread-safe. */
final class TypeLibrary {
    private static final int REGKIND_NONE = 2;
    private static final int GET_TYPE_INFO_OF_GUID = 6;

    private final String file;
    private long library;

    TypeLibrary(String file) {
        this.file = file;
    }

    /** Stores a new reference to the {@code ITypeInfo} of an interface or class. */
    int typeInfo(UUID id, long out) {
        try (Scratch scratch = new Scratch()) {
            int status = Pointers.call(loaded(), GET_TYPE_INFO_OF_GUID, scratch.guid(id), Memory.checked(out), 0);
            if (status < 0) {
                throw new ComException(status, file + " does not describe " + id + ".");
            }
            return HResult.S_OK;
        }
    }

    private synchronized long loaded() {
        if (library == 0) {
            try (Scratch scratch = new Scratch()) {
                long out = scratch.pointer();
                long load = Native.function("oleaut32", "LoadTypeLibEx");
                int status = (int) Native.call(load, scratch.zeroTerminated(file), REGKIND_NONE, out, 0, 0);
                if (status < 0) {
                    throw new ComException(status, file + " cannot be read.");
                }
                library = Memory.getLong(out);
            }
        }
        return library;
    }
}
