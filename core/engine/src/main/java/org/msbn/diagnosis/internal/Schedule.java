package org.msbn.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.msbn.MsbnException;
import org.msbn.inference.internal.EliminationOrder;
import org.msbn.inference.internal.MemoryBudget;

/** An elimination that sums before it maximises, planned before any of its memory is taken. Immutable. */
final class Schedule {
    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

    final EliminationOrder order;
    private final Reduction problem;
    private final boolean[] maximised;

    Schedule(Reduction problem, boolean[] maximised) {
        this.problem = problem;
        this.maximised = maximised;
        order = EliminationOrder.find(problem.sizes, problem.scopes(), maximised);
    }

    /**
     * Eliminates every variable, and returns the buckets with the last variable first.
     *
     * @param task what is asked for, to start the sentence that refuses it
     */
    List<Bucket> run(String task) {
        checkSize(task);
        Agenda<LogFactor> agenda = new Agenda<>(order.variables());
        problem.factors.forEach(factor -> agenda.add(factor, factor.scope));
        List<Bucket> buckets = new ArrayList<>();
        for (int variable : order.variables()) {
            List<LogFactor> factors = agenda.take(variable);
            if (!factors.isEmpty()) {
                Bucket bucket = new Bucket(problem.sizes, variable, factors);
                LogFactor message = bucket.eliminate(maximised[variable]);
                agenda.add(message, message.scope);
                buckets.add(bucket);
            }
        }
        Collections.reverse(buckets);
        return buckets;
    }

    /** Every message is kept for the way back, so they all count. */
    private void checkSize(String task) {
        double cells = 0;
        double largest = 0;
        Agenda<int[]> agenda = new Agenda<>(order.variables());
        problem.scopes().forEach(scope -> agenda.add(scope, scope));
        for (int turn = 0; turn < problem.sizes.length && largest < 1e18; turn++) {
            int variable = order.variables()[turn];
            int[] message = Odometer.without(Odometer.union(agenda.take(variable)), variable);
            agenda.add(message, message);
            cells += Odometer.cells(problem.sizes, message);
            largest = Math.max(largest, Odometer.cells(problem.sizes, message));
        }
        MemoryBudget budget = MemoryBudget.ofHeap();
        if (largest > LONGEST_ARRAY || !budget.allows(cells * Double.BYTES)) {
            int[] nodes =
                    Arrays.stream(order.largestClique()).map(problem::nodeOf).toArray();
            MsbnException refusal = budget.refusal("at least", cells * Double.BYTES, problem.network, nodes);
            throw new MsbnException(refusal.code(), task + " is out of reach. " + refusal.getMessage());
        }
    }
}
