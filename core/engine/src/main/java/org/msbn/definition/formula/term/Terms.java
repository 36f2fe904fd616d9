package org.msbn.definition.formula.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Laws;
import org.msbn.definition.formula.law.Undefined;
import org.msbn.definition.formula.syntax.Span;

/** Makes the terms that need all their parts. */
public final class Terms {
    private Terms() {}

    private static final class Plain extends Term {
        private final Function<Evaluation, Law> source;

        Plain(Span span, boolean gradual, Function<Evaluation, Law> source) {
            super(span, List.of(), gradual);
            this.source = source;
        }

        @Override
        Law compute(Evaluation evaluation) {
            return source.apply(evaluation);
        }
    }

    /** Returns a fixed number. */
    public static Term constant(Span span, double value) {
        Law law = Law.point(value);
        return new Plain(span, false, evaluation -> law);
    }

    /** Returns a number for each state of an input. */
    public static Term byState(Span span, int input, double[] numbers) {
        Law[] laws = Arrays.stream(numbers).mapToObj(Law::point).toArray(Law[]::new);
        Term term = new Plain(span, false, evaluation -> laws[evaluation.states[input]]);
        term.reads.set(input);
        return term;
    }

    /** Returns the number of an input that has intervals or is continuous. */
    public static Term number(Span span, int input) {
        Term term = new Plain(span, true, evaluation -> Laws.uniform(evaluation.low[input], evaluation.high[input]));
        term.inputs.set(input);
        term.reads.set(input);
        return term;
    }

    /** Returns a function of the arguments. */
    public static Term apply(Span span, Operation operation, List<Term> arguments) {
        return new Term(span, arguments, operation.isGradual() && Term.anyGradual(arguments)) {
            @Override
            Law compute(Evaluation evaluation) {
                return combine(evaluation, laws -> traced(evaluation, operation, laws));
            }
        };
    }

    /** Returns operands joined from the left, by one function of two arguments between each two. */
    public static Term fold(Span span, List<Operation> operations, List<Term> operands) {
        boolean gradual = operations.stream().allMatch(Operation::isGradual) && Term.anyGradual(operands);
        return new Term(span, operands, gradual) {
            @Override
            Law compute(Evaluation evaluation) {
                return combine(evaluation, laws -> {
                    Law result = laws[0];
                    for (int i = 1; i < laws.length; i++) {
                        result = traced(evaluation, operations.get(i - 1), result, laws[i]);
                    }
                    return result;
                });
            }
        };
    }

    private static Law traced(Evaluation evaluation, Operation operation, Law... arguments) {
        boolean decides =
                operation.shape() == Operation.Shape.TRUTH || operation.name().equals("ABS");
        if (decides && arguments.length > 0 && arguments[0].isPoint() && arguments[arguments.length - 1].isPoint()) {
            double border = arguments.length == 2 ? arguments[1].value(0) : 0;
            evaluation.trace = 31 * evaluation.trace + 2 + Arithmetic.compare(arguments[0].value(0), border);
        }
        return Algebra.apply(evaluation, operation, arguments);
    }

    /** Returns a term whose law is made from another's, and has only point masses. */
    public static Term recoded(Span span, Term term, UnaryOperator<Law> recoding) {
        return new Term(span, List.of(term), false) {
            @Override
            Law compute(Evaluation evaluation) {
                return recoding.apply(term.law(evaluation));
            }
        };
    }

    /** Returns a draw. */
    public static Term draw(Span span, Draw draw, List<Term> parameters) {
        return new Drawn(span, draw, parameters, (evaluation, laws) -> Algebra.draw(evaluation, draw, laws));
    }

    /** Returns a draw that is cut to a range for each value of its parameters. */
    public static Term truncatedDraw(Span span, Draw draw, List<Term> parameters, Term low, Term high) {
        List<Term> arguments = new ArrayList<>(parameters);
        arguments.addAll(List.of(low, high));
        int count = parameters.size();
        Function<double[], Law> cut =
                x -> Draw.truncated(draw.law(Arrays.copyOf(x, count)), x[count], x[count + 1], false);
        boolean gradual = draw.yields() == Draw.Yield.MEASURE;
        return new Drawn(span, draw, arguments, (evaluation, laws) -> Algebra.over(evaluation, laws, cut, gradual));
    }

    private static final class Drawn extends Term {
        private final BiFunction<Evaluation, Law[], Law> distribution;

        Drawn(Span span, Draw draw, List<Term> arguments, BiFunction<Evaluation, Law[], Law> distribution) {
            super(span, arguments, draw.yields() == Draw.Yield.MEASURE);
            this.distribution = distribution;
        }

        @Override
        public boolean isRandom() {
            return true;
        }

        @Override
        Law compute(Evaluation evaluation) {
            return evaluation.drawn(this, combine(evaluation, laws -> distribution.apply(evaluation, laws)));
        }
    }

    /** Returns any term, cut to a range for each value of the inputs. */
    public static Term truncated(Span span, Term term, Term low, Term high) {
        return new OfLaw(span, List.of(term, low, high), term.gradual, true) {
            @Override
            Law result(Law law, double[] bounds) {
                return Draw.truncated(law, bounds[0], bounds[1], false);
            }
        };
    }

    /** Returns a term's point mass at x, or else its density there. */
    public static Term density(Span span, Term term, Term x) {
        return new OfLaw(span, List.of(term, x), true, false) {
            @Override
            Law result(Law law, double[] at) {
                double mass = law.massAt(at[0]);
                return Law.point(mass > 0 ? mass : Math.min(Double.MAX_VALUE, law.density(at[0])));
            }
        };
    }

    /** Returns the probability that a term is at most x. */
    public static Term cumulative(Span span, Term term, Term x) {
        return new OfLaw(span, List.of(term, x), true, false) {
            @Override
            Law result(Law law, double[] at) {
                return Law.point(law.atMost(at[0]));
            }
        };
    }

    /** A function of the whole law that its first part has for fixed inputs, and of the values of the others. */
    private abstract static class OfLaw extends Term {
        private final boolean isDraw;

        OfLaw(Span span, List<Term> parts, boolean gradual, boolean isDraw) {
            super(span, parts, gradual);
            this.isDraw = isDraw;
        }

        abstract Law result(Law law, double[] others);

        @Override
        public boolean isRandom() {
            return isDraw || parts.stream().skip(1).anyMatch(Term::isRandom);
        }

        @Override
        final Law compute(Evaluation evaluation) {
            int input = rangedInput(evaluation);
            if (input != NO_INPUT) {
                return overInput(evaluation, input);
            }
            Law law = evaluation.manageable(evaluation.whole(parts.get(0)));
            Law[] others = new Law[parts.size() - 1];
            Arrays.setAll(others, i -> parts.get(i + 1).law(evaluation));
            Law result = Algebra.over(evaluation, others, values -> result(law, values), gradual);
            return isDraw ? evaluation.drawn(this, result) : result;
        }
    }

    /** Returns a term without draws where it has a value, and another elsewhere. */
    public static Term orElse(Span span, Term term, Term otherwise) {
        return new Term(span, List.of(term, otherwise), term.gradual || otherwise.gradual) {
            @Override
            Law compute(Evaluation evaluation) {
                int input = term.rangedInput(evaluation);
                if (input != NO_INPUT) {
                    return overInput(evaluation, input);
                }
                try {
                    return term.law(evaluation);
                } catch (Undefined problem) {
                    evaluation.trace++;
                    return otherwise.law(evaluation);
                }
            }
        };
    }

    /** Returns a term that never has a value. */
    public static Term undefined(Span span, String problem) {
        return new Plain(span, false, evaluation -> {
            throw new Undefined(problem);
        });
    }
}
