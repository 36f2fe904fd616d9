package org.msbn.network;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;

/**
 * A discrete variable. Immutable.
 *
 * @param name any text
 * @param states the names of its states: at least one, all different
 */
public record Variable(String name, List<String> states) {
    /** Checks and copies the states. */
    public Variable {
        states = List.copyOf(states);
        if (states.isEmpty()) {
            throw new MsbnException(ErrorCode.INVALID_ARGUMENT, "Node " + Messages.quote(name) + " has no states.");
        }
        Set<String> seen = new HashSet<>();
        for (String state : states) {
            if (!seen.add(state)) {
                throw new MsbnException(
                        ErrorCode.NAME_TAKEN,
                        "Node " + Messages.quote(name) + " has two states named " + Messages.quote(state) + ".");
            }
        }
    }

    /** Returns a variable with those states. */
    public static Variable of(String name, String... states) {
        return new Variable(name, List.of(states));
    }

    /** Returns the number of states. */
    public int size() {
        return states.size();
    }

    /**
     * Returns the position of a state.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}
     */
    public int indexOf(String state) {
        int index = states.indexOf(state);
        if (index < 0) {
            throw Messages.notFound("Node " + Messages.quote(name), "state", state, states);
        }
        return index;
    }
}
