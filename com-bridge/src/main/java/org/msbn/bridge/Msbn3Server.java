package org.msbn.bridge;

import org.jspecify.annotations.Nullable;
import org.msbn.MsbnException;
import org.msbn.bridge.functions.FunctionsAdapter;
import org.msbn.bridge.objects.MsbnAdapter;
import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.com.ComException;
import org.msbn.com.ComObject;
import org.msbn.com.ComServer;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.Library;

/** MSBN3Lib as the loader finds it, by this name. Thread-safe. */
public final class Msbn3Server implements ComServer {
    @Override
    public Library library() {
        return Msbn3Lib.LIBRARY;
    }

    @Override
    public ComObject create(ComClass type) {
        return type.interfaces().contains(Msbn3Lib.IFUNCTIONS) ? new FunctionsAdapter() : new MsbnAdapter();
    }

    @Override
    public String errorSource() {
        return "MSBN.MSBN";
    }

    @Override
    public @Nullable ComException translate(RuntimeException failure) {
        return failure instanceof MsbnException refusal
                ? new ComException(refusal.code().hresult(), String.valueOf(refusal.getMessage()))
                : null;
    }
}
