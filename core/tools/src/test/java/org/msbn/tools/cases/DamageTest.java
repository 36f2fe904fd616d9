package org.msbn.tools.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.msbn.MsbnException;
import org.msbn.network.Cases;

/** Random damage gives rows or an error that names the file, and never another exception. */
class DamageTest {
    private static final int SEEDS = 300;

    @TempDir
    Path folder;

    @Test
    void aDamagedWorkbookIsRefusedOrReadsTheSame() throws IOException {
        List<List<String>> rows = List.of(List.of("A", "B"), List.of(" x", "1"));
        Path file = folder.resolve("cases.xlsx");
        CaseFiles.write(Cases.of(rows), file);
        byte[] whole = Files.readAllBytes(file);
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            byte[] bytes = whole.clone();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            Files.write(file, seed % 10 == 0 ? Arrays.copyOf(bytes, 4 + random.nextInt(bytes.length - 4)) : bytes);
            try {
                assertThat(Read.rows(file)).as("seed %d", seed).isEqualTo(rows);
            } catch (MsbnException e) {
                assertThat(e).hasMessageContaining("cases.xlsx");
            }
        }
    }

    @Test
    void randomTextKeepsItsLettersOrIsRefused() throws IOException {
        List<String> parts =
                List.of("x", "x", "x", ",", ";", "\t", "\"", "\"", " ", "\n", "\r", "'", "=", "\uFEFF", "é");
        Path file = folder.resolve("cases.csv");
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed);
            String text = String.join(
                    "",
                    random.ints(random.nextInt(30), 0, parts.size())
                            .mapToObj(parts::get)
                            .toList());
            Files.write(file, text.getBytes(UTF_8));
            try {
                assertThat(Read.rows(file).toString().replaceAll("[^xé]", ""))
                        .as("seed %d", seed)
                        .isEqualTo(text.replaceAll("[^xé]", ""));
            } catch (MsbnException e) {
                assertThat(e).hasMessageContainingAll("cases.csv", "quote");
            }
        }
    }
}
