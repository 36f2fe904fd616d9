package org.msbn.clients.languages;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** What the tests of Python, .NET and PowerShell share. */
final class Runtimes {
    /**
     * The output of the Python and C# samples, as patterns: the same job on an STA thread and then on an MTA thread.
     * P(Slow, Scaled) = 0.15 * (0.8 * 0.7 + 0.2 * 0.95) = 0.1125, of P(Slow) = 0.2689. Loud is 0.1 + 0.5 * 0.418.
     */
    private static final List<String> JOB = List.of(
            "Heard of a finding for Flow",
            "Limescale: 0.418",
            "Loud: 0.309",
            "Look next at: Heat, Taste, Flow",
            "Limescale without the finding: 0.150",
            "Error 8004040D: .*");

    private Runtimes() {}

    /** Returns the patterns of the lines that so many runs of a sample print. */
    static List<String> linesOfSamples(int runs) {
        return Collections.nCopies(2 * runs, JOB).stream().flatMap(List::stream).toList();
    }

    /** Returns what a function of {@code clients.sh} has fetched, or skips the test. */
    static Path fetch(String function) {
        String path = Project.devFunction(function);
        assumeFalse(path.isEmpty(), "This test needs micromamba, mamba or conda, for " + function);
        return Path.of(path);
    }

    /**
     * Returns the prefix as a .NET program needs it.
     *
     * @param apart whether Java is to run in a local server, as it does where Windows gives .NET shadow stacks
     */
    static Wine forDotNet(boolean apart) {
        return Wine.installed()
                .with("WINEDLLOVERRIDES", "winedbg.exe=") // .NET's own libraries need the mscoree that ./dev turns off
                .with("MSBN_OUT_OF_PROCESS", apart ? "1" : "0");
    }

    static String windowsPathOf(String fileOfModule) {
        return Wine.windowsPath(Project.MODULE.resolve(fileOfModule));
    }
}
