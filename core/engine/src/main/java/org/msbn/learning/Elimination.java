package org.msbn.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.learning.Formulas.Term;
import org.msbn.learning.Formulas.Value;

/** Variable elimination on tables of {@link Formulas}: it writes the arithmetic down, where inference would do it. */
final class Elimination {
    /** A table whose last variable varies fastest. */
    private static final class Potential {
        final int[] scope;
        final List<Value> cells;

        Potential(int[] scope, List<Value> cells) {
            this.scope = scope;
            this.cells = cells;
        }
    }

    private static final Potential UNIT = new Potential(new int[0], List.of(new Value(1, Formulas.ONE)));
    private static final int NONE = -1;

    private final Formulas formulas;
    private final int[] sizes;
    private final int[] order;
    private final int[] ranks;
    /** The tables by the rank of their first variable to go. The last bucket holds those without any. */
    private final List<List<Potential>> buckets = new ArrayList<>();

    Elimination(Formulas formulas, int[] sizes, int[] order) {
        this.formulas = formulas;
        this.sizes = sizes;
        this.order = order;
        ranks = new int[order.length];
        IntStream.range(0, order.length).forEach(rank -> ranks[order[rank]] = rank);
        IntStream.rangeClosed(0, order.length).forEach(rank -> buckets.add(new ArrayList<>()));
    }

    void add(int[] scope, List<Value> cells) {
        int first = IntStream.of(scope).map(variable -> ranks[variable]).min().orElse(order.length);
        buckets.get(first).add(new Potential(scope, cells));
    }

    /** Returns the product of all tables, summed over all variables. */
    Value total() {
        for (int rank = 0; rank < order.length; rank++) {
            if (!buckets.get(rank).isEmpty()) {
                Potential message = joinAll(buckets.get(rank), order[rank]);
                add(message.scope, message.cells);
            }
        }
        return joinAll(buckets.get(order.length), NONE).cells.get(0);
    }

    private Potential joinAll(List<Potential> bucket, int summed) {
        bucket.sort(Comparator.comparingInt(potential -> potential.cells.size()));
        Potential product = UNIT;
        for (int i = 0; i < bucket.size(); i++) {
            product = join(product, bucket.get(i), i == bucket.size() - 1 ? summed : NONE);
        }
        return product;
    }

    private Potential join(Potential left, Potential right, int summed) {
        int[] scope = IntStream.concat(IntStream.of(left.scope), IntStream.of(right.scope))
                .filter(variable -> variable != summed)
                .distinct()
                .toArray();
        int[] leftCells = cellsOf(left, scope, summed);
        int[] rightCells = cellsOf(right, scope, summed);
        int run = summed == NONE ? 1 : sizes[summed];
        List<Value> cells = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < leftCells.length; i++) {
            terms.add(Term.of(left.cells.get(leftCells[i]), right.cells.get(rightCells[i])));
            if (terms.size() == run) {
                cells.add(formulas.sum(terms));
                terms.clear();
            }
        }
        return new Potential(scope, cells);
    }

    /** Returns a table's cell for each combination of the scope and, varying fastest, the summed variable. */
    private int[] cellsOf(Potential table, int[] scope, int summed) {
        int[] cells = {0};
        for (int variable : scope) {
            cells = refined(cells, table, variable);
        }
        return summed == NONE ? cells : refined(cells, table, summed);
    }

    private int[] refined(int[] cells, Potential table, int variable) {
        int size = sizes[variable];
        int stride = Strides.of(variable, table.scope, sizes);
        int[] refined = new int[cells.length * size];
        Arrays.setAll(refined, i -> cells[i / size] + i % size * stride);
        return refined;
    }
}
