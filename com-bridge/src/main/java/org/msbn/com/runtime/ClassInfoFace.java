package org.msbn.com.runtime;

import java.util.UUID;
import org.msbn.com.HResult;
import org.msbn.typelib.meta.ComClass;
import org.msbn.typelib.meta.ComInterface;

/** {@code IProvideClassInfo2}, through which script hosts find an object's events. */
final class ClassInfoFace extends Face {
    private static final int GET_CLASS_INFO = 3;
    private static final int GET_GUID = 4;
    private static final int GUIDKIND_DEFAULT_SOURCE = 1;

    private final ComClass coclass;

    ClassInfoFace(Identity identity, ComClass coclass) {
        super(identity, Iids.PROVIDE_CLASS_INFO);
        this.coclass = coclass;
    }

    static boolean serves(UUID iid) {
        return iid.equals(Iids.PROVIDE_CLASS_INFO) || iid.equals(Iids.PROVIDE_CLASS_INFO_2);
    }

    @Override
    boolean is(UUID wanted) {
        return serves(wanted);
    }

    @Override
    int serve(int slot, Call call) {
        return switch (slot) {
            case GET_CLASS_INFO -> Service.get().typeLibrary.typeInfo(coclass.clsid(), call.out(1));
            case GET_GUID -> {
                ComInterface events = call.integer(1) == GUIDKIND_DEFAULT_SOURCE ? coclass.events() : null;
                Memory.putGuid(call.pointer(2), events == null ? Iids.NULL : events.iid());
                yield events == null ? HResult.E_INVALIDARG : HResult.S_OK;
            }
            default -> throw noSuchSlot(slot);
        };
    }
}
