package org.msbn.inference.jointree;

import org.jspecify.annotations.Nullable;
import org.msbn.inference.jointree.kernel.Scratch;
import org.msbn.inference.jointree.plan.Tree;

/**
 * The memory that the reduced components of a workspace take turns in, since each may need all that there is. The last
 * one to use it keeps its messages. Not thread-safe.
 */
final class SharedMessages {
    /** A tree with fewer cells gets memory of its own, so that it never makes a large one start again. */
    private static final int FEW_CELLS = 1 << 10;

    private final Scratch scratch = new Scratch();
    private @Nullable Propagation last;

    @SuppressWarnings("ReferenceEquality") // A tree is known by its identity.
    Propagation propagationFor(Tree tree, LeafLoader loader) {
        if (tree.cells < FEW_CELLS) {
            return new Propagation(tree, loader, scratch);
        }
        if (last == null || last.tree != tree) {
            last = null;
            scratch.takeBackAll();
            last = new Propagation(tree, loader, scratch);
        }
        return last;
    }
}
