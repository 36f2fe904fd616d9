package org.msbn.definition.formula.term;

import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.Limit;
import org.msbn.definition.formula.law.Curve;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Laws;
import org.msbn.definition.formula.law.Mixture;
import org.msbn.definition.formula.law.Undefined;
import org.msbn.internal.Run;

/** The inputs of a formula as they are now, and the work spent on it. It serves one thread, for any number of rows. */
public final class Evaluation {
    private static final int DEEPEST_INTEGRAL = 3;
    private static final int DEEPEST_SUM = 40;
    /** The steps that one row may take inside nested integrals, before a lattice of points takes over. */
    private static final int NESTED_STEPS = 2_000_000;

    private static final int LATTICE_POINTS = 1 << 18;
    /** The steps from which a law is worth keeping for other rows. */
    private static final int COSTLY = 200;

    private static final int STEPS_BETWEEN_CHECKS = 4096;

    final int[] states;
    final double[] low;
    final double[] high;
    /** A digest of the comparisons that were decided, which tells an integral that a border lies between two points. */
    long trace;

    private final Run run = Run.current();
    private double fineness = 1;
    private boolean approximate;
    private int integrals;
    private int sums;
    private long steps;
    private long nextCheck = STEPS_BETWEEN_CHECKS;
    private long nestedSteps;
    private @Nullable Lattice lattice;
    private int latticePoint;
    private @Nullable Memo memo;
    private int inputsRead;
    /** How many calls have narrowed inputs for the time being. */
    private int narrowings;

    /** Ends an evaluation by integrals that would take too long. */
    static final class TooEntangled extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooEntangled() {
            super(null, null, false, false);
        }
    }

    /** Creates one for that many inputs. */
    public Evaluation(int inputs) {
        states = new int[inputs];
        low = new double[inputs];
        high = new double[inputs];
    }

    /** Returns one for the rows of a table, in which an input's state settles its range. */
    public static Evaluation ofTable(int inputs) {
        Evaluation evaluation = new Evaluation(inputs);
        evaluation.memo = new Memo();
        return evaluation;
    }

    /** Gives an input its state, and the range that its number fills evenly. */
    public void set(int input, int state, double from, double to) {
        states[input] = state;
        low[input] = from;
        high[input] = to;
    }

    public int state(int input) {
        return states[input];
    }

    public double low(int input) {
        return low[input];
    }

    public double high(int input) {
        return high[input];
    }

    /**
     * Returns the distribution of a formula.
     *
     * @param errorShare the share of the usual error that numerical integrals may make
     * @throws Term.Fault if it has no value
     */
    public Law evaluate(Term formula, double errorShare) {
        fineness = errorShare;
        approximate = false;
        nestedSteps = 0;
        inputsRead = formula.reads.cardinality();
        try {
            return formula.law(this);
        } catch (TooEntangled tooLong) {
            approximate = true;
            double[] values = atLatticePoints(formula, LATTICE_POINTS);
            return Laws.sample(values, formula.gradual);
        }
    }

    Law lawOf(Term term) {
        Memo kept = narrowings == 0 && fineness == 1 ? memo : null;
        Law law = kept == null ? null : kept.find(term, states);
        if (law != null) {
            approximate = true;
            return law;
        }
        long before = steps;
        law = term.compute(this);
        if (kept != null && approximate && steps - before > COSTLY && term.reads.cardinality() < inputsRead) {
            law = manageable(law);
            kept.keep(term, states, law);
        }
        return law;
    }

    /** Evaluates with every range and every draw fixed at the coordinates of each point in turn. */
    double[] atLatticePoints(Term formula, int count) {
        double[] from = low.clone();
        double[] to = high.clone();
        int[] ranged = formula.inputs.stream().filter(this::isRanged).toArray();
        Lattice points = new Lattice(ranged.length);
        lattice = points;
        narrowings++;
        try {
            double[] values = new double[count];
            for (latticePoint = 0; latticePoint < count; latticePoint++) {
                for (int axis = 0; axis < ranged.length; axis++) {
                    int input = ranged[axis];
                    low[input] = from[input] + points.coordinate(latticePoint, axis) * (to[input] - from[input]);
                    high[input] = low[input];
                }
                nestedSteps = 0;
                values[latticePoint] = formula.law(this).value(0);
            }
            return values;
        } catch (TooEntangled stillTooLong) {
            throw new Term.Fault(
                    formula.span, "Too many draws depend on each other here. Give some a node of their own.");
        } finally {
            lattice = null;
            narrowings--;
            System.arraycopy(from, 0, low, 0, from.length);
            System.arraycopy(to, 0, high, 0, to.length);
        }
    }

    /** Tells whether the last result rests on a numerical integral. */
    public boolean isApproximate() {
        return approximate;
    }

    boolean isRanged(int input) {
        return low[input] < high[input];
    }

    /** Returns a draw's law, or at a point of the lattice its value there. */
    Law drawn(Term draw, Law law) {
        return lattice == null ? law : Law.point(law.pick(lattice.coordinate(latticePoint, lattice.axisOf(draw))));
    }

    /** Returns a term's whole law, also at a point of the lattice. */
    Law whole(Term term) {
        Lattice outer = lattice;
        lattice = null;
        try {
            return term.law(this);
        } finally {
            lattice = outer;
        }
    }

    /** Counts work. */
    public void spend(long count) {
        steps += count;
        if (integrals + sums > 1) {
            nestedSteps += count;
            if (nestedSteps > NESTED_STEPS) {
                throw new TooEntangled();
            }
        }
        if (steps >= nextCheck) {
            nextCheck = steps + STEPS_BETWEEN_CHECKS;
            run.check();
            Limit.TABULATION_WORK.check(Math.ceil(steps / 1e6), () -> "The evaluation of the formula");
        }
    }

    /** Does work with an input fixed at one number. */
    <T> T with(int input, double value, Supplier<T> work) {
        double from = low[input];
        double to = high[input];
        low[input] = value;
        high[input] = value;
        narrowings++;
        try {
            return work.get();
        } finally {
            narrowings--;
            low[input] = from;
            high[input] = to;
        }
    }

    /**
     * Returns the law of a result that depends on a random number.
     *
     * @param gradual whether the result's point masses can move gradually with that number
     */
    Law mix(Law number, DoubleFunction<Law> result, boolean gradual) {
        Mixture mixture = sumOverPoints(number, result);
        if (number.curveCount() > 0) {
            spend(number.curveCount() > 1 ? 100L * number.curveCount() : 0);
            mixture.add(integrate(number.oneCurve(), result, gradual), number.curveMass());
        }
        return mixture.law();
    }

    /** Returns the mixture of the results at a law's point masses. */
    Mixture sumOverPoints(Law number, DoubleFunction<Law> result) {
        if (sums == DEEPEST_SUM) {
            throw new TooEntangled();
        }
        Mixture mixture = new Mixture();
        Losses losses = new Losses();
        sums++;
        try {
            for (int point = 0; point < number.pointCount(); point++) {
                try {
                    Law law = result.apply(number.value(point));
                    spend(law.pointCount() + law.curveCount());
                    mixture.add(law, number.mass(point));
                    checkSize(mixture);
                } catch (Undefined problem) {
                    losses.add(number.mass(point), problem);
                }
            }
        } finally {
            sums--;
        }
        return mixture;
    }

    /** Keeps the memory of one law to some tens of megabytes. */
    static void checkSize(Mixture mixture) {
        if (mixture.size() > 1 << 20) {
            throw new TooEntangled();
        }
    }

    Law integrate(Curve number, DoubleFunction<Law> result, boolean gradual) {
        if (integrals == DEEPEST_INTEGRAL) {
            throw new TooEntangled();
        }
        approximate = true;
        long before = trace;
        integrals++;
        try {
            return new Integral(this, number, result, gradual, fineness).law();
        } finally {
            integrals--;
            trace = before;
        }
    }

    /** Returns a law that is cheap to work on: the same, unless it is approximate and has many curves, or is too deep. */
    Law manageable(Law law) {
        if ((approximate && law.curveCount() > 8) || law.depth() > 60) {
            approximate = true;
            spend(100L * law.curveCount());
            return law.summarised();
        }
        return law;
    }
}
