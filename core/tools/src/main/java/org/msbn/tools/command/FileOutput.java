package org.msbn.tools.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command makes, given either as its second argument or, as for the other commands, with -o. */
final class FileOutput {
    @Parameters(index = "0+", arity = "0..1", paramLabel = "FILE", description = "The file to write.")
    @Nullable
    Path argument;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Another way to give FILE.")
    @Nullable
    Path option;

    Path file(Subcommand command) {
        Path file = argument == null ? option : argument;
        if (file == null || (argument != null && option != null)) {
            throw command.badUsage("Give one file to write, after the model or with -o.");
        }
        return file;
    }
}
