package org.msbn.typelib.meta;

/**
 * An argument of an event that handlers may change, such as {@code Cancel}. Each handler sees what the one before it
 * left. Not thread-safe.
 *
 * <p>The library declares it as {@code [in, out] VARIANT*}, the only kind of reference that a script can assign to.
 */
public final class Flag {
    private boolean set;

    /** Creates a flag that is not set. */
    public Flag() {}

    /** Returns whether the flag is set. */
    public boolean isSet() {
        return set;
    }

    /** Sets or clears the flag. */
    public void set(boolean value) {
        set = value;
    }
}
