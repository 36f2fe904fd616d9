package org.msbn.tools.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.formats.Networks;
import org.msbn.network.Network;
import org.msbn.network.Variable;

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
    void whatIsTooLargeIsRefusedOrEstimatedAsAsked() {
        int side = 40;
        Network.Builder grid = Network.builder();
        for (int i = 0; i < side * side; i++) {
            Variable node = Variable.of("g" + i, "y", "n");
            if (i < side || i % side == 0) {
                grid.add(node, List.of(), 0.5, 0.5);
            } else {
                // Swapping y and n everywhere changes nothing, so every belief is a half.
                grid.add(node, List.of("g" + (i - 1), "g" + (i - side)), 0.9, 0.1, 0.6, 0.4, 0.4, 0.6, 0.1, 0.9);
            }
        }
        Networks.write(grid.build(), folder.resolve("grid.xbn"));
        input = "g1,g1599\n,y\n";

        assertThat(msbn("beliefs grid.xbn --node g41").number(1, 2)).isCloseTo(0.5, within(1e-15));
        msbn("beliefs grid.xbn --node g1599").failsWith(1, "--approximate");
        Result beliefs = msbn("beliefs grid.xbn --node g1599 --approximate=0.05");
        Result scores = msbn("score grid.xbn - --target g1599 --approximate=0.05");

        assertThat(beliefs.number(1, 3)).isPositive().isLessThanOrEqualTo(0.05);
        assertThat(beliefs.number(1, 2)).isCloseTo(0.5, within(2 * beliefs.number(1, 3)));
        assertThat(scores.rows().get(0)).endsWith("g1599=n", "LogLikelihood", "error");
        assertThat(scores.number(1, 2)).isCloseTo(0.5, within(2 * scores.number(1, 5)));
    }

    @Test
    void limitsThatMeanNothingAreBadUsage() {
        msbn("beliefs pump.bif --time-limit -1").failsWith(2, "--time-limit");
        msbn("beliefs pump.bif --approximate=5").failsWith(2, "--approximate");
    }
}
