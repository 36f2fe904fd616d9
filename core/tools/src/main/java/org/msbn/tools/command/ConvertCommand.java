package org.msbn.tools.command;

import java.nio.file.Path;
import org.msbn.model.Model;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code msbn convert}. */
@Command(
        name = "convert",
        customSynopsis = "msbn convert [OPTIONS] MODEL FILE",
        description = {"Write a model in another format, and say what had to be renamed or left out.", ModelOutput.FILE
        },
        footer = {
            "  msbn convert pump.xdsl pump.xbn",
            "  msbn convert alarm.bif.gz alarm.xdsl --arrange",
            "  msbn convert costs.xbn costs.bif --tabulate",
            "  msbn convert pump.xbn - --to bif"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = MODEL)
    Path modelFile;

    @Option(names = "--tabulate", description = "Turn continuous nodes into nodes with intervals and tables.")
    boolean tabulate;

    @Mixin
    FileOutput destination = new FileOutput();

    @Mixin
    ModelOutput output = new ModelOutput();

    @Override
    void run() {
        Path file = destination.file(this);
        output.formatOf(file, this);
        Model model = openModel(modelFile);
        if (tabulate) {
            model.tabulate();
            model.warnings().forEach(msbn::warn);
        }
        output.write(model, file, this);
    }
}
