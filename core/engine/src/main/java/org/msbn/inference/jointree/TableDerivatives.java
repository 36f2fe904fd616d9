package org.msbn.inference.jointree;

import org.msbn.factor.Factor;
import org.msbn.factor.PowersOfTwo;
import org.msbn.inference.jointree.kernel.Step;

/** Carries the downward messages of a tree's factors over to the stored cells of the tables that they came from. */
final class TableDerivatives {
    private TableDerivatives() {}

    /** Adds the derivative of the tree's total by each stored cell, divided by {@code total} times 2 to the exponent. */
    static void addDerivatives(Propagation propagation, double total, long exponent, double[][] derivatives) {
        Step[] steps = propagation.tree.steps;
        LeafLoader leaves = propagation.leaves;
        for (int id = 0; id < steps.length && steps[id].factor >= 0; id++) {
            Step leaf = steps[id];
            Factor factor = leaves.factor(leaf);
            propagation.distributeTo(leaf, Propagation.Purpose.DERIVATIVES);
            int slice = leaves.sliceStart(leaf);
            for (int i = 0; i < leaf.size; i++) {
                int cell = leaf.offset + i;
                double derivative = PowersOfTwo.scaled(
                        propagation.down.cells[cell] / total, propagation.down.exponent(leaf, cell) - exponent);
                for (int term = 0; term < leaves.terms(leaf) && !leaves.isMasked(leaf, i); term++) {
                    addToSources(factor, slice + leaf.leftStart(i) + term, derivative, derivatives);
                }
            }
        }
    }

    /** Adds the derivative by a cell of a factor to each stored cell that it is the sum of. */
    static void addToSources(Factor factor, int cell, double derivative, double[][] derivatives) {
        int first = factor.sources.first(cell);
        for (int source = first + factor.sources.count(cell) - 1; source >= first; source--) {
            derivatives[factor.owner()][source] += derivative;
        }
    }

    /** Shares a cell's count among the stored cells that it is the sum of, each by its part of {@code whole}. */
    static void share(Factor factor, int cell, double count, double whole, double[][] stored, double[][] counts) {
        int first = factor.sources.first(cell);
        for (int source = first + factor.sources.count(cell) - 1; source >= first; source--) {
            counts[factor.owner()][source] += count * (stored[factor.owner()][source] / whole);
        }
    }

    /** Adds {@code weight} times the posterior probability that each stored cell is the one drawn from its row. */
    static void addCounts(Propagation propagation, double[][] storedCells, double weight, double[][] counts) {
        Step[] steps = propagation.tree.steps;
        for (int id = 0; id < steps.length && steps[id].factor >= 0; id++) {
            Step leaf = steps[id];
            Factor factor = propagation.leaves.factor(leaf);
            propagation.distributeTo(leaf, Propagation.Purpose.COUNTS);
            if (factor.hasSameCells() && propagation.leaves.terms(leaf) == 1 && !propagation.isWide(leaf)) {
                addProducts(propagation, leaf, weight, counts[factor.owner()]);
            } else {
                addShares(propagation, leaf, storedCells, weight, counts);
            }
        }
    }

    private static void addProducts(Propagation propagation, Step leaf, double weight, double[] counts) {
        double[] up = propagation.up.cells;
        double[] down = propagation.down.cells;
        double scale = propagation.probabilityScale(leaf);
        int slice = propagation.leaves.sliceStart(leaf);
        int[] inner = leaf.leftInner;
        int from = leaf.offset;
        for (int outer : leaf.leftOuter) {
            for (int i = 0; i < inner.length; i++) {
                counts[slice + outer + inner[i]] += up[from + i] * down[from + i] * scale * weight;
            }
            from += inner.length;
        }
    }

    /** A cell of the message may be a sum of stored cells, which then share its probability in proportion. */
    private static void addShares(
            Propagation propagation, Step leaf, double[][] stored, double weight, double[][] counts) {
        Factor factor = propagation.leaves.factor(leaf);
        int slice = propagation.leaves.sliceStart(leaf);
        int terms = propagation.leaves.terms(leaf);
        double scale = propagation.probabilityScale(leaf);
        int from = leaf.offset;
        for (int outer : leaf.leftOuter) {
            for (int inner : leaf.leftInner) {
                double count = weight * propagation.probability(leaf, from++, scale);
                int start = slice + outer + inner;
                double whole = terms == 1 ? factor.values()[start] : 1;
                for (int cell = start; count != 0 && cell < start + terms; cell++) {
                    share(factor, cell, count, whole, stored, counts);
                }
            }
        }
    }
}
