package org.msbn.clients.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.clients.harness.Command;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/** Runs the Java samples: two as COM clients in a Windows JVM, into which the server then loads itself, and one without COM. */
class JavaClientsTest {
    private static final Path SAMPLES = Project.MODULE.resolve("samples");
    private static final Path ESPRESSO = SAMPLES.resolve("models/espresso.dsc");
    private static final double SLOW_IF_CLEAN = 0.8 * 0.03 + 0.2 * 0.8;
    private static final double SLOW_IF_SCALED = 0.8 * 0.7 + 0.2 * 0.95;
    private static final String NODES = "Scale Grind Flow Heat Taste ";
    private static final String REFUSAL = "Node \"Scale\" has no state \"Rusty\". Its states are Clean, Scaled.";

    @TempDir
    Path work;

    @Test
    void jacobCallsTheServerLateBound() throws IOException {
        Wine wine = Wine.installed();
        Path jacob = jarOf("jacob");
        compile(List.of(jacob), SAMPLES.resolve("java/JacobClient.java"));
        Path dll = filesIn(wine.home(), "jacob.*\\.dll").get(0);

        String output = wine.java(
                        List.of(work, jacob),
                        "-Djacob.dll.path=" + Wine.windowsPath(dll),
                        "JacobClient",
                        Wine.windowsPath(ESPRESSO))
                .succeeded()
                .output();
        assertThat(output).containsSubsequence(NODES, scaledGivenSlow(0.2), REFUSAL);
    }

    @Test
    void com4jCallsTheServerThroughBindingsGeneratedFromItsTypeLibrary() throws IOException {
        Wine wine = Wine.installed();
        // com4j unpacks its DLL beside its jar.
        Path com4j = Files.copy(jarOf("com4j"), work.resolve("com4j.jar"));
        Path library = filesIn(wine.home(), "msbn64\\.tlb").get(0);
        wine.java(
                        List.of(com4j, jarOf("tlbimp"), jarOf("args4j")),
                        "com4j.tlbimp.driver.Main",
                        "-o",
                        Wine.windowsPath(work),
                        "-p",
                        "msbn3",
                        Wine.windowsPath(library))
                .succeeded();
        Files.copy(SAMPLES.resolve("java/Com4jClient.java"), work.resolve("Com4jClient.java"));
        compile(List.of(com4j), filesIn(work, ".*\\.java").toArray(Path[]::new));

        String output = wine.java(List.of(work, com4j), "Com4jClient", Wine.windowsPath(ESPRESSO))
                .succeeded()
                .output();
        String slow = String.format(Locale.ROOT, "P(Slow) = %.6f", 0.8 * SLOW_IF_CLEAN + 0.2 * SLOW_IF_SCALED);
        assertThat(output).containsSubsequence(NODES, scaledGivenSlow(0.2), slow, "8004040d", REFUSAL);
    }

    @Test
    void theEngineNeedsNoCom() {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String source = SAMPLES.resolve("java/Diagnosis.java").toString();
        assertThat(Command.PLAIN
                        .run(java, "-cp", System.getProperty("java.class.path"), source, ESPRESSO.toString())
                        .succeeded()
                        .lines())
                .containsExactly(scaledGivenSlow(0.15), "Look next at Heat");
    }

    static String scaledGivenSlow(double prior) {
        double belief = prior * SLOW_IF_SCALED / (prior * SLOW_IF_SCALED + (1 - prior) * SLOW_IF_CLEAN);
        return String.format(Locale.ROOT, "P(Scaled) = %.6f", belief);
    }

    private void compile(List<Path> jars, Path... sources) {
        String classPath = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        String[] arguments = Stream.concat(
                        Stream.of("--release", "17", "-proc:none", "-nowarn", "-cp", classPath, "-d", work.toString()),
                        Stream.of(sources).map(Path::toString))
                .toArray(String[]::new);
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }

    private static Path jarOf(String artifact) {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(".*/" + artifact + "-[0-9.]+\\.jar"))
                .map(Path::of)
                .findFirst()
                .orElseThrow();
    }

    private static List<Path> filesIn(Path folder, String name) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .toList();
        }
    }
}
