package org.msbn.inference.jointree;

import org.jspecify.annotations.Nullable;
import org.msbn.inference.jointree.kernel.Scratch;
import org.msbn.inference.jointree.plan.Forest;

/** Makes the propagations of one workspace, and keeps what can serve again under its next plan. Not thread-safe. */
final class Propagations {
    private final CompiledNetwork compiled;
    private final Leaves leaves;
    private final Scratch scratch = new Scratch();

    /** For each factor, the piece that it is when all its variables are observed. Rows of data have many such. */
    private final @Nullable Propagation[] constants;

    Propagations(CompiledNetwork compiled, Observations observations) {
        this.compiled = compiled;
        leaves = new Leaves(compiled, observations);
        constants = new Propagation[compiled.slices ? compiled.factors.length : 0];
    }

    Propagation of(Forest forest, int piece) {
        if (!compiled.slices || forest.hasVariables(piece)) {
            return create(forest, piece);
        }
        int factor = forest.factors[forest.factorStarts[piece]];
        Propagation constant = constants[factor];
        if (constant == null) {
            constant = create(forest, piece);
            constants[factor] = constant;
        }
        constant.invalidate(0);
        return constant;
    }

    private Propagation create(Forest forest, int piece) {
        return new Propagation(forest.tree(piece, compiled), leaves, scratch);
    }

    /** Ends the life of all propagations made so far, whose memory later ones may take. */
    void releaseAll() {
        scratch.takeBackAll();
    }
}
