package org.msbn.tools.command;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
            "  msbn convert pump.xbn - --to bif"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class ConvertCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = MODEL)
    Path modelFile;

    @Mixin
    FileOutput destination = new FileOutput();

    @Mixin
    ModelOutput output = new ModelOutput();

    @Override
    void run() {
        Path file = destination.file(this);
        output.formatOf(file, this);
        output.write(openModel(modelFile), file, this);
    }
}
