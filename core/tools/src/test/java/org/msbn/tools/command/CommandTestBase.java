package org.msbn.tools.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Runs the command in this process, in a folder that holds {@code pump.bif}. */
abstract class CommandTestBase {
    @TempDir
    Path folder;

    String input = "";
    boolean terminal;

    record Result(int exitCode, String out, String err) {
        /** Returns the rows of a successful run's TSV. */
        List<List<String>> rows() {
            assertThat(exitCode).as(err).isZero();
            return out.lines().map(line -> List.of(line.split("\t", -1))).toList();
        }

        double number(int row, int column) {
            return Double.parseDouble(rows().get(row).get(column));
        }

        void failsWith(int code, String... words) {
            assertThat(exitCode).as(err).isEqualTo(code);
            assertThat(err).contains(words).doesNotContain("Exception", "\tat ");
        }
    }

    @BeforeEach
    void copyModel() throws IOException {
        try (InputStream in = CommandTestBase.class.getResourceAsStream("/pump.bif")) {
            Files.copy(in, folder.resolve("pump.bif"));
        }
    }

    /** Splits at spaces outside quotes. A word with an extension is a file in the folder. */
    String[] words(String line) {
        return Stream.of(line.split(" (?=([^\"]*\"[^\"]*\")*[^\"]*$)"))
                .map(word -> word.replaceAll("^\"(.*)\"$", "$1"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.matches("[\\w-]+(\\.[a-z]+)+")
                        ? folder.resolve(word).toString()
                        : word)
                .toArray(String[]::new);
    }

    Result msbn(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err, terminal, false);
        int exitCode = new MsbnCommand(streams).execute(words(line));
        return new Result(exitCode, out.toString(UTF_8), err.toString(UTF_8));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
