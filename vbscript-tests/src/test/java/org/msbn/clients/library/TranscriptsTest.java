package org.msbn.clients.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.EventRecorder;
import org.msbn.clients.harness.Outcome;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/**
 * In cscript: the recorded answers of the original ({@code conformance}), what follows from its rules where nothing was
 * recorded ({@code rules}), and the new members ({@code extensions}).
 */
class TranscriptsTest {
    /**
     * The three steps in which we knowingly differ. They record that the original infers with uniform rows in place of
     * a file's default row, a fault that {@code engine.txt} requires us not to copy.
     *
     * <p>Noise is high with 0.45 * 0.05 + 0.02 * 1 + 0.53 * 0.75 = 0.44, where the original has 0.5 for the default 0.75.
     * C is t with 0.4 * 0.3 + 0.04 * 0.1 + 0.56 * 0.6 = 0.46, where it has 0.5 for 0.6.
     */
    private static final String DEFAULT_ROWS_COUNT = """
            files.txt:27: .*
                expected Double 0.3075, got Double 0.44
            files.txt:46: .*
                expected Double 0.307500007120892, got Double 0.44
            files.txt:105: .*
                expected Double 0.404, got Double 0.46
            \\d+ passed, 3 failed
            """;

    private static List<Path> transcriptsIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".txt"))
                    .sorted()
                    .toList();
        }
    }

    static List<Arguments> transcripts() throws IOException {
        List<Arguments> runs = new ArrayList<>();
        for (String folder : List.of("conformance", "rules", "extensions")) {
            for (Path file : transcriptsIn(Project.MODULE.resolve(folder))) {
                for (Bits bits : Bits.values()) {
                    runs.add(Arguments.of(Named.of(folder + "/" + file.getFileName(), file), bits));
                }
            }
        }
        return runs;
    }

    @ParameterizedTest(name = "{0} at {1}")
    @MethodSource("transcripts")
    void everyStepAgrees(Path recording, Bits bits, @TempDir Path scratch) throws IOException {
        EventRecorder.register(bits);
        Path transcript = runnableUnderWine(recording, scratch);

        Outcome outcome = Wine.installed()
                .host()
                .run("python3", "tools/transcript.py", "check", "--bits", "" + bits.count(), transcript.toString());

        if (recording.endsWith("conformance/files.txt")) {
            assertThat(outcome.output()).matches(DEFAULT_ROWS_COUNT);
        } else {
            outcome.succeeded();
        }
    }

    /**
     * {@code TypeName(Nothing)} crashes the VBScript of Wine 8, with or without a server, and one handler in {@code
     * events.txt} calls it. The runner's own {@code Shown_} gives the same text for Nothing. No expected value changes.
     */
    private static Path runnableUnderWine(Path recording, Path scratch) throws IOException {
        String steps = Files.readString(recording);
        String safe = steps.replace("TypeName(m.EventDist)", "Shown_(m.EventDist)");
        if (safe.equals(steps)) {
            return recording;
        }
        return Files.writeString(scratch.resolve(recording.getFileName()), safe);
    }
}
