package org.msbn.diagnosis.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.msbn.Progress;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;

/** Finds the most probable joint state of some nodes, with all other nodes summed out. */
public final class Maximiser {
    /** Up to this many cells, plain tables are quick enough that nothing else is worth a try. */
    private static final double QUICK_CELLS = 1 << 20;
    /** A second or two of {@link OptionElimination}. A unit of its work may keep a word, so a small heap allows less. */
    private static final double MOST_OPTION_WORK =
            Math.min(1e8, Runtime.getRuntime().maxMemory() / 16.0);
    /** Some seconds of {@link CauseSearch}. */
    private static final double MOST_SEARCH_WORK = 2e9;

    /** A noisy-MAX of this many parents leaves few enough options in any order. */
    private static final int SHORT_CHAIN = 8;

    private final Reduction problem;
    private final boolean[] maximised;
    private final int[] targets;
    private final Effort effort;

    /** Prepares the search, for findings that are possible. */
    public Maximiser(Network network, Findings findings, int[] targets, Progress progress) {
        effort = new Effort(progress);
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
        if (!sums || cells <= QUICK_CELLS) {
            return byTables(schedule);
        }
        // A short search first: it settles most diagnoses, and costs little where options would do better.
        return bySearch(QUICK_CELLS)
                .or(() -> byOptions(Math.min(cells, MOST_OPTION_WORK)))
                .or(() -> bySearch(Math.min(cells, MOST_SEARCH_WORK)))
                .orElseGet(() -> byTables(schedule));
    }

    /** Solves by branch and bound, unless that does not apply or takes more work. */
    Optional<int[]> bySearch(double work) {
        return CauseSearch.solve(problem, maximised, work, effort).map(this::targetStates);
    }

    /** Solves in the best unconstrained order, unless that takes more work. */
    Optional<int[]> byOptions(double work) {
        int[] order = EliminationOrder.find(problem.sizes, problem.scopes(), leakEnds())
                .variables();
        return OptionElimination.solve(problem, order, maximised, work, effort).map(this::targetStates);
    }

    /**
     * Marks the first link of each long noisy-MAX chain, so that the chain is eliminated from its node's end. There the
     * findings tell options apart, whereas from the leak's end any set of causes may yet be wanted.
     */
    private boolean[] leakEnds() {
        boolean[] ends = new boolean[maximised.length];
        BitSet seen = new BitSet();
        for (int link = problem.network.size(); link < ends.length; link++) {
            if (problem.sizes[link] > 1 && !seen.get(problem.nodeOf(link))) {
                seen.set(problem.nodeOf(link));
                ends[link] = problem.network.table(problem.nodeOf(link)) instanceof NoisyMaxTable table
                        && table.parentCount() > SHORT_CHAIN;
            }
        }
        return ends;
    }

    private int[] byTables(Schedule schedule) {
        String task = "The most probable joint state of " + targets.length + " nodes";
        int[] world = new int[maximised.length];
        for (Bucket bucket : schedule.run(task, variable -> maximised[variable], effort)) {
            double[] logs = new double[bucket.states];
            bucket.weigh(world, logs);
            world[bucket.variable] = LogFactor.indexOfMax(logs);
        }
        return targetStates(world);
    }

    private int[] targetStates(int[] world) {
        return Arrays.stream(targets)
                .map(target -> problem.originalState(target, world[target]))
                .toArray();
    }
}
