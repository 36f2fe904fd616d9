package org.msbn.com.runtime;

import org.msbn.com.ComException;
import org.msbn.com.HResult;

/**
 * Tells a client's "no" from its giving no answer, because it crashed, is busy or has gone. To take the second for the
 * first would read a range as something else, or a list as empty. Thread-safe.
 */
final class Answers {
    private static final int ERROR_NOACCESS = 0x800703E6;
    private static final int RPC_S_ZERO_DIVIDE = 0x800706E7;
    private static final int RPC_S_FP_OVERFLOW = 0x800706EB;
    private static final int SYSTEM_EXCEPTIONS = 0xC000;

    private Answers() {}

    static boolean isMissing(int status) {
        return hasCrashed(status) || isBusy(status) || isGone(status);
    }

    /** Wine's marshaller reports a crash by the code of its exception, or by RPC's name for that. */
    private static boolean hasCrashed(int status) {
        return status == HResult.RPC_E_SERVERFAULT
                || status == ERROR_NOACCESS
                || (status >= RPC_S_ZERO_DIVIDE && status <= RPC_S_FP_OVERFLOW)
                || status >>> 16 == SYSTEM_EXCEPTIONS;
    }

    static boolean isGone(int status) {
        return status == HResult.RPC_E_DISCONNECTED || status == HResult.RPC_S_SERVER_UNAVAILABLE;
    }

    /** An Office program turns calls from another process away while it is busy. Such a call has not run. */
    private static boolean isBusy(int status) {
        return status == HResult.RPC_E_CALL_REJECTED || status == HResult.RPC_E_SERVERCALL_RETRYLATER;
    }

    /** Tells whether a call to the client should be made again, and if so waits a moment first. */
    static boolean awaitRetry(int status) {
        return isBusy(status) && Call.current().waitForClient();
    }

    /** Returns a status that is an answer, and throws for any other. */
    static int require(int status) {
        if (hasCrashed(status)) {
            throw new ComException(
                    HResult.RPC_E_SERVERFAULT, "An object that was passed in crashed or threw an exception.");
        }
        if (isMissing(status)) {
            throw new ComException(
                    status, "An object that was passed in " + (isGone(status) ? "is gone." : "stayed busy."));
        }
        return status;
    }
}
