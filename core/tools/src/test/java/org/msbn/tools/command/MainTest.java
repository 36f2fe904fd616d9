package org.msbn.tools.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The command as a process of its own. */
class MainTest extends CommandTestBase {
    @Test
    @Timeout(300)
    void aCommandThatIsEndedWhileItCannotStopLeavesTheOldFileAndNoOther() throws IOException, InterruptedException {
        write("scores.csv", "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(words("score pump.bif - --target Bearing -o scores.csv")));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            process.getOutputStream().write(("Noise\n" + "Loud\n".repeat(300_000)).getBytes(UTF_8));
            process.getOutputStream().flush();
            // The input stays open, so the command ends up stuck in reading it, with a part of its output written.
            for (long before = -1, now = draftSize(); now == 0 || now != before; before = now, now = draftSize()) {
                Thread.sleep(500);
            }
            process.toHandle().destroy();
            assertThat(process.waitFor()).isNotZero();
        } finally {
            process.destroyForcibly();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("pump.bif", "scores.csv");
        assertThat(folder.resolve("scores.csv")).hasContent("old");
    }

    private long draftSize() {
        return Stream.of(folder.toFile().listFiles((in, name) -> name.endsWith(".tmp")))
                .mapToLong(File::length)
                .sum();
    }
}
