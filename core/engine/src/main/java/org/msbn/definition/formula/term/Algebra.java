package org.msbn.definition.formula.term;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Laws;
import org.msbn.definition.formula.law.Mixture;

/** Functions and draws whose arguments are independent random numbers. */
final class Algebra {
    private static final Operation PLUS = Operations.named("+");
    private static final int MOST_PAIRS_OF_POINTS = 4_000_000;

    private Algebra() {}

    /** Returns the law of a function. All random arguments but one are summed or integrated away. */
    static Law apply(Evaluation evaluation, Operation operation, Law... arguments) {
        double[] values = new double[arguments.length];
        int random = 0;
        int last = -1;
        int withPoints = -1;
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i].isPoint()) {
                values[i] = arguments[i].value(0);
            } else {
                random++;
                last = i;
                withPoints = arguments[i].pointCount() > 0 && withPoints < 0 ? i : withPoints;
            }
        }
        if (random == 0) {
            return Law.point(operation.apply(values));
        }
        if (operation.name().equals("WMEAN") && hasFixedWeights(arguments)) {
            return weightedMean(evaluation, arguments, values);
        }
        if (random == 1) {
            return Image.of(evaluation, operation, values, last, arguments[last]);
        }
        evaluation.spend(arguments.length);
        if (withPoints >= 0) {
            return sumOverPoints(evaluation, operation, arguments, withPoints);
        }
        Law closed = closedForm(operation, arguments);
        return closed != null ? closed : integrateNarrowest(evaluation, operation, arguments, values);
    }

    private static boolean hasFixedWeights(Law[] pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (!pairs[i].isPoint()) {
                return false;
            }
        }
        return true;
    }

    private static Law weightedMean(Evaluation evaluation, Law[] pairs, double[] values) {
        double total = Arithmetic.totalWeight(values);
        Law sum = Law.point(0);
        for (int i = 0; i < pairs.length; i += 2) {
            sum = apply(evaluation, PLUS, sum, pairs[i + 1].scaled(values[i], 0));
        }
        return apply(evaluation, Operations.named("/"), sum, Law.point(total));
    }

    private static Law sumOverPoints(Evaluation evaluation, Operation operation, Law[] given, int place) {
        Law number = given[place];
        Law[] arguments = given.clone();
        for (int i = 0; i < arguments.length; i++) {
            if (i != place && (long) number.pointCount() * arguments[i].pointCount() > MOST_PAIRS_OF_POINTS) {
                throw new Evaluation.TooEntangled();
            }
            arguments[i] = i == place ? number : evaluation.manageable(arguments[i]);
        }
        Mixture mixture = evaluation.sumOverPoints(
                number, x -> apply(evaluation, operation, with(arguments, place, Law.point(x))));
        if (number.curveCount() > 0 && number.curveMass() > 0) {
            Law curves = new Mixture().addCurves(number, 1).law();
            mixture.add(apply(evaluation, operation, with(arguments, place, curves)), number.curveMass());
        }
        return mixture.law();
    }

    private static @Nullable Law closedForm(Operation operation, Law[] arguments) {
        return switch (operation.name()) {
            case "+" -> arguments[0].plus(arguments[1]);
            case "-" -> arguments[0].plus(arguments[1].scaled(-1, 0));
            default -> null;
        };
    }

    /** Integrates over the argument that moves the result least, since the others then blur the steps between its samples. */
    private static Law integrateNarrowest(Evaluation evaluation, Operation operation, Law[] given, double[] typical) {
        Law[] arguments = given.clone();
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].isPoint()) {
                evaluation.spend(10L * arguments[i].curveCount());
                arguments[i] = Law.of(arguments[i].oneCurve());
                typical[i] = arguments[i].curve(0).landmarks()[3];
            }
        }
        int narrowest = -1;
        double least = 0;
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].isPoint()) {
                double effect = effect(
                        operation, typical.clone(), i, arguments[i].curve(0).landmarks());
                if (narrowest < 0 || effect < least) {
                    narrowest = i;
                    least = effect;
                }
            }
        }
        int place = narrowest;
        return evaluation.mix(
                arguments[place],
                x -> apply(evaluation, operation, with(arguments, place, Law.point(x))),
                operation.isGradual());
    }

    private static double effect(Operation operation, double[] typical, int place, double[] outline) {
        if (operation.shape() != Operation.Shape.CURVED) {
            return outline[3] - outline[1];
        }
        double before = operation.function().applyAsDouble(typical);
        typical[place] = outline[1];
        return Math.abs(operation.function().applyAsDouble(typical) - before);
    }

    /** Returns the law of a draw. */
    static Law draw(Evaluation evaluation, Draw draw, Law[] parameters) {
        if (draw.yields() == Draw.Yield.TRUTH) {
            double[] means = new double[parameters.length];
            for (int i = 0; i < means.length; i++) {
                means[i] = meanProbability(parameters[i]);
            }
            return draw.law(means);
        }
        boolean normal = draw.name().equals("NORMAL");
        if ((normal || draw.name().equals("LOGNORMAL")) && !parameters[0].isPoint()) {
            Law noise = over(evaluation, new Law[] {parameters[1]}, x -> Laws.normal(0, x[0]), false);
            Law sum = apply(evaluation, PLUS, parameters[0], noise);
            return normal ? sum : apply(evaluation, Operations.named("EXP"), sum);
        }
        return over(evaluation, parameters, draw::law, draw.yields() == Draw.Yield.MEASURE);
    }

    private static double meanProbability(Law law) {
        if (law.isPoint()) {
            return law.value(0);
        }
        Laws.probability(law.quantile(1e-6));
        Laws.probability(law.quantile(1 - 1e-6));
        return Math.max(0, Math.min(1, law.mean()));
    }

    /** Returns the mixture of the laws that a function gives for all values of its arguments. */
    static Law over(Evaluation evaluation, Law[] arguments, Function<double[], Law> result, boolean gradual) {
        double[] values = new double[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            if (!arguments[i].isPoint()) {
                int place = i;
                return evaluation.mix(
                        arguments[i],
                        x -> over(evaluation, with(arguments, place, Law.point(x)), result, gradual),
                        gradual);
            }
            values[i] = arguments[i].value(0);
        }
        Law law = result.apply(values);
        evaluation.spend(10L + arguments.length + law.pointCount());
        return law;
    }

    private static Law[] with(Law[] arguments, int place, Law law) {
        Law[] changed = arguments.clone();
        changed[place] = law;
        return changed;
    }
}
