package org.msbn.clients.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Places in the checkout. */
public final class Project {
    /** The top of the checkout. */
    public static final Path ROOT =
            Path.of(System.getProperty("msbn.root", "..")).toAbsolutePath().normalize();

    /** This module's folder. */
    public static final Path MODULE = ROOT.resolve("vbscript-tests");

    private Project() {}

    static Path scratchFile(String prefix, String suffix) throws IOException {
        return Files.createTempFile(Files.createDirectories(MODULE.resolve("target/scratch")), prefix, suffix);
    }

    /** Runs a line of shell that may use the functions of {@code ./dev}, and returns the last line that it printed. */
    public static String devFunction(String line) {
        return devFunction(Command.PLAIN, line);
    }

    static String devFunction(Command command, String line) {
        return devShell(command, line).succeeded().output().lines().reduce("", (earlier, later) -> later);
    }

    /** Runs a line of shell that may use the functions of {@code ./dev}. */
    public static Outcome devShell(Command command, String line) {
        String script = "set -euo pipefail; shopt -s inherit_errexit nullglob; . \"$ROOT/.ci/lib/all.sh\"; " + line;
        return command.with("ROOT", ROOT.toString()).run("bash", "-c", script);
    }
}
