package org.msbn.tools.command;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.msbn.internal.Messages;
import org.msbn.network.Variable;

/** Notices learned states that are likelier a slip in the data. Any text may be a state, so this only warns. */
final class StrayStates {
    private static final Pattern NUMBER = Pattern.compile("[-+\u2212]?\\d[\\d.,]*");
    private static final Pattern DEBRIS = Pattern.compile("\\p{Cntrl}|[.,;]$");
    private static final int FEWEST_NUMBERS = 3;

    private StrayStates() {}

    /** Returns a sentence about the node, if one of its states stands out. */
    static Optional<String> in(Variable node) {
        String subject = "Node " + Messages.quote(node.name()) + " has the ";
        Map<String, String> byCleanText = new HashMap<>();
        for (String state : node.states()) {
            String twin = byCleanText.put(DEBRIS.matcher(state).replaceAll(""), state);
            if (twin != null) {
                return Optional.of(subject + "states " + Messages.quote(twin) + " and " + Messages.quote(state)
                        + ". Are they one?");
            }
        }
        List<String> words = node.states().stream()
                .filter(NUMBER.asMatchPredicate().negate())
                .toList();
        return words.size() == 1 && node.size() > FEWEST_NUMBERS
                ? Optional.of(
                        subject + "state " + Messages.quote(words.get(0)) + " among numbers. Is it a unit or a remark?")
                : Optional.empty();
    }
}
