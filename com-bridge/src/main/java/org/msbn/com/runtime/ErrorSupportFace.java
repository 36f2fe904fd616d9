package org.msbn.com.runtime;

import org.msbn.com.HResult;

/** {@code ISupportErrorInfo}: every interface describes its failures. */
final class ErrorSupportFace extends Face {
    ErrorSupportFace(Identity identity) {
        super(identity, Iids.SUPPORT_ERROR_INFO);
    }

    @Override
    int serve(int slot, Call call) {
        if (slot != FIRST_SLOT) {
            throw noSuchSlot(slot);
        }
        return HResult.S_OK;
    }
}
