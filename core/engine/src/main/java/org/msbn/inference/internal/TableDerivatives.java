package org.msbn.inference.internal;

/** Carries the downward messages of a tree's factors over to the stored cells of the tables that they came from. */
final class TableDerivatives {
    private TableDerivatives() {}

    /** Adds the derivative of the logarithm of the tree's total by each stored cell. */
    static void addDerivatives(CompiledNetwork compiled, Propagation propagation, double[][] derivatives) {
        Step[] steps = propagation.tree.steps;
        for (int id = 0; id < steps.length && steps[id].factor >= 0; id++) {
            Step leaf = steps[id];
            Factor factor = compiled.factors[leaf.factor];
            propagation.distributeTo(leaf, true);
            int start = propagation.sliceStart(factor);
            for (int i = 0; i < leaf.size; i++) {
                int cell = start + leaf.leftStart(i);
                double derivative = propagation.logDerivative(leaf, leaf.offset + i);
                int first = factor.sources.first(cell);
                for (int source = first + factor.sources.count(cell) - 1; source >= first; source--) {
                    derivatives[factor.owner()][source] += derivative;
                }
            }
        }
    }

    /** Adds {@code weight} times the posterior probability that each stored cell is the one drawn from its row. */
    static void addCounts(CompiledNetwork compiled, Propagation propagation, double weight, double[][] counts) {
        Step[] steps = propagation.tree.steps;
        for (int id = 0; id < steps.length && steps[id].factor >= 0; id++) {
            Step leaf = steps[id];
            Factor factor = compiled.factors[leaf.factor];
            propagation.distributeTo(leaf, false);
            double[] own = counts[factor.owner()];
            double scale = weight * propagation.probabilityScale(leaf);
            if (factor.hasSameCells() && scale >= Double.MIN_NORMAL && scale <= Double.MAX_VALUE) {
                addProducts(propagation, leaf, scale, own, propagation.sliceStart(factor));
            } else {
                addShares(propagation, leaf, factor, compiled.model.storedCells[factor.owner()], weight, own);
            }
        }
    }

    private static void addProducts(Propagation propagation, Step leaf, double scale, double[] counts, int start) {
        double[] up = propagation.up.cells;
        double[] down = propagation.down.cells;
        int[] inner = leaf.leftInner;
        int from = leaf.offset;
        for (int outer : leaf.leftOuter) {
            for (int i = 0; i < inner.length; i++) {
                counts[start + outer + inner[i]] += up[from + i] * down[from + i] * scale;
            }
            from += inner.length;
        }
    }

    /** A cell of a factor may be a sum of stored cells, which then share its probability in proportion. */
    private static void addShares(
            Propagation propagation, Step leaf, Factor factor, double[] stored, double weight, double[] counts) {
        int start = propagation.sliceStart(factor);
        for (int i = 0; i < leaf.size; i++) {
            if (propagation.up.cells[leaf.offset + i] != 0 && propagation.down.cells[leaf.offset + i] != 0) {
                int cell = start + leaf.leftStart(i);
                double count = weight * propagation.probability(leaf, leaf.offset + i);
                int first = factor.sources.first(cell);
                for (int source = first + factor.sources.count(cell) - 1; source >= first; source--) {
                    counts[source] += count * (stored[source] / factor.values()[cell]);
                }
            }
        }
    }
}
