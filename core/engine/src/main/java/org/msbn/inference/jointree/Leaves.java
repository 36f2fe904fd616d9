package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.factor.Factor;
import org.msbn.inference.jointree.kernel.Kernels;
import org.msbn.inference.jointree.kernel.MessageStore;
import org.msbn.inference.jointree.kernel.Step;

/**
 * How findings enter the leaves of a tree. A soft finding has a leaf of its own. A hard one either slices every factor
 * that has its variable, or, in trees that serve any findings, masks the factor that holds the node's own rows. A leaf
 * sums out its node at once if no other leaf has it. Not thread-safe.
 */
final class Leaves {
    private final Factor[] factors;
    private final Observations observations;
    private final boolean sliced;
    private final boolean anyRowOfZeros;

    /** All 0 between calls. */
    private final double[] mask;

    Leaves(CompiledNetwork compiled, Observations observations) {
        factors = compiled.factors;
        this.observations = observations;
        sliced = compiled.slices;
        anyRowOfZeros = compiled.constraining.length > 0;
        mask = new double[sliced ? 0 : compiled.mostStates];
    }

    Factor factor(Step leaf) {
        return factors[leaf.factor];
    }

    private int observedState(Step leaf) {
        return observations.states[factor(leaf).owner()];
    }

    /** Returns what to add to {@link Step#leftStart} to find a cell of a leaf's message in its factor. */
    int sliceStart(Step leaf) {
        if (sliced) {
            return factor(leaf).cellAt(observations.states);
        }
        return leaf.sumsOwner ? Math.max(observedState(leaf), 0) : 0;
    }

    /** Returns how many neighbouring cells of the factor add up to each cell of a leaf's message. */
    int terms(Step leaf) {
        return leaf.sumsOwner && observedState(leaf) < 0 ? leaf.summed : 1;
    }

    /** Tells whether a finding makes a cell of a leaf's message 0, whatever its factor holds. */
    boolean isMasked(Step leaf, int cell) {
        return leaf.masksOwner && observedState(leaf) >= 0 && leaf.rightStart(cell) != observedState(leaf);
    }

    void fill(Step leaf, MessageStore up) {
        if (leaf.factor < 0) {
            fillWeights(leaf, up);
            return;
        }
        Factor factor = factor(leaf);
        int state = observedState(leaf);
        if (leaf.sumsOwner && state < 0) {
            fillRowSums(leaf, up);
            return;
        }
        if (leaf.masksOwner && state >= 0) {
            mask[state] = 1;
            Kernels.copyMasked(leaf, factor.values(), mask, up.cells);
            mask[state] = 0;
        } else {
            Kernels.copy(leaf, factor.values(), sliceStart(leaf), up.cells);
        }
        up.written(leaf, factor.lowExponent, factor.highExponent);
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
    void decode(Step leaf, int cell, int[] states) {
        Factor factor = factor(leaf);
        int rest = sliceStart(leaf) + leaf.leftStart(cell);
        for (int i = 0; i < factor.strides.length; rest %= factor.strides[i++]) {
            states[factor.scope()[i]] = rest / factor.strides[i];
        }
    }
}
