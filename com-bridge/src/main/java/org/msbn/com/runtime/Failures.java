package org.msbn.com.runtime;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.UUID;
import org.msbn.com.ComException;
import org.msbn.com.HResult;

/** Turns whatever a call throws into an HRESULT with a description. Thread-safe. */
final class Failures {
    private static final int RESERVE_BYTES = 256 * 1024;
    private static final int EXCEPINFO_SIZE = 64;
    private static final int EXCEPINFO_SOURCE = 8;
    private static final int EXCEPINFO_DESCRIPTION = 16;
    private static final int EXCEPINFO_SCODE = 56;
    private static final byte[] SPENT = {};

    /** Given up when the heap is full, so that the client can be told, and can remove what it no longer needs. */
    private static volatile byte[] reserve = SPENT;

    private Failures() {}

    /** Sets the reserve aside, unless that has been done or the heap is still nearly full. */
    static void keepReserve() {
        if (reserve.length == 0) {
            Runtime heap = Runtime.getRuntime();
            if (heap.totalMemory() - heap.freeMemory() < heap.maxMemory() / 4 * 3) {
                reserve = new byte[RESERVE_BYTES];
            }
        }
    }

    static ComException translate(Throwable failure) {
        ComException known = null;
        if (failure instanceof ComException own) {
            known = own;
        } else if (failure instanceof OutOfMemoryError) {
            reserve = SPENT;
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            known = new ComException(HResult.E_OUTOFMEMORY, "Out of memory. The limit is " + megabytes + " MB.");
        } else if (failure instanceof StackOverflowError) {
            known = new ComException(HResult.CTL_E_OUTOFSTACKSPACE, "Out of stack space.");
        } else if (failure instanceof RuntimeException other) {
            known = Service.get().server.translate(other);
        }
        if (Native.logs()) {
            Native.log(
                    known == null ? trace(failure) : "Error %08X: %s".formatted(known.hresult(), known.getMessage()));
        }
        return known != null
                ? known
                : new ComException(HResult.E_UNEXPECTED, "Internal error: " + failure + ". Set MSBN_LOG for details.");
    }

    private static String trace(Throwable bug) {
        StringWriter text = new StringWriter();
        bug.printStackTrace(new PrintWriter(text));
        return text.toString();
    }

    /** Sets the thread's error object, where an early-bound client looks, and returns the HRESULT. */
    static int report(UUID iid, ComException failure) {
        try (Scratch scratch = new Scratch()) {
            Native.setErrorInfo(scratch.guid(iid), Service.get().server.errorSource(), description(failure));
        }
        return failure.hresult();
    }

    /**
     * Returns the HRESULT, and leaves the thread without an error object. A late-bound client does not collect one, so
     * its text would show in the next error of some other object.
     */
    static int reportByCodeAlone(ComException failure) {
        Native.clearErrorInfo();
        return failure.hresult();
    }

    /** Fills the EXCEPINFO of a late-bound client, and returns the HRESULT that tells it to look there. */
    static int reportLateBound(long exception, ComException failure) {
        for (int field = 0; field < EXCEPINFO_SIZE; field += Long.BYTES) {
            Memory.putLong(exception + field, 0);
        }
        Memory.putInt(exception + EXCEPINFO_SCODE, basicNumber(failure.hresult()));
        Memory.putLong(
                exception + EXCEPINFO_SOURCE,
                Bstrs.allocate(Service.get().server.errorSource()));
        Memory.putLong(exception + EXCEPINFO_DESCRIPTION, Bstrs.allocate(description(failure)));
        return HResult.DISP_E_EXCEPTION;
    }

    /** A host gives these their familiar numbers when Invoke returns them, but need not inside an EXCEPINFO. */
    private static int basicNumber(int hresult) {
        return switch (hresult) {
            case HResult.DISP_E_OVERFLOW -> 0x800A0006;
            case HResult.DISP_E_TYPEMISMATCH -> 0x800A000D;
            default -> hresult;
        };
    }

    private static String description(ComException failure) {
        return String.valueOf(failure.getMessage());
    }
}
