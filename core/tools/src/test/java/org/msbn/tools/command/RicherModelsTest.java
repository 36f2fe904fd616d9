package org.msbn.tools.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.model.Model;
import org.msbn.testing.SharedFiles;

/** Other programs' models with intervals, formulas and continuous nodes give their recorded answers. */
@Tag("slow")
class RicherModelsTest extends CommandTestBase {
    /** Its answers are exact, and we refine intervals: to 1% of the deviation, and beliefs to 0.005. */
    private static final String GAUSSIAN = "amidst-waste.net";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rnetica-irt5.dne",
                "netica-chest-clinic.dne",
                "peanut-heart.dne",
                "marv-corrosion.net",
                GAUSSIAN,
                "smile-hybrid.xdsl",
                "believe-lifespan.xdsl",
                "drone-equations.xdsl",
                "drone-intervals.xdsl"
            })
    void theRecordedAnswersHold(String name) throws IOException {
        Path models = SharedFiles.resolve("models/richer");
        Files.copy(models.resolve(name), folder.resolve(name));
        String file = name.equals("drone-equations.xdsl") ? "tabulated.xbn" : name;
        if (!file.equals(name)) {
            msbn("convert " + name + " " + file + " --tabulate").rows();
        }
        Model model = Model.open(folder.resolve(file));
        List<String[]> rows = Files.readAllLines(models.resolve("expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals(name))
                .toList();

        assertThat(rows).isNotEmpty().allSatisfy(row -> check(file, model, row));
    }

    private void check(String file, Model model, String[] row) {
        StringBuilder findings = new StringBuilder();
        for (String finding : row[1].equals("-") ? new String[0] : row[1].split(";", -1)) {
            String[] parts = finding.split("=", 2);
            findings.append(" --set \"")
                    .append(parts[0])
                    .append('=')
                    .append(state(model, parts))
                    .append('"');
        }
        String[] quantity = row[2].split(":", 2);
        String[] target = quantity[1].split("=", 2);
        String question = file + findings + " --node " + target[0];
        double tolerance = Double.parseDouble(row[4]);
        double answer;
        if (quantity[0].equals("belief")) {
            int state = model.nodes().get(target[0]).states().indexOf(state(model, target));
            answer = msbn("beliefs " + question).number(1 + state, 2);
            tolerance = file.equals(GAUSSIAN) ? 0.005 : tolerance;
        } else {
            Result stats = msbn("stats " + question);
            answer = stats.number(1, quantity[0].equals("mean") ? 1 : 2);
            tolerance = file.equals(GAUSSIAN) ? 0.01 * stats.number(1, 2) : tolerance;
        }
        assertThat(answer).as("%s given %s", row[2], row[1]).isCloseTo(Double.parseDouble(row[3]), within(tolerance));
    }

    /** The table writes {@code #2} for a state's position. */
    private static String state(Model model, String[] nodeAndState) {
        String state = nodeAndState[1];
        return state.startsWith("#")
                ? model.nodes().get(nodeAndState[0]).states().names().get(Integer.parseInt(state.substring(1)))
                : state;
    }
}
