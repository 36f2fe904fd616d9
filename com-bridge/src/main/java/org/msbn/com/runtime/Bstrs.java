package org.msbn.com.runtime;

import org.msbn.com.ComException;
import org.msbn.com.HResult;

/** Automation's strings, which have their length in bytes before them. */
final class Bstrs {
    private static final long ALLOCATE = Native.function("oleaut32", "SysAllocStringLen");

    private Bstrs() {}

    static String read(long bstr) {
        return bstr == 0 ? "" : Memory.getChars(bstr, Memory.getInt(bstr - 4) >>> 1);
    }

    /** Returns a string that its receiver is to free. */
    static long allocate(String text) {
        long bstr = Native.call(ALLOCATE, 0, text.length(), 0, 0, 0);
        if (bstr == 0) {
            throw new ComException(HResult.E_OUTOFMEMORY, "There is no memory for a text of this length.");
        }
        Memory.putChars(bstr, text);
        return bstr;
    }
}
