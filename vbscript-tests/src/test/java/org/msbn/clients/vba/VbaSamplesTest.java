package org.msbn.clients.vba;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** There is no VBA here. The samples that need neither Excel nor a class module run as VBScript, less their types. */
class VbaSamplesTest {
    @Test
    void tables() throws IOException {
        double rainAndWet = 0.3 * (0.95 * 0.9 + 0.05 * (1 - 0.1 * 0.2));
        double dryAndWet = 0.7 * 0.4 * 0.8;
        assertThat(run("Tables.bas", "FillTables"))
                .containsExactly(
                        "(Rain->No)->(0.6,0.4),(Rain->Yes)->(0.95,0.05)",
                        String.format(
                                Locale.ROOT, "Rain, given wet grass: %.4f", rainAndWet / (rainAndWet + dryAndWet)));
    }

    @Test
    void collections() throws IOException {
        assertThat(run("Collections.bas", "WalkCollections"))
                .containsExactly(
                        "Chain Tyre 2",
                        "No bell among Chain,Tyre,FrontLight",
                        "Price: 25",
                        "Maker: Unknown",
                        "With properties: Tyre");
    }

    private static List<String> run(String module, String macro) throws IOException {
        String script = Files.readString(Project.MODULE.resolve("samples/vba/" + module))
                .replace("\r", "")
                .replaceAll("(?m)^Attribute .*", "")
                .replaceAll(" As [\\w.]+", "")
                .replace("New MSBN3Lib.MSBN", "CreateObject(\"MSBN.MSBN\")")
                .replaceAll("!(\\w+)", ".Collect(\"$1\")")
                .replaceAll("(?m)^( *Next) \\w+$", "$1")
                .replace("Debug.Print", "WScript.Echo")
                .replaceAll("deCondCI|pttString", "1");
        return Wine.installed()
                .script(Bits.X64, script + macro + "\n")
                .succeeded()
                .lines();
    }
}
