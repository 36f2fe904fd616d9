package org.msbn.clients.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.msbn.clients.host.HostClients.assertPasses;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Wine;

class ComContractTest {
    @ParameterizedTest
    @EnumSource
    void objectsKeepTheRulesOfCom(Bits bits) {
        assertPasses(
                Wine.installed(),
                "contract",
                bits,
                "identity",
                "enumerators",
                "errors",
                "no-error-left",
                "optional-counts",
                "connections",
                "forgotten-sink",
                "locales",
                "arrays");
    }

    @Test
    void ourTextDoesNotShowInTheNextErrorOfAnotherObject(@TempDir Path folder) throws IOException {
        Path script = Files.writeString(folder.resolve("errors.js"), """
                function failure(call) { try { call(); } catch (e) { return e.description; } }
                var node = new ActiveXObject("MSBN.MSBN").Models.Add().ModelNodes.Add("Rain");
                function unrelated() { new ActiveXObject("Scripting.Dictionary").Remove("absent"); }
                var before = failure(unrelated);
                var ours = failure(function () { node.X = "left"; }), after = failure(unrelated);
                WScript.Echo(ours === undefined ? "no error" : after === before ? "unchanged" : after);
                """);
        assertThat(Wine.installed().cscript(Bits.X64, script).succeeded().lines())
                .containsExactly("unchanged");
    }

    @Test
    void aScriptLeavesNoObjectBehindAndTheLogSaysWhatFailed(@TempDir Path folder) throws IOException {
        Path log = folder.resolve("msbn.log");
        Wine.installed()
                .with("MSBN_LOG", Wine.windowsPath(log))
                .script(Bits.X64, """
                Set model = CreateObject("MSBN.MSBN").Models.Add("garden")
                Set node = model.ModelNodes.Add("Rain")
                For Each key In model.ModelNodes.Keys : node.States.Add key : Next
                On Error Resume Next
                model.ModelNodes.Remove "Snow"
                Set node = Nothing : Set model = Nothing
                """)
                .succeeded();
        assertThat(Files.readString(log))
                .containsPattern("Error 8004040D: .*Snow")
                .contains("Objects held: 0.");
    }
}
