package org.msbn.inference.map;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.msbn.Progress;
import org.msbn.factor.Bucket;
import org.msbn.factor.Effort;
import org.msbn.factor.EliminationPlan;
import org.msbn.factor.Eliminator;
import org.msbn.factor.LogFactor;
import org.msbn.factor.MemoryBudget;
import org.msbn.factor.Question;
import org.msbn.factor.Reduction;
import org.msbn.factor.Scopes;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;

/**
 * Finds the most probable joint state of some nodes, with all other nodes summed out. Plain tables must sum before they
 * maximise, which can make them huge. Then two methods whose cost cannot be told beforehand each get a bounded try
 * first: {@link CauseSearch} and {@link OptionTables}. Not thread-safe.
 */
public final class Maximiser {
    /** Up to this many cells, plain tables are quick enough that nothing else is worth a try. */
    private static final double QUICK_CELLS = 1 << 20;
    /** A second or two of {@link OptionTables}. */
    private static final double MOST_OPTION_WORK = 1e8;
    /** Some seconds of {@link CauseSearch}. */
    private static final double MOST_SEARCH_WORK = 2e9;

    /** A noisy-MAX of this many parents leaves few enough options in any order. */
    private static final int SHORT_CHAIN = 8;

    private final Findings findings;
    private final Question question;
    private final List<LogFactor> factors;
    private final boolean[] maximised;
    private final int[] targets;
    private final Effort effort;

    /** Prepares the search, for findings that are possible. */
    public Maximiser(Network network, Findings findings, int[] targets, Progress progress) {
        this(network, findings, targets, new Effort(progress), Reduction.Depth.ZEROS);
    }

    private Maximiser(Network network, Findings findings, int[] targets, Effort effort, Reduction.Depth depth) {
        this.effort = effort;
        this.findings = findings;
        this.targets = targets;
        question = Question.about(network, findings, targets, depth);
        factors = question.factors();
        maximised = new boolean[question.sizes.length];
        for (int target : targets) {
            maximised[target] = true;
        }
        // The parents of a sparse table fix its auxiliary variable, so once they are chosen its maximum is its sum.
        // Those of a noisy-MAX table are the hidden draws of its causes, and are always summed.
        for (int auxiliary = network.size(); auxiliary < maximised.length; auxiliary++) {
            if (question.sizes[auxiliary] > 1) {
                int node = question.nodeOf(auxiliary);
                maximised[auxiliary] = network.table(node) instanceof SparseTable
                        && Arrays.stream(network.parents(node)).allMatch(p -> maximised[p] || question.sizes[p] == 1);
            }
        }
    }

    /** Returns the best state of each target. */
    public int[] solve() {
        EliminationPlan plan = planTables();
        if (!plan.fits()) {
            // The deeper reduction changes the order, and so which of equally probable states wins. It is kept for
            // need.
            Maximiser deeper = new Maximiser(question.network, findings, targets, effort, Reduction.Depth.DEPENDENCE);
            if (deeper.scopeLengths() < scopeLengths()) {
                return deeper.solve(deeper.planTables());
            }
        }
        return solve(plan);
    }

    private long scopeLengths() {
        return factors.stream().mapToLong(factor -> factor.scope().length).sum();
    }

    private int[] solve(EliminationPlan plan) {
        boolean sums =
                factors.stream().flatMapToInt(f -> Arrays.stream(f.scope())).anyMatch(v -> !maximised[v]);
        if (!sums || (plan.cells() <= QUICK_CELLS && plan.fits())) {
            return byTables(plan);
        }
        double cells = Math.max(plan.cells(), QUICK_CELLS);
        Optional<CauseSearch> search = planSearch();
        // A short search first: it settles most diagnoses, and costs little where options would do better.
        return search.flatMap(causes -> bySearch(causes, QUICK_CELLS))
                .or(() -> byOptions(Math.min(cells, MOST_OPTION_WORK)))
                .or(() -> search.flatMap(causes -> bySearch(causes, Math.min(cells, MOST_SEARCH_WORK))))
                .orElseGet(() -> byTables(plan));
    }

    EliminationPlan planTables() {
        return new EliminationPlan(question, factors, maximised, variable -> maximised[variable]);
    }

    Optional<CauseSearch> planSearch() {
        return CauseSearch.plan(question, maximised, effort);
    }

    /** Goes on with branch and bound, unless that takes more work. */
    Optional<int[]> bySearch(CauseSearch search, double work) {
        return search.resume(work).map(this::targetStates);
    }

    /** Solves in the best unconstrained order, unless that takes more work. */
    Optional<int[]> byOptions(double work) {
        List<int[]> scopes = factors.stream().map(LogFactor::scope).toList();
        Eliminator eliminator = new Eliminator(
                question.sizes,
                EliminationOrder.findUnlessHopeless(1, question.sizes, scopes, leakEnds())
                        .variables());
        // A unit of work may keep a word, so little memory allows less.
        double affordable = Math.min(work, MemoryBudget.current().limit() / 12.0);
        return new OptionTables(question.sizes, maximised, affordable, effort)
                .solve(eliminator, factors)
                .map(this::targetStates);
    }

    /**
     * Marks the first link of each long noisy-MAX chain, so that the chain is eliminated from its node's end. There the
     * findings tell options apart, whereas from the leak's end any set of causes may yet be wanted.
     */
    private boolean[] leakEnds() {
        boolean[] ends = new boolean[maximised.length];
        BitSet seen = new BitSet();
        for (int link = question.network.size(); link < ends.length; link++) {
            if (question.sizes[link] > 1 && !seen.get(question.nodeOf(link))) {
                seen.set(question.nodeOf(link));
                ends[link] = question.network.table(question.nodeOf(link)) instanceof NoisyMaxTable table
                        && table.parentCount() > SHORT_CHAIN;
            }
        }
        return ends;
    }

    /** Solves by elimination: once, or for each state of a cutset if memory is short. */
    int[] byTables(EliminationPlan plan) {
        int[] sizes = question.sizes;
        int[] cutset = plan.cutset("The most probable joint state of " + targets.length + " nodes", 1);
        int[] chosen = Arrays.stream(cutset).filter(v -> maximised[v]).toArray();
        int[] summed = Arrays.stream(cutset).filter(v -> !maximised[v]).toArray();
        int choices = (int) Scopes.cells(chosen, sizes);
        int terms = (int) Scopes.cells(summed, sizes);
        int[] world = new int[sizes.length];
        if (cutset.length == 0) {
            eliminateAndChoose(plan, cutset, world);
            return targetStates(world);
        }
        int[] best = world.clone();
        double record = Double.NEGATIVE_INFINITY;
        try (Run.Stage stage = Run.current().stage("eliminations", (long) choices * terms)) {
            for (int choice = 0; choice < choices; choice++) {
                Scopes.setStates(chosen, sizes, choice, world);
                double log = Double.NEGATIVE_INFINITY;
                for (int term = 0; term < terms; term++) {
                    stage.reach((long) choice * terms + term);
                    Scopes.setStates(summed, sizes, term, world);
                    log = LogFactor.sum(log, eliminateAndChoose(plan, cutset, world));
                }
                if (log > record) {
                    record = log;
                    best = world.clone();
                }
            }
        }
        return targetStates(best);
    }

    /** Writes the best states outside the cutset into {@code world}, and returns the logarithm of what they reach. */
    private double eliminateAndChoose(EliminationPlan plan, int[] cutset, int[] world) {
        Eliminator.Result result = plan.run(cutset, world, effort);
        for (Bucket bucket : result.buckets()) {
            world[bucket.variable] = bucket.bestState(world);
        }
        return result.logValue(question.sizes, world);
    }

    private int[] targetStates(int[] world) {
        return Arrays.stream(targets)
                .map(target -> question.originalState(target, world[target]))
                .toArray();
    }
}
