package org.msbn.inference.map;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msbn.factor.Bucket;
import org.msbn.factor.Effort;
import org.msbn.factor.EliminationPlan;
import org.msbn.factor.LogFactor;
import org.msbn.factor.Question;
import org.msbn.network.NoisyMaxTable;

/**
 * Exact maximisation by branch and bound, for noisy-MAX nodes that share many causes. Their tables are set aside and the
 * rest is eliminated, which tells exactly what each choice loses there. A depth-first search then adds a {@link
 * NoisyBound} for each table, and leaves a branch that cannot beat the best so far. It is quick where few causes are
 * needed, but nothing guarantees that, so it works for a given while at a time. Not thread-safe.
 */
final class CauseSearch {
    /** What a bound costs, against adding two numbers. */
    private static final int STEPS_PER_BOUND = 8;

    /** The search's pace is noted at this many steps, and at each doubling of them. */
    private static final double FIRST_MILESTONE = 1e6;

    /** About a second. */
    private static final double STEPS_BEFORE_GIVING_UP = 6e7;

    /** Keeps a pause in the search's way back from being taken for its pace. */
    private static final double HIGHEST_POWER = 10;

    /** The forecast is rough, so it must pass the work that is allowed by this factor. */
    private static final double MARGIN = 3;

    private final Question question;
    private final BitSet aside;
    private final EliminationPlan rest;
    private final Effort effort;
    private final List<Turn> turns = new ArrayList<>();
    private final int[] world;
    private final int[] best;

    /** What {@link #best} reaches. */
    private double record = Double.NEGATIVE_INFINITY;

    /** The turn that the search is at, or -1 when it has ended. */
    private int depth;

    /** The earliest turn that the search has gone back to. */
    private int shallowest = Integer.MAX_VALUE;

    private boolean started;
    private double steps;
    private double nextMilestone = FIRST_MILESTONE;

    /** The {@link #shareUnwound} at the first milestone that had any, and the steps by then. */
    private double firstShare;

    private double firstSteps;

    /** The most that all tables set aside can give before any choice. */
    private double firstBound;

    /** A table that a turn bears on: how many of its parents are chosen before, and whether its node is. */
    private record Link(NoisyBound table, int place, boolean ownTurn, boolean nodeChosen) {}

    /** The choice of one variable. */
    private static final class Turn {
        final Bucket bucket;
        final List<Link> links = new ArrayList<>();

        /** For each state that is yet to be tried, the most that its branch can reach. */
        final double[] bounds;

        Turn(Bucket bucket) {
            this.bucket = bucket;
            bounds = new double[bucket.states];
        }

        /** The search goes back at once through an effect that causes nothing, so that tells nothing of its pace. */
        boolean branches() {
            return links.size() != 1 || !links.get(0).ownTurn;
        }
    }

    private CauseSearch(Question question, BitSet aside, EliminationPlan rest, Effort effort) {
        this.question = question;
        this.aside = aside;
        this.rest = rest;
        this.effort = effort;
        world = new int[question.sizes.length];
        best = new int[world.length];
    }

    /** Plans a search, unless there is no table to set aside or no room to eliminate the others. */
    static Optional<CauseSearch> plan(Question question, boolean[] maximised, Effort effort) {
        BitSet aside = new BitSet();
        IntStream.range(0, question.network.size())
                .filter(node -> question.relevant[node] && joinsCauses(question, maximised, node))
                .forEach(aside::set);
        if (aside.isEmpty()) {
            return Optional.empty();
        }
        List<LogFactor> rest = question.factorsWithout(aside::get);
        // Each variable that is to be chosen needs a bucket, even if no other table holds it.
        IntStream.range(0, question.network.size())
                .filter(node -> maximised[node] && question.sizes[node] > 1)
                .forEach(node -> rest.add(new LogFactor(new int[] {node}, new double[question.sizes[node]])));
        EliminationPlan plan = new EliminationPlan(question, rest, maximised, variable -> maximised[variable]);
        return plan.fits() ? Optional.of(new CauseSearch(question, aside, plan, effort)) : Optional.empty();
    }

    /** Eliminates the tables that are not set aside, and opens the first turn. */
    private void start() {
        int[] turnOf = new int[world.length];
        Arrays.fill(turnOf, -1);
        for (Bucket bucket : tableByTable(rest.run(new int[0], world, effort).buckets())) {
            turnOf[bucket.variable] = turns.size();
            turns.add(new Turn(bucket));
        }
        aside.stream().forEach(node -> link(new NoisyBound(question, node, turnOf), turnOf));
        if (turns.isEmpty()) {
            depth = -1;
        } else {
            open(turns.get(0), firstBound);
        }
        started = true;
    }

    /** A node that is known to be in its first state joins nothing: its table is one factor for each parent. */
    private static boolean joinsCauses(Question question, boolean[] maximised, int node) {
        return question.network.table(node) instanceof NoisyMaxTable
                && (question.sizes[node] > 1 || question.originalState(node, 0) > 0)
                && IntStream.concat(IntStream.of(node), Arrays.stream(question.network.parents(node)))
                        .allMatch(member -> maximised[member] || question.sizes[member] == 1);
    }

    /**
     * Moves the variables that no bucket ties to another to the end, so that they finish one table after another, the
     * observed and narrow ones first. A table tells most when all its parents are chosen.
     */
    private List<Bucket> tableByTable(List<Bucket> buckets) {
        BitSet tied = new BitSet();
        buckets.stream()
                .map(Bucket::scope)
                .filter(scope -> scope.length > 1)
                .flatMapToInt(Arrays::stream)
                .forEach(tied::set);
        int[] ranks = new int[question.sizes.length];
        int[] wanted = aside.stream()
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(node -> question.sizes[node])
                        .thenComparingInt(node -> question.network.table(node).parentCount()))
                .flatMapToInt(
                        node -> IntStream.concat(Arrays.stream(question.network.parents(node)), IntStream.of(node)))
                .filter(node -> !tied.get(node))
                .distinct()
                .toArray();
        for (int rank = 0; rank < wanted.length; rank++) {
            ranks[wanted[rank]] = rank + 1;
        }
        return buckets.stream()
                .sorted(Comparator.comparingInt(bucket -> ranks[bucket.variable]))
                .toList();
    }

    private void link(NoisyBound table, int[] turnOf) {
        int nodeTurn = turnOf[table.node];
        int chosenBeforeNode = 0;
        for (int place = 0; place < table.parents.length; place++) {
            int turn = turnOf[table.parents[place]];
            turns.get(turn).links.add(new Link(table, place, false, nodeTurn < turn));
            chosenBeforeNode += turn < nodeTurn ? 1 : 0;
        }
        if (nodeTurn >= 0) {
            turns.get(nodeTurn).links.add(new Link(table, chosenBeforeNode, true, false));
        }
        firstBound += table.bound(0, -1);
    }

    /**
     * Searches on for about {@code work} steps, or less if they will plainly not be enough. Returns the best state of each
     * maximised variable if the search has ended.
     */
    Optional<int[]> resume(double work) {
        if (!started) {
            if (rest.cells() > work) {
                return Optional.empty();
            }
            start();
        }
        double end = steps + work;
        while (depth >= 0) {
            if (steps > end || (steps > nextMilestone && forecastSteps() > MARGIN * end)) {
                return Optional.empty();
            }
            Turn turn = turns.get(depth);
            int state = LogFactor.indexOfMax(turn.bounds);
            double bound = turn.bounds[state];
            turn.bounds[state] = Double.NEGATIVE_INFINITY;
            if (bound <= record) {
                shallowest = Math.min(shallowest, --depth);
            } else if (depth == turns.size() - 1) {
                choose(turn, state);
                record = bound;
                System.arraycopy(world, 0, best, 0, world.length);
                steps += world.length;
            } else {
                choose(turn, state);
                steps += open(turns.get(++depth), bound);
            }
        }
        // Cancellation can round the chance of a state of a noisy-MAX to 0.
        return turns.isEmpty() || record > Double.NEGATIVE_INFINITY ? Optional.of(best) : Optional.empty();
    }

    /**
     * Passes a milestone, and returns the steps that the whole search looks set to take, or 0 if it is too early to say.
     * The steps grow about as a power of the share of the turns that the search has gone back through.
     */
    private double forecastSteps() {
        nextMilestone *= 2;
        double share = shareUnwound();
        if (firstShare == 0) {
            firstShare = share;
            firstSteps = steps;
            return 0;
        }
        if (steps < STEPS_BEFORE_GIVING_UP) {
            return 0;
        }
        double power = Math.min(HIGHEST_POWER, Math.log(steps / firstSteps) / Math.log(share / firstShare));
        return steps / Math.pow(share, power);
    }

    private double shareUnwound() {
        long unwound = turns.stream()
                .skip(Math.max(0, shallowest))
                .filter(Turn::branches)
                .count();
        return (double) unwound
                / Math.max(1, turns.stream().filter(Turn::branches).count());
    }

    private void choose(Turn turn, int state) {
        world[turn.bucket.variable] = state;
        for (Link link : turn.links) {
            if (!link.ownTurn) {
                link.table.choose(link.place, state);
            }
        }
    }

    /** Bounds each state of a turn, given the bound of the choices before it. Returns the steps that it took. */
    private long open(Turn turn, double bound) {
        double[] bounds = turn.bounds;
        turn.bucket.weigh(world, bounds);
        double base = bound - LogFactor.max(bounds);
        for (Link link : turn.links) {
            NoisyBound table = link.table;
            int nodeState = link.nodeChosen ? world[table.node] : -1;
            base -= table.bound(link.place, nodeState);
            for (int state = 0; state < bounds.length; state++) {
                if (link.ownTurn) {
                    bounds[state] += table.bound(link.place, state);
                } else {
                    table.choose(link.place, state);
                    bounds[state] += table.bound(link.place + 1, nodeState);
                }
            }
        }
        for (int state = 0; state < bounds.length; state++) {
            bounds[state] += base;
        }
        long steps = (bounds.length + 1L) * (turn.bucket.factorCount() + (long) STEPS_PER_BOUND * turn.links.size());
        effort.add(steps);
        return steps;
    }
}
