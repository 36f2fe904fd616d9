package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.inference.jointree.kernel.Step;

/** Finds a quick shape for a component's tree. Each search takes a share of the time that the tree will take to run. */
public final class ShapeSearch {
    /** The {@link Step#time} for each variable above which a search for a better tree is likely to pay. */
    private static final double WORTH_A_SEARCH = 4_000;

    /** The share of a propagation's time that each search may take, if its result may serve one query only. */
    static final double EFFORT = 0.25;

    private ShapeSearch() {}

    /** Returns the shape for a component whose variables are in an order that was searched for already. */
    public static Joins forManyQueries(ComponentPlan plan) {
        return Rotations.improve(plan.inOwnOrder(), 2 * EFFORT, Rotations.USUAL_MOVES);
    }

    /** Improves the shape that a component has in the order of a larger graph, which is never worse here than there. */
    public static Joins forOneQuery(ComponentPlan plan, Joins inherited) {
        if (!isWorthASearch(plan, inherited)) {
            return inherited;
        }
        Joins best = quicker(inherited, plan, orderFor(plan));
        return isWorthASearch(plan, best) ? Rotations.improve(best, EFFORT, Rotations.USUAL_MOVES) : best;
    }

    /** Searches for an order of the places of a component's variables, to serve one query. */
    public static EliminationOrder orderFor(ComponentPlan plan) {
        return EliminationOrder.findUnlessHopeless(
                EFFORT, plan.sizes, Arrays.asList(plan.leaves), new boolean[plan.sizes.length]);
    }

    /** Tells whether a shape is slow enough for a search to pay. */
    public static boolean isWorthASearch(ComponentPlan plan, Joins shape) {
        return shape.time > WORTH_A_SEARCH * (plan.sizes.length + 4);
    }

    /** Returns the quicker of a shape and that of an order. */
    public static Joins quicker(Joins shape, ComponentPlan plan, EliminationOrder order) {
        Joins other = order.isComplete() ? plan.inOrder(order.variables()) : shape;
        return other.time < shape.time ? other : shape;
    }
}
