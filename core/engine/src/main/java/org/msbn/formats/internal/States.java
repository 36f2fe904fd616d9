package org.msbn.formats.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.msbn.ErrorCode;
import org.msbn.internal.Messages;

/** The rules for a list of states in a file, be it a node's or a domain's. */
public final class States {
    private States() {}

    /** Returns the name of a state that the file does not name. */
    public static String madeUp(int position) {
        return "State " + position;
    }

    /** Returns the names with the empty ones made up, when they are all different. */
    static List<String> named(List<String> names, String kind, String owner, int line, Report report) {
        String[] states = new String[names.size()];
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < states.length; i++) {
            states[i] = names.get(i).isEmpty() ? madeUp(i) : names.get(i);
            if (!seen.add(states[i])) {
                throw report.error(
                        ErrorCode.NAME_TAKEN,
                        line,
                        kind + " " + Messages.quote(owner) + " has two states named " + Messages.quote(states[i])
                                + ".");
            }
        }
        return List.of(states);
    }
}
