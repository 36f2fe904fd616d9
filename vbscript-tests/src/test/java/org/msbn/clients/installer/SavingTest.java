package org.msbn.clients.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** How the installed product replaces a file under Windows' rules. */
class SavingTest {
    private final Wine wine = Wine.installed();
    private final Path command = wine.home().resolve("msbn.exe");

    @TempDir
    Path folder;

    private Path saved;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.copy(Project.MODULE.resolve("samples/models/espresso.dsc"), folder.resolve("espresso.dsc"));
        saved = Files.writeString(folder.resolve("saved.xbn"), "old");
    }

    @Test
    void aSaveWaitsForAScanner() {
        saveWhileHeldFor(1000).succeeded();
        assertThat(saved).content().contains("Limescale");
    }

    @Test
    void aFileThatStaysOpenIsRefusedAndKept() {
        Outcome outcome = saveWhileHeldFor(250_000);
        assertThat(outcome.exitCode()).isOne();
        assertThat(saved).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("espresso.dsc", "saved.xbn");
    }

    /** Wine keeps an ACL as a mode, in which only the rights of others survive: they stand for Everyone. */
    @Test
    void aFileThatIsClosedToEveryoneElseStaysSo() throws IOException {
        Files.setPosixFilePermissions(saved, PosixFilePermissions.fromString("rw-------"));
        wine.in(folder).run(command, "convert", "espresso.dsc", "saved.xbn").succeeded();
        assertThat(saved).content().contains("Limescale");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(saved)))
                .endsWith("---");
    }

    private Outcome saveWhileHeldFor(int milliseconds) {
        Path scanner = NativeClient.compile(Bits.X64, Path.of("src/test/cpp/installer/scanner.c"));
        String save = "\"" + Wine.windowsPath(command) + "\" convert espresso.dsc saved.xbn";
        return wine.in(folder).run(scanner, "saved.xbn", String.valueOf(milliseconds), save);
    }
}
