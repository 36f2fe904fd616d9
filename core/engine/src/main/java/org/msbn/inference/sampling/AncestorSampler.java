package org.msbn.inference.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.msbn.Progress;
import org.msbn.factor.Bucket;
import org.msbn.factor.Effort;
import org.msbn.factor.EliminationPlan;
import org.msbn.factor.LogFactor;
import org.msbn.factor.MemoryBudget;
import org.msbn.factor.Question;
import org.msbn.factor.Reduction;
import org.msbn.factor.Scopes;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * Draws the nodes that the findings bear on. All are summed out once; then each is drawn from its bucket, the last to go
 * first. Where the buckets do not fit in memory, the state of a cutset is drawn first, and the buckets are made anew for
 * each state that is drawn. Immutable.
 */
final class AncestorSampler {
    /** With a cutset, cases are drawn ahead in batches of about this many states, so that they share eliminations. */
    private static final int STATES_PER_BATCH = 1 << 22;

    /** Gives one case after another. Not thread-safe. */
    interface Source {
        /** Writes the state of each node that is {@linkplain #draws drawn} here. */
        void next(int[] states);
    }

    private final Question question;
    private final EliminationPlan plan;
    private final int[] nodes;
    private final int[] cutset;

    /** Empty if there is a cutset. */
    private final List<Bucket> buckets;

    /** In proportion to the probability of each cell of the cutset. */
    private final double[] cutsetWeights;

    private final long statesPerBatch =
            Math.min(STATES_PER_BATCH, MemoryBudget.current().limit() / 8 / Integer.BYTES);

    /** Prepares the draws, for findings that are possible. */
    static AncestorSampler of(Network network, Findings findings, Progress progress) {
        // The deeper reduction changes the order of the draws, and so what a seed gives. It is kept for need.
        Question question = Question.aboutAncestors(network, findings, Reduction.Depth.ZEROS);
        EliminationPlan plan = plan(question);
        if (!plan.fits()) {
            question = Question.aboutAncestors(network, findings, Reduction.Depth.DEPENDENCE);
            plan = plan(question);
        }
        return new AncestorSampler(question, plan, new Effort(progress));
    }

    private static EliminationPlan plan(Question question) {
        return new EliminationPlan(question, question.factors(), new boolean[question.sizes.length], variable -> true);
    }

    private AncestorSampler(Question question, EliminationPlan plan, Effort effort) {
        this.question = question;
        this.plan = plan;
        nodes = IntStream.range(0, question.relevant.length)
                .filter(node -> question.relevant[node])
                .toArray();
        // One round weighs the states of the cutset, and another draws the first batch.
        cutset = plan.cutset("Sampling with this evidence", 2);
        boolean whole = cutset.length == 0;
        buckets = whole ? plan.run(cutset, newWorld(), effort).buckets() : List.of();
        cutsetWeights = whole ? new double[] {1} : weighCutset(effort);
    }

    private double[] weighCutset(Effort effort) {
        int[] world = newWorld();
        double[] logs = new double[(int) Scopes.cells(cutset, question.sizes)];
        try (Run.Stage stage = Run.current().stage("eliminations", logs.length)) {
            for (int cell = 0; cell < logs.length; cell++) {
                stage.reach(cell);
                Scopes.setStates(cutset, question.sizes, cell, world);
                logs[cell] = plan.run(cutset, world, effort).logValue(question.sizes, world);
            }
        }
        return toWeights(logs);
    }

    private int[] newWorld() {
        return new int[question.sizes.length];
    }

    /** Tells whether a node is drawn here, which it is unless it is barren. */
    boolean draws(int node) {
        return question.relevant[node];
    }

    /** Starts a series of at most that many cases. */
    Source open(SplittableRandom random, long count) {
        if (cutset.length > 0) {
            return new Batches(random.split(), count);
        }
        Walk walk = new Walk();
        return states -> walk.draw(buckets, random, states);
    }

    /** The workspace for going back through buckets. */
    private final class Walk {
        final int[] world = newWorld();
        private final double[][] weights = new double[world.length][];

        Walk() {
            Arrays.setAll(weights, variable -> new double[question.sizes[variable]]);
        }

        void draw(List<Bucket> through, SplittableRandom random, int[] states) {
            for (Bucket bucket : through) {
                double[] row = weights[bucket.variable];
                bucket.weigh(world, row);
                world[bucket.variable] = AncestorSampler.draw(toWeights(row), random);
            }
            for (int node : nodes) {
                states[node] = question.originalState(node, world[node]);
            }
        }
    }

    /** Draws with a cutset. Each case has a generator of its own, so it does not depend on the size of the batches. */
    private final class Batches implements Source {
        private final SplittableRandom random;
        private final Walk walk = new Walk();
        private final int[][] cases;
        private final SplittableRandom[] generators;

        /** For each case of the batch, the cell of the cutset in the high half and its place in the low, ascending. */
        private final long[] byCell;

        private int given;
        private int drawn;

        Batches(SplittableRandom random, long count) {
            this.random = random;
            int size = (int) Math.max(1, Math.min(count, statesPerBatch / (question.relevant.length + 16)));
            cases = new int[size][question.relevant.length];
            generators = new SplittableRandom[size];
            byCell = new long[size];
            deal();
        }

        @Override
        public void next(int[] states) {
            if (given == cases.length) {
                deal();
            }
            while (drawn < cases.length) {
                drawThoseOfOneCell();
            }
            System.arraycopy(cases[given++], 0, states, 0, states.length);
        }

        private void deal() {
            for (int i = 0; i < cases.length; i++) {
                generators[i] = random.split();
                byCell[i] = (long) draw(cutsetWeights, generators[i]) << Integer.SIZE | i;
            }
            Arrays.sort(byCell);
            given = 0;
            drawn = 0;
        }

        private void drawThoseOfOneCell() {
            int cell = (int) (byCell[drawn] >> Integer.SIZE);
            Scopes.setStates(cutset, question.sizes, cell, walk.world);
            List<Bucket> through =
                    plan.run(cutset, walk.world, new Effort(Progress.NONE)).buckets();
            for (; drawn < cases.length && byCell[drawn] >> Integer.SIZE == cell; drawn++) {
                Run.current().check();
                int place = (int) byCell[drawn];
                walk.draw(through, generators[place], cases[place]);
            }
        }
    }

    /** Turns logarithms, in place, into weights of which the largest is 1. */
    private static double[] toWeights(double[] logs) {
        double peak = LogFactor.max(logs);
        for (int i = 0; i < logs.length; i++) {
            logs[i] = LogFactor.ratio(logs[i], peak);
        }
        return logs;
    }

    /** Draws a place in proportion to its weight, and never one of weight 0, however the sums round. */
    static int draw(double[] weights, SplittableRandom random) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = random.nextDouble() * total;
        int drawn = 0;
        for (int place = 0; place < weights.length && left >= 0; place++) {
            if (weights[place] > 0) {
                drawn = place;
                left -= weights[place];
            }
        }
        return drawn;
    }
}
