package org.msbn.clients.installer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** What the MSI puts in its folder, besides the server. */
class InstalledFilesTest {
    private final Wine wine = Wine.installed();
    private final Path command = wine.home().resolve("msbn.exe");
    private final Path espresso = Project.MODULE.resolve("samples/models/espresso.dsc");

    @TempDir
    Path folder;

    @Test
    void theCommandIsOnThePath() {
        wine.script(Bits.X64, "WScript.Quit CreateObject(\"WScript.Shell\").Run(\"msbn.exe --version\", 0, True)\n")
                .succeeded();
    }

    @Test
    void theCommandTakesAnyLettersAndKeepsItsExitCode() throws IOException {
        Files.copy(espresso, folder.resolve("кофе é #1.dsc"));
        Outcome outcome = wine.in(folder).run(command, "beliefs", "кофе é #1.dsc", "--node", "Scale");
        assertThat(outcome.succeeded().output()).contains("Scale\tScaled\t0.15");
        assertThat(wine.in(folder).run(command, "beliefs", "absent.dsc").exitCode())
                .isOne();
        assertThat(wine.run(command, "no-such-command").exitCode()).isEqualTo(2);
    }

    @Test
    void aConsoleShowsAnyLettersOnBothStreamsAndAFileGetsUtf8() throws IOException {
        Files.writeString(folder.resolve("m.bif"), """
                network m { }
                variable Größe { type discrete [2] { мало, много }; }
                probability (Größe) { table 0.5, 0.5; }
                """);
        String onTerminal = """
                "$LOADER" "$MSBN" beliefs m.bif
                "$LOADER" "$MSBN" beliefs m.bif --node Höhe >unused.txt
                "$LOADER" "$MSBN" beliefs m.bif >beliefs.txt
                """;
        Outcome screen = wine.in(folder)
                .with("LOADER", Wine.loader())
                .with("MSBN", command.toString())
                .with("SHELL", "/bin/sh")
                .host()
                .run("script", "--quiet", "--return", "--command", onTerminal, "/dev/null");
        assertThat(screen.succeeded().output()).contains("много", "0.500000", "\"Höhe\"");
        assertThat(Files.readString(folder.resolve("beliefs.txt"))).contains("Größe\tмного\t0.5");
    }

    @Test
    void theTrimmedRuntimeDrawsPicturesAndWritesWorkbooks() {
        String model = Wine.windowsPath(espresso);
        wine.in(folder).run(command, "draw", model, "-o", "espresso.png").succeeded();
        wine.in(folder)
                .run(command, "sample", model, "-n", "5", "-o", "cases.xlsx")
                .succeeded();
        wine.in(folder)
                .run(command, "score", model, "cases.xlsx", "--target", "Scale")
                .succeeded();
        assertThat(folder.resolve("espresso.png")).binaryContent().startsWith(0x89, 'P', 'N', 'G');
    }

    @Test
    void theCommandWithoutItsRuntimeSaysWhatToDo() throws IOException {
        Outcome outcome = wine.run(Files.copy(command, folder.resolve("msbn.exe")), "doctor");
        assertThat(outcome.exitCode()).isOne();
        assertThat(outcome.output()).contains("missing or damaged", "Repair");
    }

    @Test
    void theStartUpCacheSurvivesInstallation() {
        // In this mode a JVM refuses to start without its cache.
        wine.with("MSBN_JAVA_OPTIONS", "-XX:AOTMode=on")
                .run(command, "--version")
                .succeeded();
    }

    @ParameterizedTest
    @ValueSource(strings = {"msbn64.dll", "msbn32.dll", "msbn-server.exe", "msbn.exe"})
    void eachBinaryHasAVersionResource(String name) throws IOException {
        String text = Files.readString(wine.home().resolve(name), ISO_8859_1);
        assertThat(Stream.of("VS_VERSION_INFO", name, Project.devFunction("project_version")))
                .allMatch(wanted -> text.contains(new String(wanted.getBytes(UTF_16LE), ISO_8859_1)));
    }

    @Test
    void everyBundledClassHasALicence() throws IOException {
        Path licences = wine.home().resolve("licenses");
        List<String[]> libraries = Files.readAllLines(licences.resolve("README.txt")).stream()
                .filter(line -> line.startsWith("  "))
                .skip(1)
                .map(line -> line.strip().split(" {2,}"))
                .toList();
        assertThat(libraries)
                .allSatisfy(library ->
                        assertThat(licences.resolve(library[1] + ".txt")).isNotEmptyFile());
        assertThat(wine.home().resolve("runtime/legal/java.base/LICENSE")).isNotEmptyFile();

        var packages = new TreeSet<String>();
        try (Stream<Path> files = Files.list(wine.home().resolve("lib"))) {
            for (Path jar :
                    files.filter(file -> file.toString().endsWith(".jar")).toList()) {
                try (var zip = new ZipFile(jar.toFile())) {
                    zip.stream()
                            .map(ZipEntry::getName)
                            .filter(name ->
                                    name.endsWith(".class") && name.contains("/") && !name.startsWith("META-INF"))
                            .forEach(name -> packages.add(
                                    name.substring(0, name.lastIndexOf('/')).replace('/', '.')));
                }
            }
        }
        assertThat(packages).contains("com.jacob.com", "picocli");
        packages.removeIf(
                name -> name.startsWith("org.msbn") || libraries.stream().anyMatch(l -> name.startsWith(l[3])));
        assertThat(packages)
                .as("packages that licenses/README.txt does not list")
                .isEmpty();
    }
}
