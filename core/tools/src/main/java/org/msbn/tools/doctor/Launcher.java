package org.msbn.tools.doctor;

import java.nio.file.Path;
import java.util.Optional;

/** msbn.exe, which runs the installed command and holds its native methods. Thread-safe. */
public final class Launcher {
    private Launcher() {}

    /** Returns the installation's folder, or nothing if the command runs as a stand-alone jar. */
    public static Optional<Path> home() {
        return Boolean.getBoolean("msbn.installed")
                ? Optional.of(Path.of(System.getProperty("java.home"), "..").normalize())
                : Optional.empty();
    }

    /** Lets Java find the native methods. There must be a {@link #home}. */
    public static void linkNativeMethods() {
        System.load(home().orElseThrow().resolve("msbn.exe").toString());
    }
}
