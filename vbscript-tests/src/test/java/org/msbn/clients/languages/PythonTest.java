package org.msbn.clients.languages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Wine;

class PythonTest {
    /** Under Wine, Python does not start unless its standard streams are pipes. */
    private static final String BETWEEN_PIPES = "set -o pipefail; : | \"$@\" 2>&1 | cat";

    private static final String LATE = "samples/python/pywin32_late.py";

    @TempDir
    Path folder;

    private Outcome python(String... scripts) {
        Wine wine = Wine.installed().in(folder).with("WINEDLLOVERRIDES", "ucrtbase=n,b;winedbg.exe=");
        var command = new ArrayList<>(List.of("bash", "-c", BETWEEN_PIPES, "-", Wine.loader()));
        command.add(Runtimes.fetch("windows_python").toString());
        command.add(Runtimes.windowsPathOf("src/test/python/run.py"));
        List.of(scripts).forEach(script -> command.add(Runtimes.windowsPathOf(script)));
        return wine.host().run(command).succeeded();
    }

    @Test
    void pywin32DoesTheJobLateBoundThenWithMakepyThenLateBoundAgain() {
        Outcome outcome = python(LATE, "samples/python/pywin32_makepy.py", LATE);
        assertLinesMatch(Runtimes.linesOfSamples(3), outcome.lines());
        assertThat(outcome.output()).contains("has no node \"Milk\"");
    }

    @Test
    void comtypesDoesTheJob() {
        Outcome outcome = python("samples/python/comtypes_early.py");
        assertLinesMatch(Runtimes.linesOfSamples(1), outcome.lines());
        assertThat(outcome.output()).contains("has no node \"Milk\"");
    }

    @Test
    void theManualIsRight() {
        assertThat(python("src/test/python/manual.py").output()).contains("Ran 3 tests");
    }
}
