package org.msbn.clients.languages;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.clients.harness.Wine;

/** PowerShell 7 calls through .NET's COM interop. The expected beliefs come from summing the joint table. */
class PowerShellTest {
    /** Under Wine, PowerShell does nothing unless it has a terminal, which {@code script} gives it. */
    private static final String ON_A_TERMINAL = "\"$LOADER\" \"$PWSH\" -NoProfile -NonInteractive"
            + " -ExecutionPolicy Bypass -Command '& $env:SCRIPT_FILE | Set-Content output.txt'";

    @TempDir
    Path folder;

    private List<String> run(String script, boolean apart) throws IOException {
        Runtimes.forDotNet(apart)
                .in(folder)
                .with("LOADER", Wine.loader())
                .with("PWSH", Runtimes.fetch("windows_powershell").toString())
                .with("SCRIPT_FILE", Runtimes.windowsPathOf(script))
                .with("POWERSHELL_TELEMETRY_OPTOUT", "1")
                .with("POWERSHELL_UPDATECHECK", "Off")
                .with("SHELL", "/bin/sh")
                .host()
                .run("script", "--quiet", "--return", "--command", ON_A_TERMINAL, "/dev/null")
                .succeeded();
        return Files.readAllLines(folder.resolve("output.txt"));
    }

    @ParameterizedTest(name = "with a local server: {0}")
    @ValueSource(booleans = {false, true})
    void theDiagnosisFindsTheLimescale(boolean apart) throws IOException {
        assertThat(run("samples/powershell/Get-Diagnosis.ps1", apart))
                .containsExactly(
                        "Heard of a finding for Flow",
                        "P(Flow = Slow) = 0.269",
                        "P(Scale = Clean) = 0.582",
                        "P(Scale = Scaled) = 0.418",
                        "P(Grind = Right) = 0.388",
                        "P(Grind = TooFine) = 0.612",
                        "Look next at: Heat, Taste, Flow");
    }

    @Test
    void theManualIsRight() throws IOException {
        assertThat(run("src/test/powershell/Test-Manual.ps1", false))
                .containsExactly(
                        "Keys: Flow Heat Taste",
                        "Indexes: 0 1 2",
                        "KeyObjects: Flow Heat Taste",
                        "Without brackets: True",
                        "With brackets: 0.25 0.75",
                        "Prob: 0.5",
                        "Findings: 0",
                        "No table: True");
    }
}
