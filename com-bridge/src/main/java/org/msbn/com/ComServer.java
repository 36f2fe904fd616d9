package org.msbn.com;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.Library;

/** The library that the runtime serves. One instance serves all threads, so it must be thread-safe. */
public interface ComServer {
    /** Returns the declarations of all that is served. */
    Library library();

    /** Creates an object of one of the library's classes that have a ProgID. */
    ComObject create(ComClass type);

    /** Returns what clients see as {@code Err.Source}. */
    String errorSource();

    /** Gives one of the library's own exceptions its HRESULT; returns {@code null} for any other, which is a bug. */
    @Nullable
    ComException translate(RuntimeException failure);
}
