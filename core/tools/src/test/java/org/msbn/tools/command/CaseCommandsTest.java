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

class CaseCommandsTest extends CommandTestBase {
    @Test
    void scoresFollowTheInputsColumns() {
        input = "Pumps\nId;Bearing;Noise\n=p1;Good;loud\n\np2\n";
        Result result = msbn("score pump.bif - --target Bearing");
        assertThat(result.rows().get(0))
                .containsExactly("Id", "Bearing", "Noise", "Bearing=Good", "Bearing=Worn", "LogLikelihood");
        assertThat(result.rows().get(1)).startsWith("'=p1", "Good", "loud");
        assertThat(result.number(1, 4)).isCloseTo(0.168 / 0.247, within(1e-12));
        assertThat(result.number(1, 5)).isCloseTo(Math.log(0.247), within(1e-12));
        assertThat(result.rows().get(2)).startsWith("p2", "", "");
        assertThat(result.number(2, 4)).isCloseTo(0.21, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pump.bif - --target Seal Age",
                "pump.bif - --target Seal,Age",
                "--target Seal --target=Age pump.bif -"
            })
    void targetsMayBeListedInAnyWay(String arguments) {
        input = "Noise\nLoud\n";
        assertThat(msbn("score " + arguments).rows().get(0))
                .containsExactly("Noise", "Seal=Tight", "Seal=Leaking", "Age=New", "Age=Old", "LogLikelihood");
    }

    @Test
    void anImpossibleCaseMarksOnlyItsOwnRow() {
        Networks.write(
                Network.builder()
                        .add(Variable.of("A", "a", "b"), List.of(), 1, 0)
                        .add(Variable.of("B", "a", "b"), List.of("A"), 0.25, 0.75, 0, 1)
                        .build(),
                folder.resolve("sure.xbn"));
        input = "A\nb\na\n";
        Result result = msbn("score sure.xbn - --target B");
        assertThat(result.rows()).endsWith(List.of("b", "", "", ""), List.of("a", "0.25", "0.75", "0"));
        assertThat(result.err()).contains("impossible", "row 2");
        assertThat(msbn("score sure.xbn - --target B --format json").out()).contains("\"LogLikelihood\": null");
    }

    @Test
    void aBadCellIsNamedAndTheOldResultKept() throws IOException {
        write("cases.csv", "Noise,Flow\nLoud,Weak\nLoud,Dry\n");
        write("scored.csv", "old");
        msbn("score pump.bif cases.csv --target Seal -o scored.csv")
                .failsWith(1, "cases.csv, row 3, column 2", "\"Dry\"", "Full, Weak");
        assertThat(folder.resolve("scored.csv")).hasContent("old");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "tsv", "xlsx"})
    void aSampleOfAwkwardStatesLearnsThemBack(String extension) {
        Variable sign = Variable.of("Sign", "-1", "=x", "+", "'+", "@", "1.50");
        Network network =
                Network.builder().add(sign, List.of(), 1, 1, 1, 1, 1, 1).build();
        Networks.write(network, folder.resolve("sign.xbn"));
        assertThat(msbn("sample sign.xbn -n 200 --seed 1 -o cases." + extension).rows())
                .isEmpty();
        assertThat(msbn("learn cases." + extension + " -o learned.xbn").rows()).isEmpty();
        assertThat(Networks.read(folder.resolve("learned.xbn")).variable(0).states())
                .containsExactlyInAnyOrderElementsOf(sign.states());
    }

    @Test
    void aSeedRepeatsASampleThatObeysTheFindings() {
        String line = "sample pump.bif -n 50 --set Noise=Loud --seed ";
        assertThat(msbn(line + 1)).isEqualTo(msbn(line + 1)).isNotEqualTo(msbn(line + 2));
        assertThat(msbn(line + 1).rows()).hasSize(51).noneMatch(row -> row.contains("Quiet"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--method tan --target Bearing", "--method naive --target bearing", "--model pump.bif"})
    void eachWayOfLearningPredictsAboutAsWellAsTheTruth(String options) {
        msbn("sample pump.bif -n 3000 --seed 1 -o train.csv");
        msbn("sample pump.bif -n 1000 --seed 2 -o test.csv");
        assertThat(msbn("learn train.csv -o learned.xbn " + options).err()).contains("Cases: 3,000. Nodes: 8.");
        Result truth = msbn("evaluate pump.bif test.csv --target Bearing");
        assertThat(truth.rows().get(1)).startsWith("Accuracy");
        assertThat(truth.number(1, 1)).isGreaterThan(0.9);
        assertThat(msbn("evaluate learned.xbn test.csv --target Bearing").number(1, 1))
                .isCloseTo(truth.number(1, 1), within(0.02));
    }

    @Test
    void warnsOfStatesThatLookLikeSlips() {
        input = "Noise,Size,Grade\nLoud,mm,A\nLoud.,1,A+\nQuiet,2,A-\nQuiet,3,B\n";
        assertThat(msbn("learn - -o a.xbn").err())
                .contains("row 3, column 1: \"Loud.\"", "a slip for \"Loud\"", "row 2, column 2: \"mm\"", "a unit")
                .doesNotContain("Grade");
    }

    @Test
    void learnsWithThePriorAndWithoutIgnoredColumns() {
        input = "Id,Coin\n1,Heads\n2,Heads\n3,Heads\n4,Tails\n";
        msbn("learn - --ignore Id --prior 4 -o coin.bif");
        assertThat(msbn("beliefs coin.bif").rows())
                .endsWith(List.of("Coin", "Heads", "0.625"), List.of("Coin", "Tails", "0.375"))
                .hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "score pump.bif - --target Bearing",
                "evaluate pump.bif - --target Bearing",
                "learn - --model pump.bif -o a.xbn"
            })
    void namesColumnsAndNodesThatDidNotMeet(String line) {
        input = "Pumps\nSound,Flow,Bearing\nLoud,Weak,Worn\n";
        assertThat(msbn(line).err()).contains("were ignored: Sound.").containsPattern("without a column: .*Noise");
    }

    @Test
    void aSampleIsScoredAndLearnedWithoutAWarning() {
        msbn("sample pump.bif --seed 1 -o cases.csv");
        assertThat(msbn("score pump.bif cases.csv --target Bearing").err()).isEmpty();
        assertThat(msbn("learn cases.csv -o a.xbn").err()).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"score pump.bif %s --target Seal", "evaluate pump.bif %s --target Noise", "learn %s --to bif"})
    void aResultNeverReplacesItsCases(String line) throws IOException {
        write("cases.csv", "Noise\nLoud\n");
        msbn(line.formatted("cases.csv") + " -o cases.csv").failsWith(2, "would replace the cases");
        assertThat(folder.resolve("cases.csv")).hasContent("Noise\nLoud\n");
        write("book.xlsx", "several sheets");
        msbn(line.formatted(folder.resolve("book.xlsx#Trial")) + " -o book.xlsx")
                .failsWith(2, "would replace the cases");
    }

    @Test
    void aLearnedModelGoesDownAPipe() {
        input = "Id,Note,Coin\n1,a,Heads\n2,b,Heads\n3,c,Heads\n4,d,Tails\n";
        input = msbn("learn - --ignore Id,Note --prior 0 -o - --to dne").out();
        assertThat(msbn("beliefs -").rows())
                .endsWith(List.of("Coin", "Heads", "0.75"), List.of("Coin", "Tails", "0.25"))
                .hasSize(3);
        msbn("score - - --target Coin").failsWith(2, "not both");
    }

    @Test
    void findingsMayBeListedWithCommas() {
        assertThat(msbn("sample pump.bif -n 1e2 --set Noise=Loud,Flow=Weak").rows())
                .hasSize(101)
                .noneMatch(row -> row.contains("Quiet") || row.contains("Full"));
    }

    @Test
    void drawNamesWhatNoFontCanShow() {
        Variable unassigned = Variable.of("A", "plain", "\u0378");
        Networks.write(Network.builder().add(unassigned, List.of(), 1, 1).build(), folder.resolve("a.xbn"));
        assertThat(msbn("draw a.xbn a.png").err()).contains("No font here").doesNotContain("plain");
        assertThat(msbn("draw a.xbn a.svg").err()).isEmpty();
    }
}
