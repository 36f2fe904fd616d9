package org.msbn.tools.command;

import java.io.IOException;
import org.msbn.tools.doctor.Launcher;

/** A standard stream of msbn.exe as a console, which takes any letter whatever its code page. */
enum WindowsConsole {
    OUT,
    ERR;

    static {
        Launcher.linkNativeMethods();
    }

    /** Tells whether the stream goes to a console, and not to a file or a pipe. */
    boolean isAttached() {
        return isConsole(this == ERR);
    }

    void write(String text) throws IOException {
        if (!show(this == ERR, text)) {
            throw new IOException("the console is closed");
        }
    }

    private static native boolean isConsole(boolean errors);

    private static native boolean show(boolean errors, String text);
}
