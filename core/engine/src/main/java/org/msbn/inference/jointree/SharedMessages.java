package org.msbn.inference.jointree;

import java.util.IdentityHashMap;
import org.msbn.MsbnException;
import org.msbn.inference.jointree.kernel.Scratch;
import org.msbn.inference.jointree.plan.Tree;

/**
 * The memory for the messages of a workspace's reduced components, each of which may need all that there is. Trees keep
 * their messages until together they would have too many; those that come back later then start again. Not thread-safe.
 */
final class SharedMessages {
    /** The cells in one direction that may be kept beside those of the largest tree. */
    private static final long SPARE_CELLS = 1 << 20;

    private final Scratch scratch = new Scratch();
    private final IdentityHashMap<Tree, Propagation> kept = new IdentityHashMap<>();
    private long cells;
    private long largest;

    Propagation propagationFor(Tree tree, LeafLoader loader) {
        Propagation propagation = kept.get(tree);
        if (propagation == null) {
            if (cells + tree.cells - Math.max(largest, tree.cells) > SPARE_CELLS) {
                clear();
            }
            try {
                propagation = new Propagation(tree, loader, scratch);
            } catch (MsbnException noRoom) {
                forget(); // It may have borrowed half of its memory, which the next try needs.
                throw noRoom;
            }
            kept.put(tree, propagation);
            cells += tree.cells
                    + (long) tree.steps.length * Long.SIZE; // A step weighs about as much as that many cells.
            largest = Math.max(largest, tree.cells);
        }
        return propagation;
    }

    /** Forgets all messages, and keeps their memory for the next. */
    void clear() {
        if (!kept.isEmpty()) {
            forget();
        }
    }

    private void forget() {
        kept.clear();
        scratch.takeBackAll();
        cells = 0;
        largest = 0;
    }
}
