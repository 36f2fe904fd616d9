package org.msbn.diagnosis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.msbn.inference.internal.EliminationOrder;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;

/** Finds the most probable joint state of some nodes, with all other nodes summed out. */
public final class Maximiser {
    /** Up to this many cells, plain tables are quick enough that nothing else is worth a try. */
    private static final double QUICK_CELLS = 1 << 20;
    /** What {@link OptionElimination} gets through in about a second. */
    private static final double MOST_OPTION_WORK = 1e8;

    private final Reduction problem;
    private final boolean[] maximised;
    private final int[] targets;

    /** Prepares the search, for findings that are possible. */
    public Maximiser(Network network, Findings findings, int[] targets) {
        this.targets = targets;
        problem = new Reduction(network, findings, targets);
        maximised = new boolean[problem.sizes.length];
        for (int target : targets) {
            maximised[target] = true;
        }
        // The parents of a sparse table fix its auxiliary variable, so once they are chosen its maximum is its sum.
        // Those of a noisy-MAX table are the hidden draws of its causes, and are always summed.
        for (int auxiliary = network.size(); auxiliary < maximised.length; auxiliary++) {
            int node = problem.nodeOf(auxiliary);
            maximised[auxiliary] = problem.sizes[auxiliary] > 1
                    && network.table(node) instanceof SparseTable
                    && Arrays.stream(network.parents(node)).allMatch(p -> maximised[p] || problem.sizes[p] == 1);
        }
    }

    /** Returns the best state of each target. */
    public int[] solve() {
        Schedule schedule = new Schedule(problem, maximised);
        double cells = schedule.order.cells();
        boolean sums = problem.scopes().stream().flatMapToInt(Arrays::stream).anyMatch(v -> !maximised[v]);
        Optional<int[]> compact =
                sums && cells > QUICK_CELLS ? byOptions(Math.min(cells, MOST_OPTION_WORK)) : Optional.empty();
        return compact.orElseGet(() -> byTables(schedule));
    }

    /** Solves in the best unconstrained order, unless that takes more work. */
    Optional<int[]> byOptions(double work) {
        int[] order = EliminationOrder.find(problem.sizes, problem.scopes()).variables();
        return OptionElimination.solve(problem, order, maximised, work).map(this::targetStates);
    }

    private int[] byTables(Schedule schedule) {
        List<Bucket> buckets = schedule.run("The most probable joint state of " + targets.length + " nodes");
        int[] world = new int[maximised.length];
        for (Bucket bucket : buckets) {
            if (maximised[bucket.variable]) {
                double[] logs = new double[bucket.states];
                bucket.weigh(world, logs);
                for (int state = 1; state < logs.length; state++) {
                    if (logs[state] > logs[world[bucket.variable]]) {
                        world[bucket.variable] = state;
                    }
                }
            }
        }
        return targetStates(world);
    }

    private int[] targetStates(int[] world) {
        return Arrays.stream(targets)
                .map(target -> problem.originalState(target, world[target]))
                .toArray();
    }
}
