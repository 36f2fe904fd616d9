package org.msbn.formats.languages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.formula.NodeShape;
import org.msbn.definition.formula.syntax.Span;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.internal.Messages;

/** Turns the tree of another program's formula into one of ours. It holds what the three languages share. */
abstract class FormulaReader {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "^");
    private static final Map<String, String> COMPARISONS =
            Map.of("=", "=", "==", "=", "<>", "<>", "!=", "<>", "<", "<", "<=", "<=", ">", ">", ">=", ">=");
    private static final Map<String, String> JUNCTIONS = Map.of("&&", "AND", "||", "OR");
    /** Other operators than those of arithmetic nest when they follow each other, and a deep tree costs stack. */
    private static final int MOST_NESTED_OPERATORS = 20;

    final Family family;

    private final Phrases phrases;
    private final String text;

    FormulaReader(Family family, Phrases phrases, String text) {
        this.family = family;
        this.phrases = phrases;
        this.text = text;
    }

    /** Translates a name, which may be a state of the subject. */
    abstract Syntax name(Syntax.Name name, @Nullable NodeShape subject);

    /** Returns the node that this part is, if it is just a node. */
    Optional<NodeShape> nodeOf(Syntax part) {
        return part instanceof Syntax.Name name ? family.parent(name.name()) : Optional.empty();
    }

    /** Returns our reference to a node. */
    Syntax reference(NodeShape node) {
        return Syntax.name(node.name());
    }

    /** Returns the state of a node that this part names, if it does. */
    OptionalInt stateOf(Syntax part, NodeShape node) {
        int state = part instanceof Syntax.Text name ? node.states().indexOf(name.value()) : -1;
        return state < 0 ? OptionalInt.empty() : OptionalInt.of(state);
    }

    final Syntax value(Syntax part) {
        return value(part, null);
    }

    /** Translates a part. The subject is the node whose state it may give: the one that it defines or is compared with. */
    final Syntax value(Syntax part, @Nullable NodeShape subject) {
        if (part instanceof Syntax.Name name) {
            return name(name, subject);
        } else if (part instanceof Syntax.Call call) {
            return call(call, subject);
        } else if (part instanceof Syntax.Unary unary) {
            return unary(unary, subject);
        }
        return part instanceof Syntax.Chain chain ? chain(chain) : part;
    }

    final List<Syntax> values(List<Syntax> parts) {
        return parts.stream().map(this::value).toList();
    }

    Syntax call(Syntax.Call call, @Nullable NodeShape subject) {
        return say(phrases, call.function(), values(call.parts()), call);
    }

    /** Translates a call whose result is one of its arguments after the first. */
    final Syntax choice(Syntax.Call call, @Nullable NodeShape subject) {
        List<Syntax> arguments = new ArrayList<>();
        call.parts().forEach(part -> arguments.add(value(part, arguments.isEmpty() ? null : subject)));
        return say(phrases, call.function(), arguments, call);
    }

    Syntax unary(Syntax.Unary unary, @Nullable NodeShape subject) {
        Syntax operand = value(unary.operand());
        return switch (unary.operator()) {
            case "+" -> operand;
            case "-" -> Syntax.unary("-", operand);
            default -> say(phrases, unary.operator(), List.of(operand), unary);
        };
    }

    private Syntax chain(Syntax.Chain chain) {
        List<Syntax> parts = chain.parts();
        String first = chain.operators().get(0);
        if (ARITHMETIC.containsAll(chain.operators())) {
            return new Syntax.Chain(values(parts), chain.operators(), Span.NONE);
        } else if (JUNCTIONS.containsKey(first)) {
            return Syntax.call(JUNCTIONS.get(first), values(parts));
        } else if (chain.operators().size() > MOST_NESTED_OPERATORS) {
            throw error(chain, "Too many operators follow each other.");
        }
        Syntax result = COMPARISONS.containsKey(first)
                ? compare(first, parts.get(0), parts.get(1))
                : operate(first, value(parts.get(0)), value(parts.get(1)), chain);
        for (int i = 2; i < parts.size(); i++) {
            result = operate(chain.operators().get(i - 1), result, value(parts.get(i)), chain);
        }
        return result;
    }

    private Syntax operate(String operator, Syntax left, Syntax right, Syntax place) {
        return ARITHMETIC.contains(operator) || COMPARISONS.containsKey(operator)
                ? Syntax.infix(COMPARISONS.getOrDefault(operator, operator), left, right)
                : say(phrases, operator, List.of(left, right), place);
    }

    /** Translates a comparison. A node is compared with one of its states by name, or for order by position. */
    final Syntax compare(String theirs, Syntax left, Syntax right) {
        String operator = COMPARISONS.getOrDefault(theirs, theirs);
        boolean byName = operator.equals("=") || operator.equals("<>");
        for (boolean nodeFirst : List.of(true, false)) {
            NodeShape node = nodeOf(nodeFirst ? left : right).orElse(null);
            OptionalInt state = node == null ? OptionalInt.empty() : stateOf(nodeFirst ? right : left, node);
            if (node != null && state.isPresent()) {
                Syntax ofNode = byName ? reference(node) : position(node);
                Syntax ofState = byName ? stateName(node, state.getAsInt()) : Syntax.number(state.getAsInt());
                return nodeFirst ? Syntax.infix(operator, ofNode, ofState) : Syntax.infix(operator, ofState, ofNode);
            }
        }
        return compareValues(operator, left, right);
    }

    /** Translates a comparison by one of our operators, in which neither side is a state of the other. */
    Syntax compareValues(String operator, Syntax left, Syntax right) {
        return Syntax.infix(
                operator,
                value(left, nodeOf(right).orElse(null)),
                value(right, nodeOf(left).orElse(null)));
    }

    final Syntax position(NodeShape node) {
        return Syntax.call("POSITION", reference(node));
    }

    static Syntax stateName(NodeShape node, int state) {
        return Syntax.text(node.states().get(state));
    }

    /** Returns what a book has for a function, with arguments that are translated already. */
    final Syntax say(Phrases book, String function, List<Syntax> arguments, Syntax place) {
        if (!book.knows(function)) {
            // Without its place, so that all the nodes that need the function share one warning.
            throw new MsbnException(ErrorCode.NOT_FOUND, "The function " + function + " is not supported.");
        }
        return book.find(function, arguments.size())
                .orElseThrow(() ->
                        error(place, function + " cannot take " + Messages.counted(arguments.size(), "argument") + "."))
                .with(arguments);
    }

    final MsbnException unknown(Syntax.Name name) {
        List<String> parents = family.parents().stream().map(NodeShape::name).toList();
        return error(name, Messages.noSuch("The node", "parent", name.name(), parents));
    }

    final MsbnException error(Syntax place, String problem) {
        return place.span().error(text, problem);
    }
}
