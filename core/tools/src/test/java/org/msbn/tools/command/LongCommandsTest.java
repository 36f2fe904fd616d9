package org.msbn.tools.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongCommandsTest extends CommandTestBase {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "beliefs pump.bif -o old.csv",
                "explain pump.bif --set Noise=Loud -o old.csv",
                "recommend pump.bif --target Seal -o old.csv",
                "score pump.bif - --target Seal -o old.csv",
                "evaluate pump.bif - --target Noise -o old.csv",
                "learn - --to bif -o old.csv",
                "sample pump.bif -o old.csv"
            })
    void aCommandAtItsTimeLimitFailsAndKeepsTheOldFile(String line) throws IOException {
        write("old.csv", "old");
        input = "Noise,Flow\nLoud,Weak\n";

        msbn(line + " --time-limit 1e-9").failsWith(1, "time limit");

        assertThat(folder.resolve("old.csv")).hasContent("old");
        assertThat(msbn(line + " --time-limit 600").exitCode()).isZero();
    }

    @Test
    void theLimitStopsWorkThatIsUnderWay() {
        msbn("sample pump.bif -n 1e12 -o cases.csv --time-limit 0.3").failsWith(1, "time limit of 0.3 s");

        assertThat(folder.toFile().list()).containsExactly("pump.bif");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pump.bif --approximate", "--approximate pump.bif", "pump.bif --approximate=0.001"})
    void anAnswerThatFitsIsExactAndHasNoError(String arguments) {
        List<List<String>> rows =
                msbn("beliefs " + arguments + " --node Bearing").rows();

        assertThat(rows.get(0)).containsExactly("node", "state", "belief", "error");
        assertThat(rows.get(2))
                .startsWith(
                        msbn("beliefs pump.bif --node Bearing").rows().get(2).toArray(String[]::new))
                .endsWith("0");
    }

    @Test
    void limitsThatMeanNothingAreBadUsage() {
        msbn("beliefs pump.bif --time-limit -1").failsWith(2, "--time-limit");
        msbn("beliefs pump.bif --approximate=5").failsWith(2, "--approximate");
    }
}
