package org.msbn.inference.jointree;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.factor.MemoryBudget;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.inference.jointree.plan.ComponentPlan;
import org.msbn.inference.jointree.plan.Forest;
import org.msbn.inference.jointree.plan.Tree;
import org.msbn.network.Network;

/** A network's factors, its elimination order and the trees for it with no findings. Immutable. */
public final class CompiledNetwork {
    /**
     * With fewer clique cells than this for each variable, propagating through the whole network is quicker than
     * planning for the findings at hand.
     */
    static final double WORTH_PLANNING = 150;

    /** What a step takes beside its cells: its object, index tables and bookkeeping. */
    private static final int BYTES_FOR_A_STEP = 200;

    public final Decomposition model;
    final Factor[] factors;
    final Structure structure;

    /** Whether posteriors slice and prune by their findings, or else send them all through {@link #forest}. */
    public final boolean slices;

    final Forest forest;

    /** The nodes whose tables have a row of zeros. */
    final int[] constraining;

    final int mostStates;

    private final MemoryBudget budget;
    private final double plantedBytes;
    private final double planningThreshold;

    private CompiledNetwork(
            Network network, MemoryBudget budget, double planningThreshold, @Nullable CompiledNetwork earlier) {
        this.budget = budget;
        this.planningThreshold = planningThreshold;
        model = Decomposition.of(network, budget, earlier == null ? null : earlier.model);
        factors = model.factors().toArray(new Factor[0]);
        constraining =
                IntStream.range(0, network.size()).filter(model::hasRowOfZeros).toArray();
        mostStates = Arrays.stream(model.sizes()).max().orElse(0);
        CompiledNetwork fitting = earlier != null && earlier.structure.fits(model) ? earlier : null;
        structure = fitting != null ? fitting.structure : new Structure(model);
        slices = structure.order.cells() > planningThreshold * model.sizes().length;
        if (fitting != null && Arrays.equals(fitting.model.sizes(), model.sizes())) {
            forest = fitting.forest;
            plantedBytes = fitting.plantedBytes;
        } else {
            boolean[] none = new boolean[model.sizes().length];
            forest = new Forest(structure, everyNode(), none, none, true);
            plantedBytes = plantAll();
        }
    }

    /** Compiles a network, unless it needs more than {@code maxBytes} or than the heap has. */
    public static CompiledNetwork of(Network network, long maxBytes) {
        return of(network, maxBytes, WORTH_PLANNING);
    }

    /** Compiles with another threshold than {@link #WORTH_PLANNING}, so that tests reach both ways of working. */
    public static CompiledNetwork of(Network network, long maxBytes, double planningThreshold) {
        return new CompiledNetwork(network, new MemoryBudget(maxBytes), planningThreshold, null);
    }

    /** Compiles another network, keeping the order and the trees if only numbers differ. */
    public CompiledNetwork withTables(Network network) {
        return new CompiledNetwork(network, budget, planningThreshold, network.hasStructureOf(network()) ? this : null);
    }

    /** Returns a new array over all variables, in which the network's own are marked. */
    boolean[] everyNode() {
        boolean[] nodes = new boolean[model.sizes().length];
        Arrays.fill(nodes, 0, network().size(), true);
        return nodes;
    }

    private double plantAll() {
        int[] clique = structure.order.largestClique();
        if (!structure.order.isComplete()) {
            throw budget.refusal("at least", Double.BYTES * structure.order.cells(), network(), nodesOf(clique));
        }
        ComponentPlan[] pieces = new ComponentPlan[forest.pieces];
        double bytes = 0;
        for (int piece = 0; piece < pieces.length; piece++) {
            pieces[piece] = forest.plan(piece, model);
            for (double cells : pieces[piece].joins.cells) {
                // Messages go both ways, and plans for findings may cover a node twice: with barren nodes and without.
                bytes += (2 * Double.BYTES * cells + BYTES_FOR_A_STEP) * (slices ? 2 : 1);
            }
        }
        for (Factor factor : factors) {
            bytes += (double) Double.BYTES * factor.values().length;
        }
        if (!budget.allows(bytes)) {
            throw budget.refusal("about", bytes, network(), nodesOf(clique));
        }
        for (int piece = 0; piece < pieces.length; piece++) {
            forest.plant(piece, new Tree(model, pieces[piece], !slices));
        }
        return bytes;
    }

    private int[] nodesOf(int[] variables) {
        return Arrays.stream(variables)
                .filter(variable -> structure.factorsOf[variable].length > 0)
                .map(structure::nodeOf)
                .toArray();
    }

    /** Returns the network. */
    public Network network() {
        return model.network;
    }

    /** Returns the elimination order, which is the same object for as long as nothing is triangulated again. */
    public EliminationOrder order() {
        return structure.order;
    }

    /** Returns about how much memory this and one workspace take. */
    public long sizeInBytes() {
        return (long) plantedBytes;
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
