package org.msbn.tools.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.msbn.model.Model;
import org.msbn.network.Cases;
import org.msbn.tools.cases.CaseFiles;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

/** What the subcommands share. An {@link IOException} from one is a failure of standard output. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class Subcommand implements Callable<Integer> {
    static final String MODEL = "A model file: XBN, DSC, BIF, XMLBIF, NET, XDSL, DNE or UAI, gzipped or not.";
    static final String CASES = "A CSV, TSV or xlsx file with a header of node names; BOOK.xlsx#SHEET for one sheet;"
            + " - for standard input.";

    /** In place of a file, standard input or output. */
    static final Path STANDARD = Path.of("-");

    @ParentCommand
    MsbnCommand msbn;

    @Spec
    CommandSpec spec;

    int exitCode = ExitCode.OK;

    abstract void run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        try {
            run();
        } finally {
            msbn.streams.out().flush();
        }
        return exitCode;
    }

    final Model openModel(Path file) {
        Model model = Model.open(file);
        model.fileWarnings().forEach(msbn::say);
        return model;
    }

    /** The nodes help to find the sheet of a workbook. */
    final Cases openCases(Path file, List<String> nodes) {
        if (file.equals(STANDARD)) {
            return CaseFiles.read(msbn.streams.in(), "Standard input");
        }
        Cases cases = CaseFiles.read(file, nodes);
        if (!cases.name().equals(file.toString())) {
            msbn.say("Reading " + cases.name());
        }
        return cases;
    }

    final ParameterException badUsage(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    final void requireNotNegative(double value, String option) {
        if (!(value >= 0) || Double.isInfinite(value)) {
            throw badUsage(option + " must be 0 or more.");
        }
    }
}
