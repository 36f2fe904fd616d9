package org.msbn.definition.formula.term;

import static org.msbn.definition.formula.term.Draw.Yield.COUNT;
import static org.msbn.definition.formula.term.Draw.Yield.MEASURE;
import static org.msbn.definition.formula.term.Draw.Yield.TRUTH;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Laws;
import org.msbn.definition.formula.law.Undefined;
import org.msbn.network.Cells;

/** A function that draws its value from a distribution. */
public record Draw(String name, Arity arity, Yield yields, Function<double[], Law> distribution) {
    /** What a draw gives. */
    public enum Yield {
        MEASURE,
        COUNT,
        /** 0 or 1, with a probability that is linear in each argument. */
        TRUTH
    }

    /** Draws a position from 0, in proportion to its arguments. */
    public static final Draw POSITION = new Draw("DISCRETE", Arity.from(1), COUNT, Laws::position);

    /** The draws that formulas can name, by their names in capitals. */
    public static final Map<String, Draw> ALL = Stream.of(
                    measure("NORMAL", 2, x -> Laws.normal(x[0], x[1])),
                    measure("LOGNORMAL", 2, x -> Laws.lognormal(x[0], x[1])),
                    measure("UNIFORM", 2, x -> Laws.uniform(x[0], x[1])),
                    measure("RAND", 0, x -> Laws.uniform(0, 1)),
                    measure("TRIANGULAR", 3, x -> Laws.triangular(x[0], x[1], x[2])),
                    new Draw("PERT", Arity.of(3, 4), MEASURE, x -> Laws.pert(x[0], x[1], x[2], or(x, 3, 4))),
                    new Draw("BETA", new Arity(2, 4, 2), MEASURE, x -> Laws.beta(x[0], x[1], or(x, 2, 0), or(x, 3, 1))),
                    measure("GAMMA", 2, x -> Laws.gamma(x[0], x[1])),
                    measure("EXPONENTIAL", 1, x -> Laws.exponential(x[0])),
                    measure("WEIBULL", 2, x -> Laws.weibull(x[0], x[1])),
                    measure("RANKED", 2, x -> truncated(Laws.normal(x[0], x[1]), 0, 1, true)),
                    measure("CAUCHY", 2, x -> Laws.student(1, x[0], x[1])),
                    measure("LAPLACE", 2, x -> Laws.laplace(x[0], x[1])),
                    measure("GUMBEL", 2, x -> Laws.gumbel(x[0], x[1])),
                    measure("PARETO", 2, x -> Laws.pareto(x[0], x[1])),
                    measure("STUDENT", 1, x -> Laws.student(x[0], 0, 1)),
                    measure("CHISQUARE", 1, x -> Laws.gamma(x[0] / 2, 2)),
                    measure("FISHER", 2, x -> Laws.fisher(x[0], x[1])),
                    new Draw("STEPS", Arity.pairsFrom(3), MEASURE, x -> Laws.steps(points(x), heights(x))),
                    new Draw("POLYLINE", Arity.pairsFrom(4), MEASURE, x -> Laws.polyline(points(x), heights(x))),
                    count("BINOMIAL", 2, x -> Laws.binomial(x[0], x[1])),
                    count("POISSON", 1, x -> Laws.poisson(x[0])),
                    count("GEOMETRIC", 1, x -> Laws.negativeBinomial(1, x[0])),
                    count("NEGBINOMIAL", 2, x -> Laws.negativeBinomial(x[0], x[1])),
                    count("HYPERGEOMETRIC", 3, x -> Laws.hypergeometric(x[0], x[1], x[2])),
                    count("RANDBETWEEN", 2, x -> Laws.wholeBetween(x[0], x[1])),
                    new Draw("BERNOULLI", Arity.of(1), TRUTH, x -> Laws.bernoulli(x[0])),
                    new Draw("NOISYOR", Arity.pairsFrom(1), TRUTH, x -> noisy(x, true)),
                    new Draw("NOISYAND", Arity.pairsFrom(1), TRUTH, x -> noisy(x, false)))
            .collect(Collectors.toUnmodifiableMap(Draw::name, draw -> draw));

    private static Draw measure(String name, int parameters, Function<double[], Law> distribution) {
        return new Draw(name, Arity.of(parameters), MEASURE, distribution);
    }

    private static Draw count(String name, int parameters, Function<double[], Law> distribution) {
        return new Draw(name, Arity.of(parameters), COUNT, distribution);
    }

    private static double or(double[] arguments, int place, double otherwise) {
        return place < arguments.length ? arguments[place] : otherwise;
    }

    private static double[] points(double[] arguments) {
        return Arrays.copyOf(arguments, (arguments.length + 1) / 2);
    }

    private static double[] heights(double[] arguments) {
        return Arrays.copyOfRange(arguments, (arguments.length + 1) / 2, arguments.length);
    }

    /** Takes a leak, then pairs of a condition's probability and its strength. An AND is an OR of failures. */
    private static Law noisy(double[] arguments, boolean or) {
        double none = 1 - Laws.probability(arguments[0]);
        double some = Laws.probability(arguments[0]);
        for (int i = 1; i < arguments.length; i += 2) {
            double cause = (or ? arguments[i] : 1 - arguments[i]) * Laws.probability(arguments[i + 1]);
            some += none * cause;
            none *= 1 - cause;
        }
        return or ? Laws.position(none, some) : Laws.position(some, none);
    }

    Law law(double[] parameters) {
        for (double parameter : parameters) {
            Laws.require(Double.isFinite(parameter), "argument of a draw", parameter, "finite");
        }
        return distribution.apply(parameters);
    }

    /**
     * Returns a law given that its number is from low to high. A tail too thin for doubles is all at its nearer bound.
     *
     * @param orNearest whether a law that cannot reach the range at all goes there too
     */
    static Law truncated(Law law, double low, double high, boolean orNearest) {
        Laws.require(low <= high, "high end", high, "at least the low end");
        Law part = law.within(low, high);
        if (part != null) {
            return part;
        }
        boolean reaches = law.curveCount() == 1
                && law.curve(0).min() < high
                && law.curve(0).max() > low;
        if (reaches || orNearest) {
            return Law.point(Math.max(low, Math.min(high, law.quantile(0.5))));
        }
        throw new Undefined("The draw is never from " + Cells.text(low) + " to " + Cells.text(high) + ".");
    }
}
