package org.msbn.com;

/** A failure that reaches the client as an HRESULT with a description. Thread-safe. */
public final class ComException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int hresult;

    /** Creates a failure; {@link HResult} names the standard codes. */
    public ComException(int hresult, String description) {
        // Scripts probe with failing calls, and the host's stack may be nearly full: take no stack trace.
        super(description, null, false, false);
        this.hresult = hresult;
    }

    /** Returns the code that the client sees. */
    public int hresult() {
        return hresult;
    }
}
