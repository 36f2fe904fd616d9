package org.msbn.tools.command;

import java.io.PrintWriter;
import java.util.Locale;
import org.msbn.tools.doctor.Doctor;
import org.msbn.tools.doctor.Finding;
import picocli.CommandLine.Command;

/** {@code msbn doctor}. */
@Command(
        name = "doctor",
        description = {
            "Check the Windows installation, and say what to do.",
            "It changes nothing. The exit code is 1 if there is a problem."
        },
        footer = "  msbn doctor")
final class DoctorCommand extends Subcommand {
    private static final String LINE = "%-9s%s%n";

    @Override
    void run() {
        PrintWriter out = spec.commandLine().getOut();
        for (Finding finding : Doctor.examine()) {
            out.printf(LINE, finding.verdict().name().toLowerCase(Locale.ROOT), finding.text());
            finding.advice().lines().forEach(advice -> out.printf(LINE, "", advice));
            if (finding.verdict() == Finding.Verdict.PROBLEM) {
                exitCode = MsbnCommand.BAD_INPUT;
            }
        }
    }
}
