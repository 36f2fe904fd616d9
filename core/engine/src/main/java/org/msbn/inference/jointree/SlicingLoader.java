package org.msbn.inference.jointree;

import org.msbn.factor.FactorGraph;
import org.msbn.inference.jointree.kernel.Kernels;
import org.msbn.inference.jointree.kernel.Step;

/** Loads a tree that was planned without the observed variables: each leaf takes the slice of its factor for their states. */
final class SlicingLoader extends LeafLoader {
    SlicingLoader(FactorGraph graph, Observations observations, boolean anyRowOfZeros) {
        super(graph, observations, anyRowOfZeros);
    }

    @Override
    int sliceStart(Step leaf) {
        return factor(leaf).cellAt(observations.states);
    }

    @Override
    boolean isMasked(Step leaf, int cell) {
        return false;
    }

    @Override
    boolean mayHaveZero(Step leaf) {
        return leaf.factor >= 0 && factor(leaf).hasZero;
    }

    @Override
    void copy(Step leaf, double[] up) {
        Kernels.copy(leaf, factor(leaf).values(), sliceStart(leaf), up);
    }
}
