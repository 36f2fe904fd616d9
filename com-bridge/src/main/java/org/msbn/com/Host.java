package org.msbn.com;

import java.nio.file.Path;

/** The client's side of the call that is under way. Without a client, as in a unit test, it is this JVM. Thread-safe. */
public class Host {
    private static volatile Host current = new Host();

    /** For the runtime, which overrides each answer. */
    protected Host() {}

    /** Returns the host of this process. */
    public static Host current() {
        return current;
    }

    /** Makes this the host of the process. */
    protected final void install() {
        current = this;
    }

    /**
     * Resolves a file name against the client's current folder, as it is now.
     *
     * @throws java.nio.file.InvalidPathException if no file can have that name
     */
    public Path resolve(String fileName) {
        return Path.of(fileName).toAbsolutePath();
    }

    /** Converts a VARIANT as for an argument declared {@code double}: text by the call's locale, Empty to 0. */
    public double toDouble(Object variant) {
        if (variant instanceof Number number) {
            return number.doubleValue();
        }
        throw new ComException(HResult.DISP_E_TYPEMISMATCH, variant + " is not a number.");
    }

    /**
     * Tells whether the user of an Office program has pressed Esc or Ctrl+Break to stop the call that is under way.
     *
     * <p>The first question in a call starts the watch, so ask early; an earlier press never counts, nor one in another
     * program's window. Later questions cost next to nothing. In any other host, and on any thread but the call's own,
     * the answer is false.
     */
    public boolean cancelKeyPressed() {
        return false;
    }

    /** Returns how many references clients hold to an object. */
    protected int references(ComObject object) {
        return 0;
    }
}
