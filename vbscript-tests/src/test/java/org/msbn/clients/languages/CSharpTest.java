package org.msbn.clients.languages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.clients.harness.Command;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

class CSharpTest {
    private static final String RUNTIME_CONFIG = """
            {"runtimeOptions": {"framework": {"name": "Microsoft.NETCore.App", "version": "9.0.0"}}}
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"DynamicClient", "TypedClient"})
    void theSampleDoesTheJobInProcessAndWithALocalServer(String sample) throws IOException {
        Wine.installed();
        Path dotnet = Runtimes.fetch("windows_dotnet");
        String program = Wine.windowsPath(compile(sample));
        for (boolean apart : List.of(false, true)) {
            Outcome outcome = Runtimes.forDotNet(apart)
                    .run(dotnet, program, Runtimes.windowsPathOf("samples/models/espresso.dsc"))
                    .succeeded();
            assertLinesMatch(Runtimes.linesOfSamples(1), outcome.lines());
            // Wine's marshaller drops the text of an early-bound call's error.
            if (!apart) {
                assertThat(outcome.output()).contains("has no node \"Milk\"");
            }
        }
    }

    /** Calls the compiler itself, since {@code dotnet build} would want packages from NuGet. */
    private Path compile(String sample) throws IOException {
        Path sdk = Runtimes.fetch("dotnet_sdk");
        Path sources = Project.MODULE.resolve("samples/csharp");
        Path program = folder.resolve(sample + ".dll");
        var command = new ArrayList<>(List.of(
                sdk.resolve("dotnet").toString(),
                filesIn(sdk.resolve("sdk")).get(0) + "/Roslyn/bincore/csc.dll",
                "-nullable",
                "-warn:9999",
                "-warnaserror",
                "-out:" + program,
                sources.resolve(sample + ".cs").toString(),
                sources.resolve("Msbn3Lib.cs").toString()));
        Path pack = filesIn(sdk.resolve("packs/Microsoft.NETCore.App.Ref")).get(0);
        filesIn(pack.resolve("ref/net9.0")).stream()
                .filter(file -> file.toString().endsWith(".dll"))
                .forEach(library -> command.add("-reference:" + library));
        Command.PLAIN
                .with("DOTNET_SYSTEM_GLOBALIZATION_INVARIANT", "1")
                .run(command)
                .succeeded();
        Files.writeString(folder.resolve(sample + ".runtimeconfig.json"), RUNTIME_CONFIG);
        return program;
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        }
    }
}
