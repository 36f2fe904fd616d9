package org.msbn.factor;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.factor.order.EliminationOrder;

/**
 * An elimination that sums before it maximises, planned before any of its memory is taken. Where it would pass the
 * {@linkplain MemoryBudget#current() budget}, it trades time for memory by <i>conditioning</i>: a few variables, the
 * <i>cutset</i>, are fixed, and a smaller elimination is run for each combination of their states. Immutable.
 */
public final class EliminationPlan {
    private final Question question;
    private final List<LogFactor> factors;
    private final boolean[] maximised;
    private final IntPredicate readBack;
    private final EliminationOrder order;
    private final Eliminator eliminator;
    private final MemoryBudget budget = MemoryBudget.current();
    private final EliminationCost whole;

    /**
     * Plans for factors over a question's variables.
     *
     * @param readBack the variables whose buckets are needed afterwards
     */
    public EliminationPlan(Question question, List<LogFactor> factors, boolean[] maximised, IntPredicate readBack) {
        this.question = question;
        this.factors = factors;
        this.maximised = maximised;
        this.readBack = readBack;
        order = EliminationOrder.findUnlessHopeless(
                1, question.sizes, factors.stream().map(LogFactor::scope).toList(), maximised);
        eliminator = new Eliminator(question.sizes, order.variables());
        whole = costWith(new boolean[maximised.length]);
    }

    /** Returns the cells of all cliques, a measure of the time that it takes without conditioning. */
    public double cells() {
        return order.cells();
    }

    /** Tells whether there is room without conditioning. */
    public boolean fits() {
        return whole.fits(budget, 0);
    }

    /**
     * Returns the variables to condition on, which are none if the plan {@link #fits}. A sum must be complete before a
     * maximum is taken, so a cutset with a summed variable has all the maximised ones too.
     *
     * @param task what is asked for, to start the sentence that refuses it
     * @param rounds how often the caller goes through all states of the cutset
     * @throws MsbnException {@link ErrorCode#ENGINE_TOO_LARGE} if that would pass {@link Limit#CONDITIONING_WORK}
     */
    public int[] cutset(String task, int rounds) {
        if (fits()) {
            return new int[0];
        }
        double operations = Limit.CONDITIONING_WORK.value() * 1e9 / rounds;
        return grow(new boolean[maximised.length], variable -> maximised[variable], operations)
                .or(() -> grow(maximised.clone(), variable -> true, operations))
                .orElseThrow(() -> refusal(task));
    }

    /** Fixes the heaviest candidate, again and again, until the elimination fits or takes too many operations. */
    private Optional<int[]> grow(boolean[] fixed, IntPredicate candidate, double mostOperations) {
        int[] sizes = question.sizes;
        while (true) {
            int[] cutset = IntStream.range(0, fixed.length)
                    .filter(variable -> fixed[variable] && sizes[variable] > 1)
                    .toArray();
            double passes = Scopes.cells(cutset, sizes);
            EliminationCost cost = costWith(fixed);
            if (passes * cost.operations() > mostOperations || passes > MemoryBudget.MOST_CELLS) {
                return Optional.empty();
            }
            // A caller may keep one number for each pass.
            if (cost.fits(budget, passes * Double.BYTES)) {
                return Optional.of(cutset);
            }
            double[] weights = cost.weights.clone();
            Arrays.setAll(weights, variable -> candidate.test(variable) ? weights[variable] : 0);
            int heaviest = LogFactor.indexOfMax(weights);
            if (weights[heaviest] == 0) {
                return Optional.empty();
            }
            fixed[heaviest] = true;
        }
    }

    private EliminationCost costWith(boolean[] fixed) {
        return new EliminationCost(eliminator, question.sizes, factors, fixed, v -> maximised[v], readBack);
    }

    private MsbnException refusal(String task) {
        int[] nodes = Arrays.stream(order.largestClique()).map(question::nodeOf).toArray();
        double bytes = order.isComplete() ? whole.bytes() : Double.BYTES * order.cells();
        MsbnException refusal = budget.refusal("at least", bytes, question.network, nodes);
        return new MsbnException(refusal.code(), task + " is out of reach. " + refusal.getMessage());
    }

    /** Runs one elimination, with the variables of a {@link #cutset} in the states that {@code world} gives. */
    public Eliminator.Result run(int[] cutset, int[] world, Effort effort) {
        boolean[] fixed = new boolean[maximised.length];
        Arrays.stream(cutset).forEach(variable -> fixed[variable] = true);
        List<LogFactor> slices = factors.stream()
                .map(factor -> factor.sliced(question.sizes, fixed, world))
                .toList();
        return eliminator.sumOrMaximise(slices, variable -> maximised[variable], readBack, effort);
    }
}
