package org.msbn.inference;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.formats.Networks;
import org.msbn.testing.SharedFiles;

/** Every case that pyAgrum solved in float64 for the bnlearn networks. */
class ReferenceBeliefsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "alarm", "andes", "asia", "barley", "cancer", "child", "diabetes", "earthquake", "hailfinder", "hepar2",
                "insurance", "mildew", "munin", "munin1", "munin2", "munin3", "munin4", "pathfinder", "pigs", "sachs",
                "survey", "water", "win95pts"
            })
    void agrees(String name) throws IOException {
        Posterior posterior = Reasoner.compile(Networks.read(plainOrZipped("models/bnlearn/" + name + ".bif")))
                .newPosterior();
        int beliefs = 0;
        for (String line : lines(plainOrZipped("reference/" + name + ".tsv"))) {
            String[] fields = line.split("\t", -1);
            switch (fields[0]) {
                case "case" -> posterior.retractAll();
                case "evidence" -> posterior.observe(fields[1], fields[2]);
                case "log10pe" ->
                    assertEquals(
                            Double.parseDouble(fields[1]), posterior.logEvidenceProbability() / Math.log(10), 1e-9);
                default -> {
                    assertEquals(Double.parseDouble(fields[3]), posterior.belief(fields[1], fields[2]), 1e-9, line);
                    beliefs++;
                }
            }
        }
        assertTrue(beliefs > posterior.network().size());
    }

    private static Path plainOrZipped(String name) {
        Path plain = SharedFiles.resolve(name);
        return Files.exists(plain) ? plain : SharedFiles.resolve(name + ".gz");
    }

    private static List<String> lines(Path file) throws IOException {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readAllBytes(), UTF_8).lines().toList();
        }
    }
}
