package org.msbn.tools.doctor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.msbn.tools.doctor.Windows.Hive;

/** Checks the installation that the running command belongs to, and changes nothing. Thread-safe. */
public final class Doctor {
    private static final List<String> OFFICE_VERSIONS = List.of("14.0", "15.0", "16.0");
    private static final List<String> SETTINGS =
            List.of("MSBN_JAVA_OPTIONS", "MSBN_OUT_OF_PROCESS", "MSBN_LOG", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS");

    private Doctor() {}

    /** Runs every check. */
    public static List<Finding> examine() {
        Optional<Path> home = Launcher.home();
        if (home.isEmpty()) {
            return List.of(
                    Finding.ok("The command runs on Java " + Runtime.version() + "."),
                    Finding.note(
                            "This is the stand-alone jar, which has no COM server to check.",
                            "On Windows, install the MSI or unpack the zip, and run its msbn.exe doctor."));
        }
        return examine(home.get(), new InstalledWindows(), System.getenv());
    }

    static List<Finding> examine(Path home, Windows windows, Map<String, String> environment) {
        var findings = new ArrayList<Finding>();
        // msbn.exe starts only after it has checked them.
        findings.add(Finding.ok("The files in %s are whole, with Java %s.".formatted(home, Runtime.version())));
        findings.add(registration(home, windows));
        findings.add(probe(windows, 64));
        findings.add(probe(windows, 32));
        new DefenderCheck(home, windows).run().ifPresent(findings::add);
        findings.add(excelAddIn(windows));
        SETTINGS.stream()
                .filter(environment::containsKey)
                .forEach(name -> findings.add(Finding.note(name + " is set to " + environment.get(name), "")));
        return findings;
    }

    private static Finding registration(Path home, Windows windows) {
        try {
            return new RegistrationCheck(home, windows).run();
        } catch (IOException e) {
            return Finding.problem(
                    "registry.txt is missing or damaged.",
                    "Repair MSBN for Java in Programs and Features, or unpack its zip again.");
        }
    }

    private static Finding probe(Windows windows, int bits) {
        try {
            String answer = windows.probe(bits);
            return answer.equals("OK")
                    ? Finding.ok(bits + "-bit programs can use MSBN: a test script got a belief.")
                    : Finding.problem(
                            "A %d-bit test script failed: %s".formatted(bits, answer),
                            "Mend what is listed above. Then set MSBN_LOG to a file name, try again and read the file.");
        } catch (IOException e) {
            return Finding.note("No %d-bit test could be run: %s".formatted(bits, e.getMessage()), "");
        }
    }

    private static Finding excelAddIn(Windows windows) {
        boolean on = OFFICE_VERSIONS.stream()
                .flatMap(version -> addIns(windows, version))
                .anyMatch("/A \"MSBN.Functions\""::equalsIgnoreCase);
        return on
                ? Finding.ok("Excel loads the worksheet functions.")
                : Finding.note(
                        "The worksheet functions are not switched on in Excel. Macros do not need them.",
                        "In Excel: File > Options > Add-ins > Go > Automation, and pick MSBN.Functions.");
    }

    private static Stream<String> addIns(Windows windows, String version) {
        String options = "Software\\Microsoft\\Office\\" + version + "\\Excel\\Options";
        return IntStream.iterate(0, slot -> slot + 1)
                .mapToObj(slot -> windows.registryValue(Hive.USER, 64, options, slot == 0 ? "OPEN" : "OPEN" + slot))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow);
    }
}
