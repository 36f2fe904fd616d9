package org.msbn.definition.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.msbn.definition.formula.syntax.Span;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.definition.formula.term.Choice;
import org.msbn.definition.formula.term.Draw;
import org.msbn.definition.formula.term.Operation;
import org.msbn.definition.formula.term.Operations;
import org.msbn.definition.formula.term.Term;
import org.msbn.definition.formula.term.Terms;
import org.msbn.internal.Messages;
import org.msbn.network.Scale;

/** Turns syntax that stands for a number into a term. {@link StateBinder} does so for states and texts. */
final class Binder {
    private final Inputs inputs;
    private final StateBinder states;

    Binder(Inputs inputs) {
        this.inputs = inputs;
        this.states = new StateBinder(this, inputs);
    }

    /** Returns the term for the state of the formula's own node that the syntax picks. */
    Term result(Syntax syntax) {
        return states.state(syntax, inputs.own());
    }

    Term number(Syntax syntax) {
        Span span = syntax.span();
        int input = inputs.of(syntax);
        if (input != Inputs.NONE) {
            return numberOf(input, syntax);
        }
        if (syntax instanceof Syntax.Numeral numeral) {
            return Terms.constant(span, numeral.value());
        }
        if (syntax instanceof Syntax.Unary unary) {
            Term operand = number(unary.operand());
            return switch (unary.operator()) {
                case "-" -> withConstant("*", operand, -1, span);
                case "%" -> withConstant("/", operand, 100, span);
                default -> operand;
            };
        }
        if (syntax instanceof Syntax.Call call) {
            return Choices.isChoice(call) ? choice(call, this::number) : call(call);
        }
        if (syntax instanceof Syntax.Chain chain && !StateBinder.isText(chain)) {
            return chain(chain);
        }
        throw inputs.error(syntax, "A number is needed here, and this is a text.");
    }

    /** Returns the term that is 1 where the syntax is true, and else 0. */
    Term truth(Syntax syntax) {
        int input = inputs.withStates(syntax);
        if (input != Inputs.NONE && inputs.get(input).isTruth()) {
            return truthOf(input, syntax);
        }
        Term number = number(syntax);
        return StateBinder.isComparison(syntax)
                ? number
                : Terms.apply(syntax.span(), Operations.IS_TRUE, List.of(number));
    }

    private Term truthOf(int input, Syntax at) {
        double[] truths = new double[2];
        truths[inputs.get(input).whenTrue] = 1;
        return Terms.byState(at.span(), input, truths);
    }

    private Term numberOf(int input, Syntax at) {
        States node = inputs.get(input);
        if (node.hasRanges()) {
            inputs.noteNumberOf(input);
            return Terms.number(at.span(), input);
        }
        if (node.scale.kind() == Scale.Kind.VALUES) {
            return Terms.byState(at.span(), input, node.scale.numbers());
        }
        if (node.isTruth()) {
            return truthOf(input, at);
        }
        throw inputs.error(
                at,
                node.subject()
                        + " is no number, since it has neither intervals nor values. Compare it with a state, such as "
                        + Messages.quote(node.node.states().get(0)) + ", or take its LEVEL or POSITION.");
    }

    private Term chain(Syntax.Chain chain) {
        List<Operation> operations =
                chain.operators().stream().map(Operations::named).toList();
        if (!StateBinder.isComparison(chain)) {
            return Terms.fold(chain.span(), operations, numbers(chain.parts()));
        }
        boolean ordered = !List.of("=", "<>").contains(chain.operators().get(0));
        List<Term> operands = new ArrayList<>(states.comparable(chain.parts().subList(0, 2), ordered));
        operands.addAll(numbers(chain.parts().subList(2, chain.parts().size())));
        return Terms.fold(chain.span(), operations, operands);
    }

    private List<Term> numbers(List<Syntax> parts) {
        return each(parts, this::number);
    }

    /** A plain loop, since a stream would cost a dozen frames of the stack at each level of nesting. */
    static List<Term> each(List<Syntax> parts, Function<Syntax, Term> binding) {
        List<Term> terms = new ArrayList<>();
        for (Syntax part : parts) {
            terms.add(binding.apply(part));
        }
        return terms;
    }

    private Term call(Syntax.Call call) {
        String name = Functions.nameOf(call);
        Span span = call.span();
        List<Syntax> parts = call.parts();
        return switch (name) {
            case "SUM" -> folded("+", numbers(parts), span);
            case "PRODUCT" -> folded("*", numbers(parts), span);
            case "AVERAGE" -> withConstant("/", folded("+", numbers(parts), span), parts.size(), span);
            case "SUMSQ" -> folded("+", each(parts, part -> withConstant("^", number(part), 2, span)), span);
            case "MIN", "MAX" -> folded(name, numbers(parts), span);
            case "AND", "OR", "XOR" -> folded(name, each(parts, this::truth), span);
            case "NOT" -> Terms.apply(span, Operations.named(name), each(parts, this::truth));
            case "LEVEL", "POSITION" -> place(call);
            case "DENSITY" -> Terms.density(span, number(parts.get(0)), number(parts.get(1)));
            case "CUMULATIVE" -> Terms.cumulative(span, number(parts.get(0)), number(parts.get(1)));
            case "TRUNCATE" -> truncated(call);
            case "STATE" -> throw inputs.error(call, "A number is needed here, and this is a state.");
            case "WEIGHT" -> throw inputs.error(call, "WEIGHT must be the whole formula of a node that has states.");
            default -> {
                Draw draw = Draw.ALL.get(name);
                yield draw == null
                        ? Terms.apply(span, Operations.named(name), numbers(parts))
                        : Terms.draw(span, draw, parameters(call));
            }
        };
    }

    private static Term folded(String operator, List<Term> operands, Span span) {
        return Terms.fold(span, Collections.nCopies(operands.size() - 1, Operations.named(operator)), operands);
    }

    static Term withConstant(String operator, Term left, double right, Span span) {
        return Terms.apply(span, Operations.named(operator), List.of(left, Terms.constant(span, right)));
    }

    private List<Term> parameters(Syntax draw) {
        boolean hasConditions = Functions.nameOf(draw).startsWith("NOISY");
        List<Term> terms = new ArrayList<>();
        for (Syntax part : draw.parts()) {
            terms.add(hasConditions && terms.size() % 2 == 1 ? truth(part) : number(part));
        }
        return terms;
    }

    private Term place(Syntax.Call call) {
        int input = inputs.withStates(call.parts().get(0));
        if (input == Inputs.NONE) {
            throw inputs.error(call, Functions.nameOf(call) + " takes the name of a node that has states.");
        }
        int size = inputs.get(input).size();
        boolean level = StateTexts.isCall(call, "LEVEL");
        return Terms.byState(
                call.span(),
                input,
                IntStream.range(0, size)
                        .mapToDouble(k -> level ? (k + 0.5) / size : k)
                        .toArray());
    }

    private Term truncated(Syntax.Call call) {
        Syntax whole = call.parts().get(0);
        Term low = number(call.parts().get(1));
        Term high = call.parts().size() > 2
                ? number(call.parts().get(2))
                : Terms.constant(call.span(), Double.POSITIVE_INFINITY);
        Draw draw = Draw.ALL.get(Functions.nameOf(whole));
        return draw == null
                ? Terms.truncated(call.span(), number(whole), low, high)
                : Terms.truncatedDraw(call.span(), draw, parameters(whole), low, high);
    }

    /** Returns a function that chooses, with its branches bound as the caller needs them. */
    Term choice(Syntax.Call call, Function<Syntax, Term> binding) {
        Span span = call.span();
        List<Syntax> deciders = Choices.deciders(call);
        List<Term> branches = each(Choices.branches(call), binding);
        return switch (Functions.nameOf(call)) {
            case "IF", "IFS" -> {
                if (branches.size() == deciders.size()) {
                    branches.add(Terms.undefined(span, "No condition of IFS holds."));
                }
                yield Choice.byConditions(span, each(deciders, this::truth), branches);
            }
            case "SWITCH" -> {
                if (branches.size() < deciders.size()) {
                    branches.add(Terms.undefined(span, "No case of SWITCH fits, and it has no default."));
                }
                yield Choice.byPosition(
                        span, Terms.apply(span, Operations.MATCH, states.comparable(deciders, false)), branches);
            }
            case "CHOOSE" -> {
                branches.add(Terms.undefined(span, "The index of CHOOSE must be from 1 to " + branches.size() + "."));
                yield Choice.byPosition(span, withConstant("-", whole(deciders.get(0)), 1, span), branches);
            }
            case "DISCRETE" -> Choice.byPosition(span, Terms.draw(span, Draw.POSITION, numbers(deciders)), branches);
            default -> {
                if (branches.get(0).isRandom()) {
                    throw inputs.error(call, "The first argument of IFERROR cannot have a draw.");
                }
                yield Terms.orElse(span, branches.get(0), branches.get(1));
            }
        };
    }

    /** Returns a number without its fraction. */
    Term whole(Syntax syntax) {
        return Terms.apply(syntax.span(), Operations.named("INT"), List.of(number(syntax)));
    }
}
