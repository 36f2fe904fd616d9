package org.msbn.clients.scripts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** PowerShell 7 calls through .NET's COM interop. The expected beliefs come from summing the joint table. */
class PowerShellSampleTest {
    /** Under Wine, PowerShell does nothing unless it has a terminal, which {@code script} gives it. */
    private static final String ON_A_TERMINAL = "\"$LOADER\" \"$PWSH\" -NoProfile -NonInteractive"
            + " -ExecutionPolicy Bypass -Command '& $env:SAMPLE | Set-Content output.txt'";

    @Test
    void theDiagnosisFindsTheLimescale(@TempDir Path folder) throws IOException {
        Wine wine = Wine.installed();
        String program = Project.devFunction("windows_powershell");
        assumeFalse(program.isEmpty(), "This test needs micromamba, mamba or conda, to fetch PowerShell");
        wine.in(folder)
                .with("LOADER", Wine.loader())
                .with("PWSH", program)
                .with("SAMPLE", Wine.windowsPath(Project.MODULE.resolve("samples/powershell/Get-Diagnosis.ps1")))
                .with("WINEDLLOVERRIDES", "winedbg.exe=") // .NET's own libraries need the mscoree that ./dev turns off
                .with("POWERSHELL_TELEMETRY_OPTOUT", "1")
                .with("POWERSHELL_UPDATECHECK", "Off")
                .with("SHELL", "/bin/sh")
                .host()
                .run("script", "--quiet", "--return", "--command", ON_A_TERMINAL, "/dev/null")
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("output.txt")))
                .hasSize(6)
                .startsWith(
                        "P(Flow = Slow) = 0.269",
                        "P(Scale = Clean) = 0.582",
                        "P(Scale = Scaled) = 0.418",
                        "P(Grind = Right) = 0.388",
                        "P(Grind = TooFine) = 0.612")
                .last()
                .asString()
                .startsWith("Look next at: Heat");
    }
}
