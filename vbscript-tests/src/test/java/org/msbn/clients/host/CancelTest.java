package org.msbn.clients.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Wine;

class CancelTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void aHandlerCancelsThroughItsArgument(Bits bits) {
        HostClients.assertPasses(Wine.installed().in(folder), "cancel", bits, "handler", "script-handler");
    }

    @ParameterizedTest
    @EnumSource
    void escapeCancelsInOffice(Bits bits) throws IOException {
        assertPassesOnADesktop("EXCEL.EXE", bits, "keys-in-office");
    }

    @Test
    void otherHostsKeepTheKeyForThemselves() throws IOException {
        assertPassesOnADesktop("editor.exe", Bits.X64, "keys-elsewhere");
    }

    /** A desktop with Wine's null driver has windows and a keyboard of its own, and needs no display. */
    private void assertPassesOnADesktop(String programName, Bits bits, String scenario) throws IOException {
        Wine wine = Wine.installed().in(folder);
        Files.copy(HostClients.program("cancel", bits), folder.resolve(programName));
        String desktop = "/desktop=" + folder.getFileName() + ",800x600,null";
        // Explorer passes on neither its program's output nor its exit code.
        wine.run("C:\\windows\\explorer.exe", desktop, "cmd", "/c", programName + " " + scenario + " >output.txt");
        assertThat(Files.readAllLines(folder.resolve("output.txt"))).containsExactly("passed " + scenario);
    }
}
