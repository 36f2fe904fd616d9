package org.msbn.tools.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.msbn.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msbn evaluate}. */
@Command(
        name = "evaluate",
        customSynopsis = "msbn evaluate [OPTIONS] MODEL CASES --target NODE",
        description = {
            "Measure how well a model predicts one column of a table from the others.",
            "Prints accuracy, log loss, Brier score, area under the ROC curve and confusion counts. Use cases that the"
                    + " model was not learned from."
        },
        footer = "  msbn evaluate pump.xbn held-out.csv --target Bearing")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class EvaluateCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = MODEL)
    Path modelFile;

    @Parameters(index = "1", paramLabel = "CASES", description = CASES)
    Path casesFile;

    @Option(names = "--target", paramLabel = "NODE", required = true, description = "The node to predict.")
    String target;

    @Mixin
    TableOutput output = new TableOutput();

    @Override
    void run() throws IOException {
        checkOutput(output.file, casesFile);
        Model model = openModelToInfer(modelFile);
        Names names = new Names(model);
        String node = names.node(target);
        List<List<Object>> table =
                model.evaluate(openCases(casesFile, names.all()), node).table();
        model.warnings().forEach(msbn::warn);
        List<String> header = table.get(0).stream()
                .map(title -> title.toString().toLowerCase(Locale.ROOT))
                .toList();
        output.write(msbn, header, table.stream().skip(1));
    }
}
