package org.msbn.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import org.msbn.MsbnException;
import org.msbn.factor.MemoryBudget;
import org.msbn.factor.order.EliminationOrder;

/** An elimination that sums before it maximises, planned before any of its memory is taken. Immutable. */
final class Schedule {
    final EliminationOrder order;
    private final Reduction problem;
    private final List<LogFactor> factors;
    private final List<int[]> scopes;
    private final boolean[] maximised;

    private record Size(double largestTable, double bytes) {
        boolean fits() {
            return largestTable <= MemoryBudget.MOST_CELLS
                    && MemoryBudget.ofHeap().allows(bytes);
        }
    }

    Schedule(Reduction problem, boolean[] maximised) {
        this(problem, problem.factors, maximised);
    }

    /** Plans for other factors over the problem's variables. */
    Schedule(Reduction problem, List<LogFactor> factors, boolean[] maximised) {
        this.factors = factors;
        scopes = LogFactor.scopes(factors);
        this.problem = problem;
        this.maximised = maximised;
        order = EliminationOrder.find(problem.sizes, scopes, maximised);
    }

    /**
     * Eliminates every variable, and returns the buckets that are wanted, with the last variable first.
     *
     * @param task what is asked for, to start the sentence that refuses it
     * @param wanted the variables whose buckets are needed on the way back
     */
    List<Bucket> run(String task, IntPredicate wanted, Effort effort) {
        checkSize(task, wanted);
        Agenda<LogFactor> agenda = new Agenda<>(order.variables());
        factors.forEach(factor -> agenda.add(factor, factor.scope));
        List<Bucket> buckets = new ArrayList<>();
        for (int variable : order.variables()) {
            List<LogFactor> taken = agenda.take(variable);
            if (!taken.isEmpty()) {
                Bucket bucket = new Bucket(problem.sizes, variable, taken);
                LogFactor message = bucket.eliminate(maximised[variable], effort);
                agenda.add(message, message.scope);
                if (wanted.test(variable)) {
                    buckets.add(bucket);
                }
            }
        }
        Collections.reverse(buckets);
        return buckets;
    }

    /** Tells whether {@link #run} has room. */
    boolean fits(IntPredicate wanted) {
        return size(wanted).fits();
    }

    private void checkSize(String task, IntPredicate wanted) {
        Size size = size(wanted);
        if (!size.fits()) {
            int[] nodes =
                    Arrays.stream(order.largestClique()).map(problem::nodeOf).toArray();
            MsbnException refusal = MemoryBudget.ofHeap().refusal("at least", size.bytes, problem.network, nodes);
            throw new MsbnException(refusal.code(), task + " is out of reach. " + refusal.getMessage());
        }
    }

    /** Goes through the elimination with scopes alone, to find the most cells that are held at one time. */
    private Size size(IntPredicate wanted) {
        double held = cells(scopes);
        double peak = held;
        double largest = 0;
        Agenda<int[]> agenda = new Agenda<>(order.variables());
        scopes.forEach(scope -> agenda.add(scope, scope));
        for (int turn = 0; turn < problem.sizes.length && largest < 1e18; turn++) {
            int variable = order.variables()[turn];
            List<int[]> bucket = agenda.take(variable);
            int[] message = Odometer.without(Odometer.union(bucket), variable);
            agenda.add(message, message);
            double cells = Odometer.cells(problem.sizes, message);
            largest = Math.max(largest, cells);
            peak = Math.max(peak, held + cells);
            held += cells - (wanted.test(variable) ? 0 : cells(bucket));
        }
        return new Size(largest, peak * Double.BYTES);
    }

    private double cells(List<int[]> tables) {
        return tables.stream()
                .mapToDouble(scope -> Odometer.cells(problem.sizes, scope))
                .sum();
    }
}
