package org.msbn.clients.harness;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Runs programs with a time-out. Their output goes to a file, because Wine's services would hold a pipe open.
 *
 * @param folder the current folder
 * @param environment variables to add
 * @param timeout after this the program is ended and the test fails
 */
public record Command(Path folder, Map<String, String> environment, Duration timeout) {
    /** Runs in the module's folder, with time enough for a busy machine. */
    public static final Command PLAIN = new Command(Project.MODULE, Map.of(), Duration.ofMinutes(5));

    /** Returns the same with another current folder. */
    public Command in(Path other) {
        return new Command(other, environment, timeout);
    }

    /** Returns the same with one more environment variable. */
    public Command with(String variable, String value) {
        var more = new HashMap<>(environment);
        more.put(variable, value);
        return new Command(folder, Map.copyOf(more), timeout);
    }

    /** Returns the same with another time-out. */
    public Command within(Duration other) {
        return new Command(folder, environment, other);
    }

    /** Runs a program to its end. */
    public Outcome run(String... command) {
        return run(List.of(command));
    }

    /** Runs a program to its end. */
    public Outcome run(List<String> command) {
        try (Running running = start(command)) {
            return running.await();
        }
    }

    /** Starts a program, for a test that watches or kills it. */
    public Running start(List<String> command) {
        try {
            Path output = Project.scratchFile("output", ".txt");
            var builder = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectInput(new File("/dev/null"))
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            builder.environment().putAll(environment);
            return new Running(builder.start(), output, String.join(" ", command), timeout);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A started program. Closing it kills the program if it still runs. */
    public record Running(Process process, Path outputFile, String command, Duration timeout) implements AutoCloseable {
        /** Returns what the program has written so far. */
        public String output() {
            try {
                return new String(Files.readAllBytes(outputFile), UTF_8).replace("\r\n", "\n");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        /** Waits for the program's end. */
        public Outcome await() {
            try {
                if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                    fail("%s did not end within %d s. It wrote:%n%s".formatted(command, timeout.toSeconds(), output()));
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                fail("Interrupted while waiting for " + command, e);
            }
            return new Outcome(process.exitValue(), output());
        }

        @Override
        public void close() {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
            outputFile.toFile().delete();
        }
    }
}
