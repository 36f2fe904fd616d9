package org.msbn.tools.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest extends CommandTestBase {
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                              | Usage: msbn
            beleifs pump.bif                                | Did you mean "beliefs"?
            eval pump.bif                                   | Did you mean "evaluate"?
            beliefs pump.bif --fromat=csv                   | Did you mean "--format"?
            score pump.bif a.csv --traget Seal              | Did you mean "--target"?
            beliefs                                         | MODEL
            beliefs pump.bif other.bif                      | one argument too many
            beliefs pump.bif --set Noise                    | NODE=STATE
            beliefs pump.bif --node                         | --node needs NODE
            beliefs pump.bif --format xml                   | table, tsv, csv, json
            score pump.bif a.csv                            | --target
            score pump.bif a.csv --target Seal --threads 0  | 1 or more
            learn a.csv                                     | --output
            learn a.csv -o b.xbn --method tan               | needs --target
            learn a.csv -o b.xbn --method tan --model c.xbn | not both
            learn a.csv -o b.xbn --prior -1                 | 0 or more
            sample pump.bif -n -5                           | 0 or more
            sample pump.bif -n 1.5                          | no whole number
            sample pump.bif --format csv -o a.xlsx          | Leave out --format
            beliefs pump.bif Noise=Loud                     | needs --set
            draw pump.bif                                   | one file to write
            """)
    void badUsageEndsWithTwo(String line, String words) {
        Result result = msbn(line);
        result.failsWith(2, words);
        assertThat(result.out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "beliefs",
                "explain",
                "recommend",
                "score",
                "learn",
                "evaluate",
                "sample",
                "validate",
                "convert",
                "draw"
            })
    void helpHasExamples(String command) {
        Result help = msbn(command + " --help");
        assertThat(help.exitCode()).isZero();
        assertThat(help.out()).containsSubsequence("Usage: msbn " + command, "Examples:", "  msbn " + command + " ");
        assertThat(msbn("--help").out()).contains("  " + command + " ");
    }

    private MsbnCommand writingTo(OutputStream out) {
        return new MsbnCommand(new Streams(InputStream.nullInputStream(), out, err, false, true));
    }

    private static OutputStream failingWith(String reason) {
        return new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(reason);
            }
        };
    }

    @Test
    void aClosedPipeEndsQuietly() {
        assertThat(writingTo(failingWith("Broken pipe")).execute(words("sample pump.bif -n 1000000000")))
                .isZero();
        assertThat(err.toString(UTF_8)).doesNotContain("msbn");
    }

    @Test
    void aFullDiskDoesNot() {
        assertThat(writingTo(failingWith("No space left on device")).execute(words("beliefs pump.bif")))
                .isOne();
        assertThat(err.toString(UTF_8)).contains("No space left");
    }

    @Test
    void cancellingLeavesNoFile() {
        MsbnCommand command = writingTo(OutputStream.nullOutputStream());
        command.cancel();
        assertThat(command.execute(words("sample pump.bif -n 1e12 -o cases.csv")))
                .isOne();
        assertThat(folder.toFile().list()).containsExactly("pump.bif");
    }

    @Test
    void aBarShowsEachStageAndIsWiped() {
        TerminalProgress progress = new TerminalProgress(new PrintWriter(err, true, UTF_8), true, Duration.ZERO);
        progress.report("cases read", 10, -1);
        progress.report("EM iterations", 5, 10);
        progress.wipe();
        assertThat(err.toString(UTF_8))
                .containsSubsequence("cases read", "EM iterations", "50%")
                .endsWith("  \r");
    }
}
