package org.msbn.inference.jointree;

/**
 * A way of taking findings into trees: {@link FixedTrees} or {@link PlannedTrees}. Which tree answers a question depends
 * on the findings alone, never on earlier calls, and so do the answer's last bits. Not thread-safe.
 */
interface Strategy {
    /** Takes note that a node's finding has come, gone or changed. */
    void findingChanged(int node);

    /** Returns a solution over at least the nodes that are not barren. It says how probable the findings are. */
    Solution core();

    /** Returns a solution over all nodes. */
    Solution whole();

    /** Tells whether a barren node needs a solver of its own, which has its ancestors and no other barren node. */
    default boolean solvesAlone(int node) {
        return false;
    }

    /** Returns a solver that has a node which the {@link #core} left out, and is none of the {@link Tails}. The findings must be possible. */
    Solver solverForBarren(int node);
}
