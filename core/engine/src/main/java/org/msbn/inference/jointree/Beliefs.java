package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.inference.jointree.kernel.Step;

/** Reads a variable's beliefs from the two messages of its home step. */
final class Beliefs {
    private Beliefs() {}

    /**
     * Writes the beliefs of the variable at a place of a component, from {@code start} on. Returns false if the total is
     * 0; they then have no meaning.
     */
    static boolean read(Propagation propagation, int place, double[] beliefs, int start, int states) {
        Step home = propagation.tree.steps[propagation.tree.homes[place]];
        propagation.distributeTo(home, Propagation.Purpose.BELIEFS);
        if (propagation.isWide(home) && propagation.total() == 0) {
            return false;
        }
        int stride = propagation.tree.homeStrides[place];
        if (stride > 0) {
            sumCells(propagation, home, stride, beliefs, start, states);
        } else {
            mixRows(propagation, home, beliefs, start, states);
        }
        return normalise(beliefs, start, states);
    }

    /** Scales beliefs to sum to 1, and tells whether they could be. */
    static boolean normalise(double[] beliefs, int start, int states) {
        double sum = 0;
        for (int state = 0; state < states; state++) {
            sum += beliefs[start + state];
        }
        for (int state = 0; state < states; state++) {
            beliefs[start + state] /= sum;
        }
        return sum > 0;
    }

    /** The messages are laid out [any][states][stride]. */
    private static void sumCells(
            Propagation propagation, Step home, int stride, double[] beliefs, int start, int states) {
        double[] up = propagation.up.cells;
        double[] down = propagation.down.cells;
        boolean wide = propagation.isWide(home);
        for (int state = 0; state < states; state++) {
            double belief = 0;
            for (int run = home.offset + state * stride; run < home.offset + home.size; run += states * stride) {
                for (int cell = run; cell < run + stride; cell++) {
                    belief += wide ? propagation.probability(home, cell) : up[cell] * down[cell];
                }
            }
            beliefs[start + state] = belief;
        }
    }

    /** The total, in the scale of a step's two messages. Unlike the root's, it needs no other message. */
    private static double sumOfProducts(Propagation propagation, Step step) {
        double sum = 0;
        for (int cell = step.offset; cell < step.offset + step.size; cell++) {
            sum += propagation.up.cells[cell] * propagation.down.cells[cell];
        }
        return sum;
    }

    /** The leaf has summed the variable out, so its rows are weighted by the probability of each cell of its message. */
    private static void mixRows(Propagation propagation, Step leaf, double[] beliefs, int start, int states) {
        double[] values = propagation.leaves.factor(leaf).values();
        int slice = propagation.leaves.sliceStart(leaf);
        double scale = propagation.isWide(leaf)
                ? Double.NaN
                : 1 / Math.max(Double.MIN_NORMAL, sumOfProducts(propagation, leaf));
        Arrays.fill(beliefs, start, start + states, 0);
        int cell = leaf.offset;
        for (int outer : leaf.leftOuter) {
            for (int inner : leaf.leftInner) {
                addRow(
                        propagation.probability(leaf, cell++, scale),
                        values,
                        slice + outer + inner,
                        beliefs,
                        start,
                        states);
            }
        }
    }

    static void addRow(double weight, double[] values, int row, double[] beliefs, int start, int states) {
        if (weight != 0) {
            for (int state = 0; state < states; state++) {
                beliefs[start + state] += weight * values[row + state];
            }
        }
    }
}
