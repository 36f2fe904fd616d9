package org.msbn.definition.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.definition.formula.term.Evaluation;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/**
 * Keeps a {@code NOISYOR} over many parents as a causally independent table. That takes a node whose second state is the
 * true one, causes that each read one parent, and parents that cause least in their first states.
 */
final class CompactNoisyOr {
    /** Up to here a full table costs little, and is easier to read. */
    private static final int MOST_FULL_ROWS = 1024;

    private CompactNoisyOr() {}

    static Optional<Table> of(BoundFormula bound, int[] sizes) {
        States own = bound.inputs.own();
        boolean trueIsSecond =
                own.takesTruths() ? own.whenTrue == 1 : own.scale.stateOf(0) == 0 && own.scale.stateOf(1) == 1;
        if (Table.combinations(sizes) <= MOST_FULL_ROWS
                || own.size() != 2
                || !trueIsSecond
                || !hasSeparateCauses(bound.formula.syntax())) {
            return Optional.empty();
        }
        Evaluation evaluation = new Evaluation(sizes.length + 1);
        for (int parent = 0; parent < sizes.length; parent++) {
            bound.setState(evaluation, parent, 0);
        }
        double[] leak = bound.row(evaluation).cells();
        List<double[]> rows = new ArrayList<>(List.of(leak));
        for (int parent = 0; parent < sizes.length; parent++) {
            for (int state = 1; state < sizes[parent]; state++) {
                bound.setState(evaluation, parent, state);
                // The chances of no effect multiply, so this state's own is what it leaves of the leak's.
                double spared = bound.row(evaluation).cells()[0] / leak[0];
                if (!(spared <= 1)) {
                    return Optional.empty();
                }
                rows.add(new double[] {spared, 1 - spared});
            }
            bound.setState(evaluation, parent, 0);
        }
        return Optional.of(NoisyMaxTable.of(sizes, 2, rows.toArray(double[][]::new)));
    }

    private static boolean hasSeparateCauses(Syntax formula) {
        if (!StateTexts.isCall(formula, "NOISYOR")) {
            return false;
        }
        List<Syntax> parts = formula.parts();
        // The leak stands alone, and then each condition with its strength.
        for (int last = 0; last < parts.size(); last += 2) {
            Set<String> names = new HashSet<>();
            for (Syntax part : parts.subList(Math.max(0, last - 1), last + 1)) {
                part.forEach(inner -> {
                    if (inner instanceof Syntax.Name name) {
                        names.add(name.node());
                    }
                });
            }
            if (names.size() > 1) {
                return false;
            }
        }
        return true;
    }
}
