package org.msbn.definition.formula;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.internal.Messages;

/** The nodes that a formula can read, by position: its parents, and then its own node. Binding notes which it does read. */
final class Inputs {
    static final int NONE = -1;

    private final String text;
    private final List<States> nodes = new ArrayList<>();
    private final Map<String, Integer> positions = new HashMap<>();
    private final BitSet named = new BitSet();
    private final BitSet readAsNumbers = new BitSet();

    Inputs(String text, NodeShape own, List<NodeShape> parents) {
        this.text = text;
        for (NodeShape parent : parents) {
            positions.putIfAbsent(parent.name(), nodes.size());
            nodes.add(new States(parent));
        }
        nodes.add(new States(own));
    }

    /** Returns the number of parents, which is the position of the node itself. */
    int self() {
        return nodes.size() - 1;
    }

    States own() {
        return get(self());
    }

    States get(int input) {
        return nodes.get(input);
    }

    /** Returns the input that is a name or {@code SELF()}, and {@link #NONE} for other syntax. */
    int of(Syntax syntax) {
        if (!(syntax instanceof Syntax.Name name)) {
            return StateTexts.isCall(syntax, "SELF") ? self() : NONE;
        }
        Integer input = positions.get(name.node());
        if (input == null) {
            List<String> parents = nodes.subList(0, self()).stream()
                    .map(parent -> parent.node.name())
                    .toList();
            throw name.span()
                    .error(ErrorCode.NOT_FOUND, text, Messages.noSuch(own().subject(), "parent", name.node(), parents));
        }
        named.set(input);
        return input;
    }

    /** Returns the input that syntax is, if that has states; else {@link #NONE}. */
    int withStates(Syntax syntax) {
        int input = of(syntax);
        return input == NONE || get(input).node.isContinuous() ? NONE : input;
    }

    void noteNumberOf(int input) {
        readAsNumbers.set(input);
    }

    boolean isNamed(int input) {
        return named.get(input);
    }

    boolean isReadAsNumber(int input) {
        return readAsNumbers.get(input);
    }

    MsbnException error(Syntax at, String problem) {
        return at.span().error(text, problem);
    }

    MsbnException noSuchState(Syntax at, States states, String asked) {
        return at.span()
                .error(
                        ErrorCode.NOT_FOUND,
                        text,
                        Messages.noSuch(states.subject(), "state", asked, states.node.states()));
    }
}
