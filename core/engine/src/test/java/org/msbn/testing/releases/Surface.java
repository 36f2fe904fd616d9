package org.msbn.testing.releases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a build shows to its users, as lines under subjects such as types or commands. A line is a promise, which a
 * later build must keep, or a demand on the user, to which a later build may not add.
 */
public final class Surface {
    private static final String DEMAND = "requires ";
    private static final String INDENT = "  ";

    private final Map<String, Set<String>> subjects = new LinkedHashMap<>();

    /** Adds something that a user may rely on. */
    public void promise(String subject, String fact) {
        String oneLine = fact.replace("\r", "\\r").replace("\n", "\\n").strip();
        subjects.computeIfAbsent(subject, first -> new LinkedHashSet<>()).add(oneLine);
    }

    /** Adds something that a user must supply. */
    public void demand(String subject, String duty) {
        promise(subject, DEMAND + duty);
    }

    /** Returns a sentence for each way in which this build would break a user of the released one. */
    public List<String> breaksOf(Surface released) {
        List<String> breaks = new ArrayList<>();
        released.subjects.forEach((subject, before) -> {
            Set<String> now = subjects.get(subject);
            if (now == null) {
                breaks.add(subject + " is gone");
                return;
            }
            before.stream()
                    .filter(line -> !line.startsWith(DEMAND) && !now.contains(line))
                    .forEach(line -> breaks.add(subject + " has lost: " + line));
            now.stream()
                    .filter(line -> line.startsWith(DEMAND) && !before.contains(line))
                    .forEach(line -> breaks.add(subject + " now " + line));
        });
        return breaks;
    }

    /** Writes each subject, with its lines indented below it. */
    public void write(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        subjects.forEach((subject, lines) -> {
            text.append(subject).append('\n');
            lines.forEach(line -> text.append(INDENT).append(line).append('\n'));
        });
        Files.writeString(file, text);
    }

    /** Reads what {@link #write} wrote. An empty file is refused, since it would let every break pass. */
    public static Surface read(Path file) throws IOException {
        Surface surface = new Surface();
        String subject = "";
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(INDENT)) {
                surface.promise(subject, line);
            } else {
                subject = line;
            }
        }
        if (surface.subjects.isEmpty()) {
            throw new IOException(file + " records nothing");
        }
        return surface;
    }
}
