package org.msbn.clients.releases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.msbn.testing.releases.Surface;

/** Turns the listing of {@code tools/tlb-surface.cpp} into what a compiled client relies on. */
final class TypeLibrarySurface {
    private static final String EXTENDS = "extends ";
    private static final String DEFAULT = "default implements ";

    private TypeLibrarySurface() {}

    static Surface of(String listing) {
        List<List<String>> types = new ArrayList<>();
        Map<String, String> bases = new HashMap<>();
        for (String block : listing.split("\n\n", -1)) {
            List<String> lines = block.lines().map(String::strip).toList();
            types.add(lines);
            if (lines.size() > 1 && lines.get(1).startsWith(EXTENDS)) {
                bases.put(lines.get(0).split(" ", -1)[1], lines.get(1).substring(EXTENDS.length()));
            }
        }
        Surface surface = new Surface();
        addVersions(surface, types.remove(0).get(0));
        types.forEach(lines -> addType(surface, lines.get(0), lines.subList(1, lines.size()), bases));
        return surface;
    }

    /** COM gives a library to a reference that names its major version and any minor one up to its own. */
    private static void addVersions(Surface surface, String heading) {
        int space = heading.lastIndexOf(' ');
        int dot = heading.lastIndexOf('.');
        for (int minor = 0; minor <= Integer.parseInt(heading.substring(dot + 1)); minor++) {
            surface.promise(heading.substring(0, space), "serves version" + heading.substring(space, dot + 1) + minor);
        }
    }

    private static void addType(Surface surface, String heading, List<String> lines, Map<String, String> bases) {
        // An enumeration may gain constants and a class interfaces, but an interface's id stands for just its members.
        boolean isInterface = heading.startsWith("interface ") || heading.startsWith("dispinterface ");
        surface.promise(heading, isInterface ? "has no more than these " + lines.size() + " lines" : "exists");
        for (String line : lines) {
            surface.promise(heading, line);
        }
        lines.stream().filter(line -> line.startsWith(DEFAULT)).forEach(line -> {
            // The default interface may give way to one that extends it, if the class still lists the old one.
            String name = line.substring(DEFAULT.length());
            surface.promise(heading, "implements " + name);
            for (String base = bases.get(name); bases.containsKey(base); base = bases.get(base)) {
                surface.promise(heading, DEFAULT + base);
            }
        });
    }
}
