package org.msbn.definition.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.network.cases.NameIndex;

/** Finds the texts of a formula that stand for states: those compared with a node, and those that are the result. */
final class StateTexts {
    /** A text, and the parent whose state it names; empty for the formula's own node. */
    record Use(Syntax.Text text, Optional<String> parent) {}

    private final List<Use> uses = new ArrayList<>();

    private StateTexts() {}

    static List<Use> of(Syntax formula) {
        StateTexts finder = new StateTexts();
        finder.collect(formula, Optional.empty());
        formula.forEach(part -> {
            if (StateBinder.isComparison(part)) {
                finder.compare(part.parts().get(0), part.parts().get(1));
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
        return Functions.nameOf(syntax).equals(function);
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
        }
        for (Syntax branch : Choices.branches(syntax)) {
            collect(branch, parent);
        }
    }
}
