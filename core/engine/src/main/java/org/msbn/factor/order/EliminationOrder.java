package org.msbn.factor.order;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An order in which to sum out variables, and what it costs. Immutable: callers must not write to its arrays. */
public final class EliminationOrder {
    /** The search gives up on an order when one clique has more cells than this. */
    static final double HOPELESS_CELLS = 1e21;

    /** With fewer variables, a search that fails does so quickly enough. */
    private static final int MANY_VARIABLES = 5_000;

    /** No memory and no conditioning reaches a clique of this many cells. */
    private static final double UNREACHABLE_CELLS = 1e14;

    private final int[] variables;
    private final double cells;
    private final int[] largestClique;
    private final boolean complete;

    EliminationOrder(int[] variables, double cells, int[] largestClique, boolean complete) {
        this.variables = variables;
        this.cells = cells;
        this.largestClique = largestClique;
        this.complete = complete;
    }

    /**
     * Searches for a cheap order, for about as long as one propagation with it will take. Equal arguments give equal
     * orders.
     *
     * @param sizes the number of states of each variable
     * @param scopes the variables of each factor
     */
    public static EliminationOrder find(int[] sizes, List<int[]> scopes) {
        return find(sizes, scopes, new boolean[sizes.length]);
    }

    /** Searches for a cheap order in which the variables marked {@code last} follow all others. */
    public static EliminationOrder find(int[] sizes, List<int[]> scopes, boolean[] last) {
        return new OrderSearch(sizes, scopes, last).run(1);
    }

    /**
     * Searches for {@code effort} times as long as {@link #find} does, for an order that is to be run exactly. A large
     * graph that is plainly too dense for that gets no search, and an order that is not {@linkplain #isComplete complete}.
     */
    public static EliminationOrder findUnlessHopeless(double effort, int[] sizes, List<int[]> scopes, boolean[] last) {
        return ruledOut(UNREACHABLE_CELLS, sizes, scopes)
                .orElseGet(() -> new OrderSearch(sizes, scopes, last).run(effort));
    }

    /**
     * Searches as {@link #find} does for an order of at most that many {@link #cells}. If there seems to be none it gives
     * up soon, however large the graph, and the order is not {@linkplain #isComplete complete}.
     */
    public static EliminationOrder findCheaperThan(double mostCells, int[] sizes, List<int[]> scopes) {
        return ruledOut(mostCells, sizes, scopes)
                .orElseGet(() -> new OrderSearch(sizes, scopes, new boolean[sizes.length]).runWithin(mostCells));
    }

    /** Returns an order that is not complete, if the graph's {@link Density} shows that all have more cells. */
    private static Optional<EliminationOrder> ruledOut(double mostCells, int[] sizes, List<int[]> scopes) {
        double leastCells = sizes.length < MANY_VARIABLES ? 0 : Math.pow(2, Density.leastClique(sizes.length, scopes));
        return leastCells > mostCells
                ? Optional.of(
                        new EliminationOrder(IntStream.range(0, sizes.length).toArray(), leastCells, new int[0], false))
                : Optional.empty();
    }

    /** Returns every variable, the first to be eliminated first. */
    public int[] variables() {
        return variables;
    }

    /** Returns the cells of all cliques, one for each variable; a lower bound unless {@link #isComplete}. */
    public double cells() {
        return cells;
    }

    /** Returns the variables of the clique with the most cells, or none if there was no search. */
    public int[] largestClique() {
        return largestClique;
    }

    /** Returns false if the search stopped at a clique that is too large; the rest is then in any order. */
    public boolean isComplete() {
        return complete;
    }
}
