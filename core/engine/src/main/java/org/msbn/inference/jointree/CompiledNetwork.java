package org.msbn.inference.jointree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.MemoryBudget;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.network.Network;

/** All that is worked out for a network before any finding is known, and the choice of a {@link Strategy}. Immutable. */
public final class CompiledNetwork {
    /**
     * With fewer clique cells than this for each variable, propagating through the whole network is quicker than
     * planning for the findings at hand.
     */
    private static final double WORTH_PLANNING = 150;

    /** A network that need not be compiled as a whole is not, if its cliques have more cells: they take seconds. */
    private static final double MOST_CELLS_BY_CHOICE = 1e9;

    /** With this many clique cells for each cell that it must read, a reduction pays. Measured on public networks. */
    private static final double WORTH_REDUCING = 50;

    /** Reducing a factor takes as long as reading this many cells more than it has. */
    private static final double CELLS_FOR_A_FACTOR = 100;

    /** What a question is assumed to need in a network that has no plan as a whole. */
    private static final long BYTES_OF_A_QUESTION = 1 << 24;

    /**
     * How to compile.
     *
     * @param mustFit whether to refuse a network that is too large as a whole
     * @param worthPlanning the clique cells for each variable above which plans are made for the findings
     * @param worthReducing the clique cells for each cell of the tables above which barren nodes are solved by reduction
     * @param mostCells the clique cells above which there is no plan for the whole, unless it must fit
     */
    public record Policy(boolean mustFit, double worthPlanning, double worthReducing, double mostCells) {
        public static final Policy WHOLE = new Policy(true, WORTH_PLANNING, WORTH_REDUCING, Double.POSITIVE_INFINITY);
        public static final Policy BY_QUESTION =
                new Policy(false, WORTH_PLANNING, WORTH_REDUCING, MOST_CELLS_BY_CHOICE);
    }

    final Decomposition model;
    final FactorGraph graph;
    final MemoryBudget budget;

    /** The plan for the network with no findings, or null if that is too large. */
    final @Nullable WholePlan whole;

    /** The connected part of the network that holds each node, named by one of its nodes. */
    final int[] parts;

    final boolean anyRowOfZeros;
    final int mostStates;

    /** Whether removing the states that zeros rule out usually saves more than it costs. */
    final boolean gainsByReduction;

    private final Policy policy;

    private CompiledNetwork(Network network, MemoryBudget budget, Policy policy, @Nullable CompiledNetwork earlier) {
        this.budget = budget;
        this.policy = policy;
        model = Decomposition.of(network, budget, earlier == null ? null : earlier.model);
        graph = model.graph();
        boolean rowOfZeros = false;
        for (int node = 0; node < network.size(); node++) {
            rowOfZeros |= model.hasRowOfZeros(node);
        }
        anyRowOfZeros = rowOfZeros;
        mostStates = Arrays.stream(graph.sizes).max().orElse(0);
        CompiledNetwork alike = earlier != null && earlier.graph.hasShapeOf(graph) ? earlier : null;
        parts = alike != null ? alike.parts : ConnectedParts.of(model);
        whole = alike != null && Arrays.equals(alike.graph.sizes, graph.sizes)
                ? alike.whole
                : WholePlan.of(model, orderFor(alike), policy, budget);
        gainsByReduction = whole != null && cliquesDwarfTablesWithZeros(whole);
    }

    /** Compiles a network within that many bytes, and within the heap. */
    public static CompiledNetwork of(Network network, long maxBytes, Policy policy) {
        return new CompiledNetwork(network, new MemoryBudget(maxBytes).withinRun(), policy, null);
    }

    /** Compiles another network, keeping the order and the trees if only numbers differ. */
    public CompiledNetwork withTables(Network network) {
        return new CompiledNetwork(network, budget, policy, network.hasStructureOf(network()) ? this : null);
    }

    private EliminationOrder orderFor(@Nullable CompiledNetwork alike) {
        if (alike != null && alike.whole != null) {
            return alike.whole.order;
        }
        return policy.mustFit
                ? EliminationOrder.find(graph.sizes, Arrays.asList(graph.scopes))
                : EliminationOrder.findCheaperThan(policy.mostCells, graph.sizes, Arrays.asList(graph.scopes));
    }

    Strategy newStrategy(Observations observations) {
        return whole != null && whole.servesAnyFindings
                ? new FixedTrees(this, whole, observations)
                : new PlannedTrees(this, observations);
    }

    private boolean cliquesDwarfTablesWithZeros(WholePlan plan) {
        double reading = tableBytes(graph) / Double.BYTES + CELLS_FOR_A_FACTOR * graph.factors.length;
        return plan.order.cells() > policy.worthReducing * reading
                && Arrays.stream(graph.factors).anyMatch(factor -> factor.hasZero);
    }

    /** Returns the network. */
    public Network network() {
        return model.network;
    }

    /** Returns the order for the whole network, if any. It is the same object until the network is triangulated again. */
    public @Nullable EliminationOrder order() {
        return whole == null ? null : whole.order;
    }

    /** Returns about how much memory this and one workspace take. */
    public long sizeInBytes() {
        return (long) (whole != null ? whole.bytes : tableBytes(graph) + BYTES_OF_A_QUESTION);
    }

    static double tableBytes(FactorGraph graph) {
        double bytes = 0;
        for (Factor factor : graph.factors) {
            bytes += (double) Double.BYTES * factor.values().length;
        }
        return bytes;
    }

    /** Returns zeros, for each node one for each stored cell of its table. */
    public double[][] newCells() {
        double[][] cells = new double[network().size()][];
        Arrays.setAll(cells, node -> new double[model.storedCells[node].length]);
        return cells;
    }

    /** Tells whether an array has the shape of {@link #newCells}. */
    public boolean fitsCells(double[][] cells) {
        boolean fits = cells.length == network().size();
        for (int node = 0; fits && node < cells.length; node++) {
            fits = cells[node].length == model.storedCells[node].length;
        }
        return fits;
    }
}
