package org.msbn.tools.command;

import picocli.CommandLine.Option;

/** The option that limits the cores. Results do not depend on it. */
final class Threads {
    @Option(names = "--threads", paramLabel = "N", description = "How many cores to use. By default all.")
    int count = Runtime.getRuntime().availableProcessors();

    int count(Subcommand command) {
        if (count < 1) {
            throw command.badUsage("--threads must be 1 or more.");
        }
        return count;
    }
}
