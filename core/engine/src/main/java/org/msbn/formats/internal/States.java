package org.msbn.formats.internal;

import java.util.List;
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
        for (int i = 0; i < states.length; i++) {
            String name = names.get(i);
            states[i] = name.isEmpty() ? madeUp(i) : name;
        }
        int repeat = Repeats.firstIn(states);
        if (repeat >= 0) {
            throw report.error(
                    ErrorCode.NAME_TAKEN,
                    line,
                    kind + " " + Messages.quote(owner) + " has two states named " + Messages.quote(states[repeat])
                            + ".");
        }
        return List.of(states);
    }
}
