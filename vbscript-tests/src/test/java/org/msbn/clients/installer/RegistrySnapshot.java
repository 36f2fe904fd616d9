package org.msbn.clients.installer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.toCollection;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.msbn.clients.harness.Bits;
import org.msbn.clients.harness.NativeClient;
import org.msbn.clients.harness.Wine;

/**
 * The whole registry of the machine and of the user.
 *
 * @param lines {@code [KEY]} for each key that has a value or no subkey, and {@code [KEY] "name"=value} for each value
 */
record RegistrySnapshot(SortedSet<String> lines) {
    /** Windows Installer's books on all products, and what Wine's services write about the machine as they run. */
    private static final Pattern NOT_OURS = Pattern.compile("(?i)\\[[^]]*\\\\(Installer|Uninstall]|Software\\\\Wine"
            + "|Windows NT|Fonts]|Hardware|System\\\\(?![^]]*Session Manager\\\\Environment))");

    static RegistrySnapshot of(Wine wine) throws IOException {
        Path machine = wine.prefix().resolve("HKEY_LOCAL_MACHINE");
        Path user = wine.prefix().resolve("HKEY_CURRENT_USER");
        Path saver = NativeClient.compile(Bits.X64, Path.of("src/test/cpp/installer/save_registry.c"));
        wine.run(saver, Wine.windowsPath(machine), Wine.windowsPath(user)).succeeded();
        var lines = new TreeSet<String>();
        addLines(machine, lines);
        addLines(user, lines);
        lines.removeIf(line -> NOT_OURS.matcher(line).lookingAt());
        return new RegistrySnapshot(lines);
    }

    private static void addLines(Path hive, SortedSet<String> lines) throws IOException {
        String text = Files.readString(hive, ISO_8859_1).replace("\\\n  ", "").replace("\\\\", "\\");
        Files.delete(hive);
        String key = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith("[")) {
                key = "[" + hive.getFileName() + "\\" + line.substring(1, line.lastIndexOf(']') + 1);
                lines.add(key);
            } else if (line.startsWith("\"PATH\"=")) {
                // Wine takes a folder off the PATH, but leaves its semicolon.
                lines.add(key + " " + line.replaceAll(";+(?=[;\"])", ""));
            } else if (line.startsWith("\"") || line.startsWith("@")) {
                lines.add(key + " " + line);
            }
        }
    }

    /** Returns the lines that only this has, each after a plus, and those that only the other has, after a minus. */
    List<String> changesSince(RegistrySnapshot before) {
        var changes = new TreeSet<String>();
        without(before).forEach(line -> changes.add("+" + line));
        before.without(this).forEach(line -> changes.add("-" + line));
        return List.copyOf(changes);
    }

    SortedSet<String> without(RegistrySnapshot other) {
        return lines.stream().filter(line -> !other.lines.contains(line)).collect(toCollection(TreeSet::new));
    }

    /** Returns the lines that hold a text. */
    List<String> with(String text) {
        return lines.stream().filter(line -> line.contains(text)).toList();
    }
}
