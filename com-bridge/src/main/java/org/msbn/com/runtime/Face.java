package org.msbn.com.runtime;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.ComObject;
import org.msbn.com.HResult;

/** One interface pointer of a COM object, and the code behind its slots. Used on its apartment's thread. */
abstract class Face {
    /** The length of the shared vtable; thunks.S has the same number. */
    static final int SLOTS = 64;

    /** The first slot after those of {@code IUnknown}. */
    static final int FIRST_SLOT = 3;

    private final Identity identity;
    private final UUID iid;

    /** Its place among the {@link Faces}, or -1 while no client can have it. Guarded by the lock of {@link Exports}. */
    int handle = -1;

    Face(Identity identity, UUID iid) {
        this.identity = identity;
        this.iid = iid;
    }

    final Identity identity() {
        return identity;
    }

    final UUID iid() {
        return iid;
    }

    /** Returns the object that a client means when it passes this pointer back, if there is one. */
    @Nullable
    ComObject object() {
        return identity.object();
    }

    /** Tells whether this pointer serves as that interface. */
    boolean is(UUID wanted) {
        return iid.equals(wanted);
    }

    /** Answers {@code QueryInterface}. */
    @Nullable
    Face query(UUID wanted) {
        return is(wanted) ? this : identity.query(wanted);
    }

    /** Serves a slot from {@link #FIRST_SLOT} on, and returns its HRESULT. */
    abstract int serve(int slot, Call call);

    static ComException noSuchSlot(int slot) {
        return new ComException(HResult.E_NOTIMPL, "The interface has no slot " + slot + ".");
    }
}
