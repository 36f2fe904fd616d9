package org.msbn.inference.jointree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.MsbnException;
import org.msbn.factor.Components;
import org.msbn.factor.Decomposition;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.MemoryBudget;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.inference.jointree.CompiledNetwork.Policy;
import org.msbn.inference.jointree.plan.ComponentPlan;
import org.msbn.inference.jointree.plan.Forest;
import org.msbn.inference.jointree.plan.Joins;
import org.msbn.inference.jointree.plan.ShapeSearch;
import org.msbn.inference.jointree.plan.Tree;

/** An elimination order for a whole network, and its trees with no findings. It outlasts any change of numbers. Immutable. */
final class WholePlan {
    /** What a step takes beside its cells: its object, index tables and bookkeeping. */
    private static final int BYTES_FOR_A_STEP = 200;

    final EliminationOrder order;

    /** The place of each variable in the order. */
    final int[] ranks;

    /** Whether the network is so small that all findings are best sent through these trees. */
    final boolean servesAnyFindings;

    final Forest forest;

    /** The tree of each component of the forest. */
    final Tree[] trees;

    /** The memory for the tables and for one workspace. */
    final double bytes;

    private final ComponentPlan[] plans;
    private final Joins[] shapes;

    private WholePlan(FactorGraph graph, EliminationOrder order, Policy policy) {
        this.order = order;
        ranks = new int[graph.sizes.length];
        for (int rank = 0; rank < ranks.length; rank++) {
            ranks[order.variables()[rank]] = rank;
        }
        servesAnyFindings = order.cells() <= policy.worthPlanning() * ranks.length;
        boolean[] none = new boolean[ranks.length];
        forest = new Forest(new Components(graph, factor -> true, none), none);
        plans = new ComponentPlan[forest.components.count];
        shapes = new Joins[plans.length];
        trees = new Tree[plans.length];
        double messageBytes = 0;
        for (int component = 0; component < plans.length; component++) {
            plans[component] = forest.plan(component, graph, ranks);
            shapes[component] = ShapeSearch.forManyQueries(plans[component]);
            messageBytes += shapes[component].bytes() + (double) BYTES_FOR_A_STEP * shapes[component].nodes();
        }
        // Plans for findings may cover a node twice: with barren nodes and without.
        bytes = messageBytes * (servesAnyFindings ? 1 : 2) + CompiledNetwork.tableBytes(graph);
    }

    /** Plans a network. If it is too large, this returns null or refuses it, as the policy says. */
    static @Nullable WholePlan of(Decomposition model, EliminationOrder order, Policy policy, MemoryBudget budget) {
        WholePlan plan = order.isComplete() ? new WholePlan(model.graph(), order, policy) : null;
        if (plan != null && budget.allows(plan.bytes)) {
            Arrays.setAll(plan.trees, component -> plan.layOut(component, model.graph()));
            return plan;
        }
        if (policy.mustFit()) {
            throw plan == null
                    ? refusal(model, order, budget, "at least", Double.BYTES * order.cells())
                    : refusal(model, order, budget, "about", plan.bytes);
        }
        return null;
    }

    private Tree layOut(int component, FactorGraph graph) {
        return new Tree(graph, plans[component], shapes[component], servesAnyFindings);
    }

    private static MsbnException refusal(
            Decomposition model, EliminationOrder order, MemoryBudget budget, String precision, double bytes) {
        int[] nodes = Arrays.stream(order.largestClique())
                .filter(variable -> model.graph().factorsOf[variable].length > 0)
                .map(model::nodeOf)
                .toArray();
        return budget.refusal(precision, bytes, model.network, nodes);
    }
}
