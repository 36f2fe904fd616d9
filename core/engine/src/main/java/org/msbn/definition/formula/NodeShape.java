package org.msbn.definition.formula;

import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;
import org.msbn.network.Scale;

/** All that a formula knows of its node or of a parent. A node without states is continuous. Immutable. */
public record NodeShape(String name, List<String> states, Scale scale) {
    /** Checks that the scale fits, and copies the states. */
    public NodeShape {
        states = List.copyOf(states);
        if (!states.isEmpty() && scale.kind() != Scale.Kind.NONE && scale.size() != states.size()) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "Node " + Messages.quote(name) + " has " + Messages.counted(states.size(), "state")
                            + ", but numbers for " + scale.size() + ".");
        }
    }

    /** Returns a node that is a number and has no states. */
    public static NodeShape continuous(String name) {
        return new NodeShape(name, List.of(), Scale.NONE);
    }

    /** Tells whether it has no states. */
    public boolean isContinuous() {
        return states.isEmpty();
    }
}
