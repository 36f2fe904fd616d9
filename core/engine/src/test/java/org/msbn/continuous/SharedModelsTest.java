package org.msbn.continuous;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.definition.Definition;
import org.msbn.formats.Networks;
import org.msbn.network.Findings;
import org.msbn.testing.SharedFiles;

/** Other programs' models with continuous nodes, against the answers that are known for them. */
@Tag("slow")
class SharedModelsTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "amidst-waste.net,false",
        "smile-hybrid.xdsl,false",
        "believe-lifespan.xdsl,false",
        "drone-equations.xdsl,true"
    })
    void theKnownAnswersHold(String file, boolean tabulated) throws IOException {
        Path folder = SharedFiles.resolve("models/richer");
        Definition read = Networks.open(folder.resolve(file)).contents().definition();
        Definition model = tabulated ? Tabulator.tabulate(read) : read;
        List<String[]> rows = Files.readAllLines(folder.resolve("expected.tsv")).stream()
                .map(line -> line.split("\t", -1))
                .filter(row -> row[0].equals(file))
                .toList();
        assertFalse(rows.isEmpty());
        Map<String, Answers> byFindings = new HashMap<>();
        for (String[] row : rows) {
            Answers answers = byFindings.computeIfAbsent(row[1], text -> Answers.of(model, findings(model, text)));
            String[] quantity = row[2].split("[:=]", -1);
            String node = quantity[1];
            double expected = Double.parseDouble(row[3]);
            double tolerance = Double.parseDouble(row[4]);
            if (quantity[0].equals("belief")) {
                int state = model.node(node).states().indexOf(state(model, node, quantity[2]));
                assertEquals(expected, answers.beliefs(node)[state], Math.max(tolerance, 0.005), row[2]);
            } else {
                Statistics actual = answers.statistics(node);
                double number = quantity[0].equals("mean") ? actual.mean() : actual.standardDeviation();
                assertEquals(expected, number, 0.01 * actual.standardDeviation(), row[2]);
                assertEquals(List.of(), actual.warnings(), row[2]);
            }
        }
    }

    private static Findings findings(Definition model, String text) {
        Findings findings = Findings.none();
        for (String each : text.equals("-") ? new String[0] : text.split(";", -1)) {
            String[] pair = each.split("=", -1);
            findings = model.node(pair[0]).kind() == Definition.Kind.CONTINUOUS
                    ? findings.andNumber(pair[0], Double.parseDouble(pair[1]))
                    : findings.and(pair[0], state(model, pair[0], pair[1]));
        }
        return findings;
    }

    private static String state(Definition model, String node, String text) {
        return text.startsWith("#") ? model.node(node).states().get(Integer.parseInt(text.substring(1))) : text;
    }
}
