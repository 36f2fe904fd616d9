package org.msbn.tools.doctor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The real system, reached through msbn.exe, which is the running program and holds the native method. */
final class InstalledWindows implements Windows {
    private static final int PROBE_SECONDS = 120;

    static {
        Launcher.linkNativeMethods();
    }

    private static native @Nullable String read(boolean user, int bits, String key, String name);

    @Override
    public Optional<String> registryValue(Hive hive, int bits, String key, String name) {
        return Optional.ofNullable(read(hive == Hive.USER, bits, key, name));
    }

    @Override
    public String probe(int bits) throws IOException {
        Path script = Files.createTempFile("msbn-doctor", ".vbs");
        Path answer = Files.createTempFile("msbn-doctor", ".txt");
        try (InputStream source = Objects.requireNonNull(InstalledWindows.class.getResourceAsStream("probe.vbs"))) {
            Files.copy(source, script, StandardCopyOption.REPLACE_EXISTING);
            String system = Objects.requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows");
            Path host = Path.of(system, bits == 32 ? "SysWOW64" : "System32", "cscript.exe");
            Process process = new ProcessBuilder(host.toString(), "//nologo", script.toString(), answer.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean ended = await(process);
            // The script writes a byte-order mark before anything else.
            if (Files.size(answer) == 0) {
                throw new IOException(host + " did not run the script");
            }
            String text = Files.readString(answer, StandardCharsets.UTF_16).strip();
            return !text.isEmpty() ? text : ended ? "the test program crashed" : "no answer came";
        } finally {
            Files.deleteIfExists(script);
            Files.deleteIfExists(answer);
        }
    }

    private static boolean await(Process process) throws IOException {
        try {
            if (process.waitFor(PROBE_SECONDS, TimeUnit.SECONDS)) {
                return true;
            }
            process.destroyForcibly().waitFor();
            return false;
        } catch (InterruptedException e) {
            process.destroyForcibly();
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted", e);
        }
    }
}
