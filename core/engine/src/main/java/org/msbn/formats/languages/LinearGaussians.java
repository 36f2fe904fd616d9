package org.msbn.formats.languages;

import static org.msbn.formats.languages.Draws.functionOf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.definition.formula.BoundFormula;
import org.msbn.definition.formula.Formula;
import org.msbn.definition.formula.NodeShape;
import org.msbn.definition.formula.Outcome;
import org.msbn.definition.formula.syntax.Printer;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.formats.internal.Tables;
import org.msbn.internal.Run;
import org.msbn.network.Scale;
import org.msbn.network.Table;

/**
 * Writes a continuous node for Hugin. For each combination of the discrete parents' states its formula must come to a
 * weighted sum of the continuous parents, plus normal noise.
 */
public final class LinearGaussians {
    /** Hides the last bit that squaring a deviation costs. */
    private static final MathContext VARIANCE_DIGITS = new MathContext(15);

    /** A constant, a weight for each continuous parent, and the variance of the noise. */
    private static final class Linear {
        final double[] weights;
        double constant;
        double variance;

        Linear(int parents, double constant) {
            weights = new double[parents];
            this.constant = constant;
        }

        Linear plus(double factor, Linear other) {
            constant += factor * other.constant;
            variance += factor * factor * other.variance;
            for (int i = 0; i < weights.length; i++) {
                weights[i] += factor * other.weights[i];
            }
            return this;
        }

        Linear times(double factor) {
            return new Linear(weights.length, 0).plus(factor, this);
        }

        boolean isConstant() {
            return variance == 0 && IntStream.range(0, weights.length).allMatch(i -> weights[i] == 0);
        }
    }

    private final List<WrittenNode> continuous;
    private final List<NodeShape> discrete;
    private final int[] states;
    private final Map<Syntax, BoundFormula> bound = new HashMap<>();

    private LinearGaussians(List<WrittenNode> parents) {
        continuous = parents.stream().filter(WrittenNode::isContinuous).toList();
        discrete = parents.stream()
                .filter(parent -> !parent.isContinuous())
                .map(WrittenNode::shape)
                .toList();
        states = new int[discrete.size()];
    }

    /** Returns the lines of {@code data}: {@code normal (mean, variance)} for each combination, within its brackets. */
    public static List<String> data(Formula formula, List<WrittenNode> parents) {
        LinearGaussians writer = new LinearGaussians(parents);
        int[] sizes = writer.discrete.stream()
                .mapToInt(parent -> parent.states().size())
                .toArray();
        Limit.FORMULA_LENGTH.check(Table.combinations(sizes), () -> "The list of normal distributions");
        List<String> lines = new ArrayList<>();
        do {
            Run.current().check();
            int opening = 0;
            while (opening < sizes.length && writer.states[sizes.length - 1 - opening] == 0) {
                opening++;
            }
            int closing = 0;
            for (int i = sizes.length - 1; i >= 0 && writer.states[i] == sizes[i] - 1; i--) {
                closing++;
            }
            lines.add(" ".repeat(sizes.length - opening)
                    + "(".repeat(opening)
                    + writer.text(writer.linear(formula.syntax()))
                    + ")".repeat(closing));
        } while (Tables.advance(writer.states, sizes));
        return lines;
    }

    private String text(Linear normal) {
        StringBuilder mean = new StringBuilder(Printer.number(finite(normal.constant)));
        for (int i = 0; i < continuous.size(); i++) {
            double weight = finite(normal.weights[i]);
            if (weight != 0) {
                mean.append(weight < 0 ? " - " : " + ").append(Printer.number(Math.abs(weight)));
                mean.append(" * ").append(continuous.get(i).name());
            }
        }
        double variance =
                new BigDecimal(finite(normal.variance)).round(VARIANCE_DIGITS).doubleValue();
        return "normal (" + mean + ", " + Printer.number(variance) + ")";
    }

    private static double finite(double number) {
        if (!Double.isFinite(number)) {
            throw notLinear();
        }
        return number;
    }

    private Linear linear(Syntax given) {
        if (!isRandom(given)) {
            return new Linear(continuous.size(), constant(given));
        }
        Syntax part = Rewrites.arithmetic(given);
        Optional<List<Syntax>> cases = Rewrites.cases(part);
        if (cases.isPresent()) {
            return linear(chosen(cases.get()));
        } else if (continuousIndex(part) >= 0) {
            Linear parent = new Linear(continuous.size(), 0);
            parent.weights[continuousIndex(part)] = 1;
            return parent;
        } else if (part instanceof Syntax.Unary unary) {
            double factor =
                    unary.operator().equals("%") ? 0.01 : unary.operator().equals("-") ? -1 : 1;
            return linear(unary.operand()).times(factor);
        } else if (part instanceof Syntax.Chain chain) {
            return chain.fold(this::linear, LinearGaussians::operate);
        } else if (!functionOf(part).equals("NORMAL")) {
            throw notLinear();
        }
        Linear normal = linear(part.parts().get(0));
        double deviation = constant(part.parts().get(1));
        normal.variance += deviation >= 0 ? deviation * deviation : Double.NaN;
        return normal;
    }

    private Syntax chosen(List<Syntax> cases) {
        for (int i = 0; i + 1 < cases.size(); i += 2) {
            if (constant(Syntax.call("IF", cases.get(i), Syntax.number(1), Syntax.number(0))) != 0) {
                return cases.get(i + 1);
            }
        }
        return cases.get(cases.size() - 1);
    }

    private static Linear operate(String operator, Linear left, Linear right) {
        if (operator.equals("+") || operator.equals("-")) {
            return left.plus(operator.equals("+") ? 1 : -1, right);
        } else if (operator.equals("*") && (left.isConstant() || right.isConstant())) {
            return left.isConstant() ? right.times(left.constant) : left.times(right.constant);
        } else if (operator.equals("/") && right.isConstant()) {
            return left.times(1 / right.constant);
        }
        throw notLinear();
    }

    private int continuousIndex(Syntax part) {
        return IntStream.range(0, part instanceof Syntax.Name ? continuous.size() : 0)
                .filter(i -> continuous.get(i).shape().name().equals(((Syntax.Name) part).node()))
                .findFirst()
                .orElse(-1);
    }

    private boolean isRandom(Syntax part) {
        return continuousIndex(part) >= 0
                || functionOf(part).equals("NORMAL")
                || part.parts().stream().anyMatch(this::isRandom);
    }

    /** Returns the one number that a part is in the present states. */
    private double constant(Syntax part) {
        if (part instanceof Syntax.Numeral numeral) {
            return numeral.value();
        } else if (isRandom(part)) {
            throw notLinear();
        }
        double[] low = new double[states.length];
        double[] high = new double[states.length];
        for (int i = 0; i < states.length; i++) {
            Scale scale = discrete.get(i).scale();
            if (scale.kind() != Scale.Kind.NONE) {
                low[i] = scale.low(states[i]);
                high[i] = scale.high(states[i]);
            }
        }
        Outcome outcome = bound.computeIfAbsent(
                        part, first -> Formula.of(part).bind(NodeShape.continuous(""), discrete))
                .given(states, low, high);
        double[] atoms = outcome.atoms();
        if (atoms.length != 1 || Math.abs(outcome.mass(atoms[0]) - 1) > 1e-12) {
            throw notLinear();
        }
        return atoms[0];
    }

    private static MsbnException notLinear() {
        return FormulaWriter.cannot("It is not a normal distribution around a weighted sum of its parents.");
    }
}
