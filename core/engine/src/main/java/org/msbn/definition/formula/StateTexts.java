package org.msbn.definition.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.network.cases.NameIndex;

/** Finds the texts of a formula that stand for states: those compared with a node, and those that are the result. */
final class StateTexts {
    static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");

    /** A text, and the parent whose state it names; empty for the formula's own node. */
    record Use(Syntax.Text text, Optional<String> parent) {}

    private final List<Use> uses = new ArrayList<>();

    private StateTexts() {}

    static List<Use> of(Syntax formula) {
        StateTexts finder = new StateTexts();
        finder.collect(formula, Optional.empty());
        formula.forEach(part -> {
            if (part instanceof Syntax.Chain chain
                    && COMPARISONS.contains(chain.operators().get(0))) {
                finder.compare(chain.parts().get(0), chain.parts().get(1));
            } else if (isCall(part, "SWITCH")) {
                for (int i = 1; i + 1 < part.parts().size(); i += 2) {
                    finder.compare(part.parts().get(0), part.parts().get(i));
                }
            }
        });
        return finder.uses;
    }

    /** Returns the state that a text names as a cell would, or a negative number. */
    static int find(List<String> states, String text) {
        int exact = states.indexOf(text);
        return exact >= 0 ? exact : new NameIndex(states).findState(text);
    }

    static boolean isCall(Syntax syntax, String function) {
        return syntax instanceof Syntax.Call call && call.function().equalsIgnoreCase(function);
    }

    private void compare(Syntax left, Syntax right) {
        collectFor(left, right);
        collectFor(right, left);
    }

    private void collectFor(Syntax node, Syntax other) {
        if (node instanceof Syntax.Name name) {
            collect(other, Optional.of(name.node()));
        } else if (isCall(node, "SELF")) {
            collect(other, Optional.empty());
        }
    }

    private void collect(Syntax syntax, Optional<String> parent) {
        if (syntax instanceof Syntax.Text text) {
            uses.add(new Use(text, parent));
        } else if (syntax instanceof Syntax.Call call) {
            IntStream.range(0, call.parts().size())
                    .filter(argument -> isBranch(call, argument))
                    .forEach(argument -> collect(call.parts().get(argument), parent));
        }
    }

    /** Tells whether an argument is one of those that the function chooses its result from. */
    static boolean isBranch(Syntax.Call call, int argument) {
        return switch (call.function().toUpperCase(Locale.ROOT)) {
            case "IF", "CHOOSE" -> argument > 0;
            case "IFS" -> argument % 2 == 1;
            case "SWITCH" ->
                argument > 0 && (argument % 2 == 0 || argument == call.parts().size() - 1);
            case "DISCRETE" -> argument % 2 == 0;
            case "IFERROR" -> true;
            default -> false;
        };
    }
}
