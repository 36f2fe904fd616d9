package org.msbn.formats.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.msbn.internal.Messages;

/** Gathers the names of which the same is to be said, so that a thousand nodes get one warning and not a thousand. */
final class Groups {
    /** The names under one key, in the order in which they came, and the line of the first. */
    record Group(String key, int line, Set<String> names) {
        String list() {
            return Messages.list(List.copyOf(names));
        }

        String sentence() {
            return key + ": " + list() + ".";
        }
    }

    private final Map<String, Group> groups = new LinkedHashMap<>();

    void add(String key, String name, int line) {
        groups.computeIfAbsent(key, first -> new Group(key, line, new LinkedHashSet<>()))
                .names()
                .add(name);
    }

    Collection<Group> all() {
        return groups.values();
    }
}
