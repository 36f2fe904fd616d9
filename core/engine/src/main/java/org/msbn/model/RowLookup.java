package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;
import org.msbn.network.Table;

/** Reads a node's table by an assignment of its parents. */
record RowLookup(Node node, Table table) {
    /** Returns the row's index, or -1. */
    int rowOf(Assignment given) {
        return parentStatesIn(given).map(table::rowOf).orElse(-1);
    }

    /** See {@link Dist#probability}. */
    double probability(@Nullable Assignment given, @Nullable Key stateKey) {
        Key state = stateKey == ForeignKey.NOTHING ? null : stateKey;
        if (given == null) {
            if (state == null) {
                throw new MsbnException(ErrorCode.STATE_MISSING, "Prob needs a state of " + node.mention() + ".");
            }
            if (node.parents.count() > 0) {
                throw new MsbnException(
                        ErrorCode.ASSIGNMENT_MISSING,
                        "Prob needs an assignment for the parents of " + node.mention() + "."
                                + node.parents.existing());
            }
            return table.distribution(new int[0])[node.states.indexOf(state)];
        }
        given.checkAlive();
        if (state != null && given.contains(node)) {
            throw new MsbnException(
                    ErrorCode.STATE_GIVEN_TWICE,
                    "Prob got a state of " + node.mention() + " both in the assignment and beside it.");
        }
        int[] parentStates =
                parentStatesIn(given).orElseThrow(() -> new MsbnException(ErrorCode.NOT_FOUND, whyNoRowFor(given)));
        int own = node.states.indexOf(state == null ? given.itemAt(given.indexOf(node)) : state);
        return table.distribution(parentStates)[own];
    }

    private Optional<int[]> parentStatesIn(Assignment given) {
        int[] parentStates = new int[table.parentCount()];
        for (int i = 0; i < parentStates.length; i++) {
            State state = given.stateOf(node.parents.keyAt(i));
            if (state == null) {
                return Optional.empty();
            }
            parentStates[i] = state.states.positionOf(state);
        }
        return given.model == node.model ? Optional.of(parentStates) : Optional.empty();
    }

    String whyNoRowFor(Assignment given) {
        String start = "The table of " + node.mention() + " has no row for the assignment " + quote(given.description())
                + ": ";
        if (given.model != node.model) {
            return start + "that belongs to " + given.model.mention() + ".";
        }
        List<String> missing = node.parents.list.stream()
                .filter(parent -> given.stateOf(parent) == null)
                .map(parent -> parent.name)
                .toList();
        return missing.isEmpty()
                ? start + "a causally independent table has rows for one abnormal parent at most. Prob takes any."
                : start + "it gives no state for " + Messages.list(missing) + ".";
    }
}
