package org.msbn.inference.jointree;

import org.msbn.inference.jointree.kernel.Kernels;
import org.msbn.inference.jointree.kernel.Step;

/** Loads a tree that has every variable: a hard finding turns the other states to 0 in the leaf with its node's rows. */
final class MaskingLoader extends LeafLoader {
    /** All 0 between calls. */
    private final double[] mask;

    MaskingLoader(CompiledNetwork compiled, Observations observations) {
        super(compiled.graph, observations, compiled.anyRowOfZeros);
        mask = new double[compiled.mostStates];
    }

    @Override
    int sliceStart(Step leaf) {
        return leaf.sumsOwner ? Math.max(ownersState(leaf), 0) : 0;
    }

    @Override
    boolean isMasked(Step leaf, int cell) {
        return leaf.masksOwner && ownersState(leaf) >= 0 && leaf.rightStart(cell) != ownersState(leaf);
    }

    @Override
    boolean mayHaveZero(Step leaf) {
        return true;
    }

    @Override
    void copy(Step leaf, double[] up) {
        int state = ownersState(leaf);
        if (leaf.masksOwner && state >= 0) {
            mask[state] = 1;
            Kernels.copyMasked(leaf, factor(leaf).values(), mask, up);
            mask[state] = 0;
        } else {
            Kernels.copy(leaf, factor(leaf).values(), sliceStart(leaf), up);
        }
    }
}
