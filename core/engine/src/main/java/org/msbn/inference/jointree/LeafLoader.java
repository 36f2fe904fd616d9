package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;
import org.msbn.inference.jointree.kernel.Kernels;
import org.msbn.inference.jointree.kernel.MessageStore;
import org.msbn.inference.jointree.kernel.Step;
import org.msbn.inference.jointree.plan.Tree;

/**
 * Fills the leaves of a tree from factors and findings. A soft finding has a leaf of its own. How a hard one enters is
 * what the two kinds of loader differ in. A leaf sums out its node at once if no other leaf has it. Not thread-safe.
 */
abstract class LeafLoader {
    private static final int SAFE_EXPONENTS = 980;

    final Observations observations;

    private final Factor[] factors;
    private final boolean anyRowOfZeros;

    LeafLoader(FactorGraph graph, Observations observations, boolean anyRowOfZeros) {
        factors = graph.factors;
        this.observations = observations;
        this.anyRowOfZeros = anyRowOfZeros;
    }

    /** Returns what to add to {@link Step#leftStart} to find a cell of a leaf's message in its factor. */
    abstract int sliceStart(Step leaf);

    /** Tells whether a finding makes a cell of a leaf's message 0, whatever its factor holds. */
    abstract boolean isMasked(Step leaf, int cell);

    /** Tells whether a leaf's message may have a cell that is 0. */
    abstract boolean mayHaveZero(Step leaf);

    /** Copies the cells of a factor that agree with the findings to its leaf. */
    abstract void copy(Step leaf, double[] up);

    /**
     * Tells whether a tree's numbers might leave the range of a double. Any product that is not 0 has at most one cell
     * of each leaf, and any sum has at most one term for each combination of the states.
     */
    final boolean needsScaling(Tree tree) {
        long low = 0;
        long high = 0;
        for (int id = 0; id < tree.steps.length && high - low < SAFE_EXPONENTS; id++) {
            Step step = tree.steps[id];
            if (step.factor >= 0) {
                low += factor(step).lowExponent;
                high += factor(step).highExponent;
            } else if (step.isLeaf()) {
                return true;
            }
            high += Integer.SIZE - Integer.numberOfLeadingZeros(step.summed - 1);
        }
        return high - low >= SAFE_EXPONENTS;
    }

    final Factor factor(Step leaf) {
        return factors[leaf.factor];
    }

    /** Returns the observed state of the node whose rows a leaf has, or a negative number. */
    final int ownersState(Step leaf) {
        return observations.states[factor(leaf).owner()];
    }

    /** Returns how many neighbouring cells of the factor add up to each cell of a leaf's message. */
    final int terms(Step leaf) {
        return leaf.sumsOwner && ownersState(leaf) < 0 ? leaf.summed : 1;
    }

    final void fill(Step leaf, MessageStore up) {
        if (leaf.factor < 0) {
            fillWeights(leaf, up);
        } else if (leaf.sumsOwner && ownersState(leaf) < 0) {
            fillRowSums(leaf, up);
        } else {
            copy(leaf, up.cells);
            up.written(leaf, factor(leaf).lowExponent, factor(leaf).highExponent);
        }
    }

    /** A row sums to 1 unless it is all zeros. */
    private void fillRowSums(Step leaf, MessageStore up) {
        if (anyRowOfZeros) {
            Kernels.copySums(leaf, factor(leaf).values(), sliceStart(leaf), up.cells);
            up.written(leaf, -1, 1);
        } else {
            fillOnes(leaf, up);
        }
    }

    private void fillWeights(Step leaf, MessageStore up) {
        if (observations.soft[leaf.variable]) {
            System.arraycopy(observations.weights[leaf.variable], 0, up.cells, leaf.offset, leaf.size);
            up.written(leaf, Double.MIN_EXPONENT - 52, Double.MAX_EXPONENT + 1);
        } else {
            fillOnes(leaf, up);
        }
    }

    private static void fillOnes(Step leaf, MessageStore up) {
        Arrays.fill(up.cells, leaf.offset, leaf.offset + leaf.size, 1);
        up.written(leaf, 0, 0);
    }

    /** Writes the states that a cell of a factor's leaf stands for. */
    final void decode(Step leaf, int cell, int[] states) {
        Factor factor = factor(leaf);
        int rest = sliceStart(leaf) + leaf.leftStart(cell);
        for (int i = 0; i < factor.strides.length; rest %= factor.strides[i++]) {
            states[factor.scope()[i]] = rest / factor.strides[i];
        }
    }
}
