package org.msbn;

/** A refused call. The message names what was asked and what exists; the call has changed nothing. Thread-safe. */
public class MsbnException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Why the call failed. */
    private final ErrorCode code;

    /** Creates a failure with a message for the user. */
    public MsbnException(ErrorCode code, String message) {
        super(message);
        this.code = code;
    }

    /** Creates a failure with a message for the user, and the exception behind it. */
    public MsbnException(ErrorCode code, String message, Throwable cause) {
        super(message, cause);
        this.code = code;
    }

    /** Returns why the call failed. */
    public ErrorCode code() {
        return code;
    }
}
