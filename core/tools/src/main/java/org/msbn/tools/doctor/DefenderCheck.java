package org.msbn.tools.doctor;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.msbn.tools.doctor.Windows.Hive;

/**
 * Reads Microsoft Defender's rule "Block all Office applications from creating child processes". It keeps 32-bit Excel
 * from starting the server, and the test scripts cannot notice, since they are not Office.
 */
final class DefenderCheck {
    private static final String RULE = "d4f940ab-401b-4efc-aadc-ad5f3c50688a";
    private static final String REDUCTION = "Windows Defender\\Windows Defender Exploit Guard\\ASR\\";
    private static final String GROUP_POLICY = "Software\\Policies\\Microsoft\\" + REDUCTION;
    private static final String INTUNE = "Software\\Policies\\Microsoft\\Windows Defender\\Policy Manager";
    private static final String POWERSHELL = "Software\\Microsoft\\" + REDUCTION;
    private static final String EXCLUSIONS = "ASROnlyExclusions";
    private static final String OFFICE = "Software\\Microsoft\\Office\\ClickToRun\\Configuration";

    private static final String BLOCK = "1";
    private static final String NOT_CONFIGURED = "5";
    /** Blocks too, until the user lifts it. */
    private static final String WARN = "6";

    private final Windows windows;
    private final Path home;
    private final String server;

    DefenderCheck(Path home, Windows windows) {
        this.windows = windows;
        this.home = home;
        server = home + "\\msbn-server.exe";
    }

    /** Returns nothing unless the rule is in force. */
    Optional<Finding> run() {
        return mode().filter(mode -> mode.equals(BLOCK) || mode.equals(WARN)).map(mode -> finding());
    }

    private Finding finding() {
        if (isExcluded()) {
            return Finding.ok("Defender forbids Office to start programs, but msbn-server.exe is excluded.");
        }
        String text = "Defender forbids Office to start programs, so 32-bit Excel gets error 80080005.";
        String advice = """
                Unless an administrator has excluded the server from rule %s, ask for this in PowerShell:
                Add-MpPreference -AttackSurfaceReductionOnlyExclusions "%s\"""".formatted(RULE, server);
        return value(OFFICE, "Platform").filter("x64"::equalsIgnoreCase).isPresent()
                ? Finding.note(text + " Your Office is 64-bit, and seldom needs the server.", advice)
                : Finding.problem(text, advice);
    }

    /** A policy wins over what was set on the machine. */
    private Optional<String> mode() {
        Optional<String> intune = intuneList("ASRRules")
                .filter(rule -> rule.toLowerCase(Locale.ROOT).startsWith(RULE + "="))
                .map(rule -> rule.substring(RULE.length() + 1))
                .findFirst();
        return Stream.of(value(GROUP_POLICY + "Rules", RULE), intune, value(POWERSHELL + "Rules", RULE))
                .flatMap(Optional::stream)
                .map(String::strip)
                .filter(mode -> !mode.equals(NOT_CONFIGURED))
                .findFirst();
    }

    /** An exclusion of a folder further up, or one that is hidden from users, is not seen. */
    private boolean isExcluded() {
        List<String> intune = intuneList(EXCLUSIONS).toList();
        return Stream.of(server, home.toString(), home + "\\", home + "\\*")
                .anyMatch(path -> value(GROUP_POLICY + EXCLUSIONS, path).isPresent()
                        || value(POWERSHELL + EXCLUSIONS, path).isPresent()
                        || intune.stream().anyMatch(path::equalsIgnoreCase));
    }

    private Stream<String> intuneList(String name) {
        return value(INTUNE, name).stream().flatMap(list -> Stream.of(list.split("\\|", -1)));
    }

    private Optional<String> value(String key, String name) {
        return windows.registryValue(Hive.MACHINE, 64, key, name);
    }
}
