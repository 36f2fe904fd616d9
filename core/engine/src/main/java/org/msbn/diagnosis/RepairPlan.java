package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.List;

/** Repairs to try in order, on the assumption that one fault is the cause, and when to call for service instead. */
final class RepairPlan {
    /**
     * One fault to try.
     *
     * @param chance that it is the cause
     * @param tryCost paid when the step is reached
     * @param fixCost paid if it is the cause
     */
    record Step(String node, double chance, double tryCost, double fixCost) {
        private double efficiency() {
            return tryCost == 0 ? Double.POSITIVE_INFINITY : chance / tryCost;
        }
    }

    private final List<Step> steps;
    private final double unfixable;
    private final double serviceCost;
    /** The expected cost of calling for service after no step, one step, and so on. */
    private final double[] costs;
    /** The number of steps that is cheapest. */
    private final int length;

    /**
     * Orders the steps. Equally efficient ones keep their order.
     *
     * @param unfixable the chance that no step is the cause
     */
    RepairPlan(List<Step> steps, double unfixable, double serviceCost) {
        this.steps = Ranking.highestFirst(steps, Step::efficiency);
        this.unfixable = unfixable;
        this.serviceCost = serviceCost;
        costs = costs(this.steps);
        length = cheapest(costs);
    }

    private double[] costs(List<Step> order) {
        double[] unsolved = new double[order.size() + 1];
        unsolved[order.size()] = unfixable;
        for (int i = order.size() - 1; i > 0; i--) {
            unsolved[i] = unsolved[i + 1] + order.get(i).chance();
        }
        unsolved[0] = 1;
        double[] totals = new double[order.size() + 1];
        totals[0] = serviceCost;
        double spent = 0;
        for (int i = 0; i < order.size(); i++) {
            Step step = order.get(i);
            spent += unsolved[i] * step.tryCost() + step.chance() * step.fixCost();
            totals[i + 1] = spent + unsolved[i + 1] * serviceCost;
        }
        return totals;
    }

    private static int cheapest(double[] costs) {
        int best = 0;
        for (int i = 1; i < costs.length; i++) {
            if (Ranking.difference(costs[i], costs[best]) < 0) {
                best = i;
            }
        }
        return best;
    }

    List<String> order() {
        return steps.stream().map(Step::node).toList();
    }

    double cost() {
        return costs[length];
    }

    /** Returns the expected cost with the step at that position moved to the front. */
    double costBeginningWith(int position) {
        List<Step> order = new ArrayList<>(steps);
        order.add(0, order.remove(position));
        double[] moved = costs(order);
        // Where the plan ends in a service call, MSBN3 counts a step that jumps the queue as one step more.
        boolean oneMore = position > 0 && length > 0 && length < steps.size();
        return moved[oneMore ? length + 1 : cheapest(moved)];
    }
}
