package org.msbn.clients.library;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.EventRecorder;
import org.msbn.clients.harness.Project;
import org.msbn.clients.harness.Wine;

/**
 * In cscript: the recorded answers of the original ({@code conformance}), what follows from its rules where nothing was
 * recorded ({@code rules}), and the new members ({@code extensions}).
 */
class TranscriptsTest {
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
    void everyStepAgrees(Path transcript, Bits bits) {
        EventRecorder.register(bits);
        Wine.installed()
                .host()
                .run("python3", "tools/transcript.py", "check", "--bits", "" + bits.count(), transcript.toString())
                .succeeded();
    }
}
