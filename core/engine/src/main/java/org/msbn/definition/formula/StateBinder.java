package org.msbn.definition.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.msbn.definition.formula.syntax.Span;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.definition.formula.term.Choice;
import org.msbn.definition.formula.term.Draw;
import org.msbn.definition.formula.term.Operation;
import org.msbn.definition.formula.term.Operations;
import org.msbn.definition.formula.term.Term;
import org.msbn.definition.formula.term.Terms;
import org.msbn.internal.Messages;
import org.msbn.network.Cells;
import org.msbn.network.Scale;

/** Turns syntax that stands for a state or a text into a term that gives its position. No text is left to evaluate. */
final class StateBinder {
    private static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");
    private static final int MOST_JOINED_TEXTS = 1000;
    private static final int LONGEST_JOINED_TEXT = 1000;

    private final Binder numbers;
    private final Inputs inputs;

    StateBinder(Binder numbers, Inputs inputs) {
        this.numbers = numbers;
        this.inputs = inputs;
    }

    static boolean isComparison(Syntax syntax) {
        return syntax instanceof Syntax.Chain chain
                && COMPARISONS.contains(chain.operators().get(0));
    }

    static boolean isText(Syntax syntax) {
        return syntax instanceof Syntax.Text
                || (syntax instanceof Syntax.Chain chain
                        && chain.operators().get(0).equals("&"));
    }

    /** Tells whether the syntax, or any branch that it may choose, passes a test. */
    private static boolean mayBe(Syntax syntax, Predicate<Syntax> test) {
        for (Syntax branch : Choices.branches(syntax)) {
            if (mayBe(branch, test)) {
                return true;
            }
        }
        return test.test(syntax);
    }

    private boolean isNoNumber(Syntax syntax) {
        int input = inputs.of(syntax);
        return isText(syntax)
                || StateTexts.isCall(syntax, "STATE")
                || (input != Inputs.NONE
                        && !inputs.get(input).isNumeric()
                        && !inputs.get(input).isTruth());
    }

    private boolean isTruth(Syntax syntax) {
        int input = inputs.of(syntax);
        Operation operation = Operations.all().get(Functions.nameOf(syntax));
        Draw draw = Draw.ALL.get(Functions.nameOf(syntax));
        return isComparison(syntax)
                || (input != Inputs.NONE
                        && inputs.get(input).isTruth()
                        && !inputs.get(input).isNumeric())
                || (operation != null && operation.shape() == Operation.Shape.TRUTH)
                || (draw != null && draw.yields() == Draw.Yield.TRUTH);
    }

    /** Returns the term for the position among those states that the syntax picks. */
    Term state(Syntax syntax, States states) {
        Span span = syntax.span();
        Predicate<Syntax> special = part -> isNoNumber(part)
                || isTruth(part)
                || StateTexts.isCall(part, "RANKED")
                || (inputs.withStates(part) != Inputs.NONE && !states.isNumeric());
        if (Choices.isChoice(syntax) && mayBe(syntax, special)) {
            return numbers.choice((Syntax.Call) syntax, branch -> state(branch, states));
        }
        if (syntax instanceof Syntax.Text text && states.find(text.value()) == Scale.OUTSIDE) {
            throw inputs.noSuchState(text, states, text.value());
        }
        if (StateTexts.isCall(syntax, "STATE")) {
            if (syntax.parts().get(0) instanceof Syntax.Numeral position && position.value() >= states.size()) {
                throw inputs.error(syntax, states.subject() + " has the positions 0 to " + (states.size() - 1) + ".");
            }
            return numbers.whole(syntax.parts().get(0));
        }
        if (isTruth(syntax) && states.takesTruths()) {
            return Choice.byPosition(
                    span,
                    numbers.number(syntax),
                    List.of(Terms.constant(span, states.whenFalse), Terms.constant(span, states.whenTrue)));
        }
        int input = inputs.withStates(syntax);
        if (isNoNumber(syntax) || (input != Inputs.NONE && !states.isNumeric())) {
            return byName(syntax, states);
        }
        Term number = numbers.number(syntax);
        if (StateTexts.isCall(syntax, "RANKED")) {
            return Terms.recoded(span, number, states.evenPicker());
        }
        if (!states.takesNumbers()) {
            throw inputs.error(syntax, unpicked(syntax, states));
        }
        return Terms.recoded(span, number, states.picker());
    }

    private String unpicked(Syntax syntax, States states) {
        String example = Messages.quote(states.node.states().get(0));
        return isTruth(syntax)
                ? states.subject()
                        + " has no states such as Yes and No for TRUE and FALSE to pick. Name a state, as in IF(condition, "
                        + example + ", ...)."
                : states.subject()
                        + " has neither intervals nor values for a number to pick. Give it some, or name a state, such as "
                        + example + ".";
    }

    private Term byName(Syntax syntax, States states) {
        List<String> asked = new ArrayList<>();
        Term term = text(syntax, text -> {
            asked.add(text);
            return states.find(text);
        });
        if (asked.stream().allMatch(text -> states.find(text) == Scale.OUTSIDE)) {
            throw inputs.noSuchState(syntax, states, asked.get(0));
        }
        return term;
    }

    /** Returns terms on one footing for values that are compared with the first: as numbers, as states or as texts. */
    List<Term> comparable(List<Syntax> values, boolean ordered) {
        Syntax node =
                values.size() == 2 && inputs.withStates(values.get(0)) == Inputs.NONE ? values.get(1) : values.get(0);
        int input = inputs.withStates(node);
        boolean numeric = true;
        for (Syntax value : values) {
            boolean truthOfNode =
                    input != Inputs.NONE && !ordered && inputs.get(input).takesTruths() && isTruth(value);
            numeric &= !mayBe(value, this::isNoNumber)
                    && !(truthOfNode && inputs.get(input).isNumeric());
        }
        if (numeric) {
            return Binder.each(values, numbers::number);
        }
        if (input == Inputs.NONE) {
            return asTexts(values, ordered);
        }
        States states = inputs.get(input);
        return Binder.each(values, value -> {
            if (inputs.withStates(value) == input) {
                return Terms.byState(value.span(), input, states.positions());
            }
            if (ordered && !hasOrderOf(value, states)) {
                throw inputs.error(
                        value, states.subject() + " has only the order of its states, and this is none of them.");
            }
            return state(value, states);
        });
    }

    private boolean hasOrderOf(Syntax value, States states) {
        int input = inputs.withStates(value);
        return input == Inputs.NONE
                ? mayBe(value, this::isNoNumber)
                : inputs.get(input).node.states().stream().allMatch(name -> states.find(name) >= 0);
    }

    private List<Term> asTexts(List<Syntax> values, boolean ordered) {
        if (ordered) {
            throw inputs.error(values.get(0), "Texts have no order. Only the states of a node do.");
        }
        List<String> seen = new ArrayList<>();
        return Binder.each(values, value -> text(value, text -> positionIn(seen, text.toLowerCase(Locale.ROOT))));
    }

    private static int positionIn(List<String> texts, String text) {
        if (!texts.contains(text)) {
            texts.add(text);
        }
        return texts.indexOf(text);
    }

    /** Returns the term that gives the code of a text. Every text that the syntax can be is coded now. */
    private Term text(Syntax syntax, ToIntFunction<String> code) {
        Span span = syntax.span();
        int input = inputs.withStates(syntax);
        if (input != Inputs.NONE) {
            return Terms.byState(
                    span,
                    input,
                    inputs.get(input).node.states().stream()
                            .mapToDouble(code::applyAsInt)
                            .toArray());
        }
        if (syntax instanceof Syntax.Text text) {
            return Terms.constant(span, code.applyAsInt(text.value()));
        }
        if (syntax instanceof Syntax.Numeral numeral) {
            return Terms.constant(span, code.applyAsInt(Cells.text(numeral.value())));
        }
        if (Choices.isChoice(syntax)) {
            return numbers.choice((Syntax.Call) syntax, branch -> text(branch, code));
        }
        if (isText(syntax)) {
            return joined(syntax, code);
        }
        throw inputs.error(syntax, "A text or a node with states is needed here.");
    }

    /** Lists all the texts that {@code &} can make, and chooses among them by the codes of its operands. */
    private Term joined(Syntax chain, ToIntFunction<String> code) {
        Span span = chain.span();
        List<String> texts = List.of("");
        List<Term> operands = new ArrayList<>(List.of(Terms.constant(span, 0)));
        List<Operation> operations = new ArrayList<>();
        for (Syntax part : chain.parts()) {
            List<String> ends = new ArrayList<>();
            Term end = text(part, text -> positionIn(ends, text));
            operands.addAll(List.of(Terms.constant(span, ends.size()), end));
            operations.addAll(List.of(Operations.named("*"), Operations.named("+")));
            if ((long) texts.size() * ends.size() > MOST_JOINED_TEXTS) {
                throw inputs.error(part, "Joining can make at most " + MOST_JOINED_TEXTS + " different texts.");
            }
            texts = texts.stream()
                    .flatMap(start -> ends.stream().map(start::concat))
                    .toList();
            if (texts.stream().anyMatch(text -> text.length() > LONGEST_JOINED_TEXT)) {
                throw inputs.error(part, "A joined text can have at most " + LONGEST_JOINED_TEXT + " characters.");
            }
        }
        List<Term> codes = texts.stream()
                .map(text -> Terms.constant(span, code.applyAsInt(text)))
                .toList();
        return Choice.byPosition(span, Terms.fold(span, operations, operands), codes);
    }
}
