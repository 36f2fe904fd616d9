package org.msbn.factor;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/** What {@link Eliminator#sumOrMaximise} would take, found by going through the elimination with scopes alone. */
final class EliminationCost {
    /** Operations for one term of a sum of logarithms, which needs an exponential. */
    private static final int OPERATIONS_PER_SUMMAND = 20;

    /** Operations to set up one factor of a bucket, however small. */
    private static final int OPERATIONS_PER_FACTOR = 1000;

    /** The count stops at a message of this many cells, as the rest would only take time. */
    private static final double HOPELESS_CELLS = 1e18;

    /** For each variable, the cells of all messages that have it. Fixing the heaviest variable saves the most. */
    final double[] weights;

    private final int[] sizes;
    private double operations;
    private double heldCells;
    private double peakCells;
    private double largestMessage;

    /** The scope of a factor or message, and the cells that become free when its bucket is done. */
    private static final class Outline implements Potential {
        private final int[] scope;
        private final double ownCells;

        Outline(int[] scope, double ownCells) {
            this.scope = scope;
            this.ownCells = ownCells;
        }

        @Override
        public int[] scope() {
            return scope;
        }
    }

    /** Counts one elimination of the factors, sliced by some states of the variables marked {@code fixed}. */
    EliminationCost(
            Eliminator eliminator,
            int[] sizes,
            List<LogFactor> factors,
            boolean[] fixed,
            IntPredicate maximised,
            IntPredicate readBack) {
        this.sizes = sizes;
        weights = new double[sizes.length];
        List<Outline> outlines =
                factors.stream().map(factor -> slice(factor, fixed)).toList();
        peakCells = heldCells;
        eliminator.run(
                outlines,
                (variable, bucket) -> largestMessage >= HOPELESS_CELLS
                        ? new Outline(new int[0], 0)
                        : message(variable, bucket, maximised.test(variable), readBack.test(variable)));
    }

    private Outline slice(LogFactor factor, boolean[] fixed) {
        int[] free = Arrays.stream(factor.scope()).filter(v -> !fixed[v]).toArray();
        double copied = free.length < factor.scope().length ? Scopes.cells(free, sizes) : 0;
        heldCells += factor.logs().length + copied;
        operations += OPERATIONS_PER_FACTOR + copied;
        return new Outline(free, 0);
    }

    private Outline message(int variable, List<Outline> bucket, boolean maximised, boolean kept) {
        int[] clique = Scopes.union(bucket.stream().map(Outline::scope).toArray(int[][]::new));
        int[] scope = Scopes.without(clique, variable);
        double cells = Scopes.cells(scope, sizes);
        for (int member : scope) {
            weights[member] += cells;
        }
        operations += OPERATIONS_PER_FACTOR
                + cells * sizes[variable] * (bucket.size() + (maximised ? 1 : OPERATIONS_PER_SUMMAND));
        largestMessage = Math.max(largestMessage, cells);
        heldCells += cells;
        peakCells = Math.max(peakCells, heldCells);
        if (!kept) {
            bucket.forEach(used -> heldCells -= used.ownCells);
        }
        return new Outline(scope, cells);
    }

    double operations() {
        return operations;
    }

    /** Returns the most memory that is held at one time. */
    double bytes() {
        return peakCells * Double.BYTES;
    }

    boolean fits(MemoryBudget budget, double moreBytes) {
        return largestMessage <= MemoryBudget.MOST_CELLS && budget.allows(bytes() + moreBytes);
    }
}
