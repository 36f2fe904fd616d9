package org.msbn.tools.doctor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msbn.tools.doctor.Windows.Hive;

/** Compares the registry, as COM sees it, with the table of entries that is installed beside the server. */
final class RegistrationCheck {
    private static final String CLASSES = "Software\\Classes\\";

    private record Entry(int bits, String key, String name, String value) {
        boolean namesServer() {
            return key.endsWith("\\InprocServer32") && name.isEmpty();
        }
    }

    private final Windows windows;
    private final String folder;
    private final List<Entry> entries = new ArrayList<>();

    RegistrationCheck(Path home, Windows windows) throws IOException {
        this.windows = windows;
        folder = home + "\\";
        for (String line : Files.readAllLines(home.resolve("registry.txt"))) {
            String[] fields = line.split("\t", -1);
            if (fields.length != 5 || !fields[0].matches("32|64")) {
                throw new IOException("registry.txt is damaged");
            }
            String key = fields[2].isEmpty() ? fields[1] : fields[1] + "\\" + fields[2];
            String value = fields[4].replace("[INSTALLDIR]", folder);
            entries.add(new Entry(Integer.parseInt(fields[0]), key, fields[3], value));
        }
    }

    Finding run() {
        List<Entry> wrong = entries.stream().filter(entry -> !holds(entry)).toList();
        if (wrong.isEmpty()) {
            boolean machine = entries.stream().allMatch(entry -> isRight(entry, find(Hive.MACHINE, entry)));
            return machine
                    ? Finding.ok("This copy is registered for all users.")
                    : Finding.note(
                            "This copy is registered for you alone.",
                            "A program that is run as administrator does not see that.");
        }
        for (Entry entry : wrong) {
            if (entry.namesServer() && effective(entry).isPresent()) {
                return takenByAnother(entry);
            }
        }
        if (entries.stream().filter(Entry::namesServer).allMatch(wrong::contains)) {
            return Finding.problem("This copy is not registered.", howToRegister());
        }
        Entry first = wrong.get(0);
        return Finding.problem(
                "%d of the %d registry values are missing or changed, first %s in the %d-bit view."
                        .formatted(wrong.size(), entries.size(), first.key(), first.bits()),
                howToRegister());
    }

    private Finding takenByAnother(Entry entry) {
        String other = effective(entry).orElseThrow();
        String text = "%d-bit programs get %s, not this copy.".formatted(entry.bits(), other);
        if (find(Hive.USER, entry).isEmpty()) {
            return Finding.problem(text, howToRegister());
        }
        return Finding.problem(
                text, "That is registered for you, which wins over all users. Uninstall it, or run: " + userCommand());
    }

    private String howToRegister() {
        return """
                If you installed an MSI, repair it in Programs and Features. Otherwise run
                for yourself:         %s
                or as administrator:  regsvr32 "%smsbn64.dll\"""".formatted(userCommand(), folder);
    }

    private String userCommand() {
        return "regsvr32 /n /i:user \"" + folder + "msbn64.dll\"";
    }

    private boolean holds(Entry entry) {
        return isRight(entry, effective(entry));
    }

    // A key that only has to exist may have no value at all.
    private static boolean isRight(Entry entry, Optional<String> found) {
        return entry.value().equalsIgnoreCase(found.orElse(""));
    }

    private Optional<String> effective(Entry entry) {
        return find(Hive.USER, entry).or(() -> find(Hive.MACHINE, entry));
    }

    private Optional<String> find(Hive hive, Entry entry) {
        return windows.registryValue(hive, entry.bits(), CLASSES + entry.key(), entry.name());
    }
}
