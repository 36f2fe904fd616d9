package org.msbn.tools.cases;

import java.io.EOFException;
import java.io.IOException;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.AtomicFiles;

/** The errors that every kind of case file shares. */
final class Failures {
    private Failures() {}

    static MsbnException bad(String message) {
        return new MsbnException(ErrorCode.BAD_CASES, message);
    }

    static MsbnException bad(String message, Exception cause) {
        return new MsbnException(ErrorCode.BAD_CASES, message, cause);
    }

    static MsbnException unreadable(String name, IOException cause) {
        String reason = cause instanceof EOFException ? "it is cut short" : AtomicFiles.reason(cause);
        return bad("Cannot read " + name + ": " + reason + ".", cause);
    }
}
