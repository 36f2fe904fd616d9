package org.msbn.inference.circuit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.factor.Eliminator;
import org.msbn.factor.Potential;
import org.msbn.factor.Scopes;
import org.msbn.inference.circuit.Formulas.Term;
import org.msbn.inference.circuit.Formulas.Value;

/**
 * A table whose cells are {@link Formulas}, the last variable varying fastest. Eliminating on such tables writes the
 * arithmetic down, where inference would do it.
 */
final class FormulaTable implements Potential {
    private static final FormulaTable UNIT = new FormulaTable(new int[0], List.of(new Value(1, Formulas.ONE)));
    private static final int NONE = -1;

    private final int[] scope;
    private final List<Value> cells;

    FormulaTable(int[] scope, List<Value> cells) {
        this.scope = scope;
        this.cells = cells;
    }

    @Override
    public int[] scope() {
        return scope;
    }

    /** Returns the formula for the product of the tables, summed over all variables in that order. */
    static Value total(List<FormulaTable> tables, int[] sizes, int[] order, Formulas formulas) {
        Eliminator.Rule<FormulaTable> rule = (summed, bucket) -> {
            // Small tables first, and the sum together with the last product, make the fewest terms.
            bucket.sort(Comparator.comparingInt(table -> table.cells.size()));
            FormulaTable product = UNIT;
            for (int i = 0; i < bucket.size(); i++) {
                product = product.times(bucket.get(i), i == bucket.size() - 1 ? summed : NONE, sizes, formulas);
            }
            return product;
        };
        return rule.eliminate(NONE, new Eliminator(sizes, order).run(tables, rule))
                .cells
                .get(0);
    }

    /** Returns the product with another table, summed over one variable or {@link #NONE}. */
    private FormulaTable times(FormulaTable other, int summed, int[] sizes, Formulas formulas) {
        int[] left = IntStream.concat(IntStream.of(scope), IntStream.of(other.scope))
                .filter(variable -> variable != summed)
                .distinct()
                .toArray();
        // With the summed variable last, the terms of each sum are neighbours.
        int[] all = summed == NONE
                ? left
                : IntStream.concat(IntStream.of(left), IntStream.of(summed)).toArray();
        int[] ownCells = Scopes.matchingCells(all, scope, sizes);
        int[] otherCells = Scopes.matchingCells(all, other.scope, sizes);
        int termsPerSum = summed == NONE ? 1 : sizes[summed];
        List<Value> sums = new ArrayList<>();
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < ownCells.length; i++) {
            terms.add(Term.of(cells.get(ownCells[i]), other.cells.get(otherCells[i])));
            if (terms.size() == termsPerSum) {
                sums.add(formulas.sum(terms));
                terms.clear();
            }
        }
        return new FormulaTable(left, sums);
    }
}
