package org.msbn.factor.order;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.msbn.internal.Run;

/**
 * Finds an elimination order. Variables whose neighbours are all joined cost nothing extra, and go first. The rest, the
 * kernel, is ordered greedily several times, by different rules and with seeded noise, and the cheapest order wins.
 */
final class OrderSearch {
    /** Cells that a propagation gets through in the time of one unit of {@link FillGraph#work}. */
    private static final double CELLS_PER_WORK = 7;

    private static final long MOST_WORK = 30_000_000;

    /** A search that may give up does so after this much work, and this much more for each variable, without an order. */
    private static final long PATIENCE = 5_000_000;

    private static final long PATIENCE_FOR_A_VARIABLE = 1_000;

    /** A first order may be this many times too costly and still lead to one that is not. */
    private static final double NEAR_MISS = 8;

    private static final int ELIMINATIONS_BETWEEN_CHECKS = 64;
    private static final double AFTER_ALL_OTHERS = 1e12;
    private static final double OFF_THE_FRONT = 1e6;
    private static final double LOG_HOPELESS = StrictMath.log(EliminationOrder.HOPELESS_CELLS);

    /** What a greedy pass keeps low. */
    private enum Rule {
        WEIGHTED_FILL,
        FILL,
        CLIQUE_SIZE,
        /** The clique's size, among the neighbours of what is gone: one front sweeps a grid or a series in time. */
        FRONT_SIZE
    }

    private static final Rule[] RULES = Rule.values();

    private final int[] sizes;
    private final boolean[] last;
    private final double[] logSizes;
    private final Trial peeled;

    /** The variables that peeling left; the trials number them by their place here. */
    private final int[] kernel;

    private final int[][] kernelNeighbours;
    private final SplittableRandom random = new SplittableRandom(0);
    private long work;
    private long giveUpAt = Long.MAX_VALUE;

    OrderSearch(int[] sizes, List<int[]> scopes, boolean[] last) {
        this.sizes = sizes;
        this.last = last;
        logSizes = new double[sizes.length];
        Arrays.setAll(logSizes, v -> StrictMath.log(sizes[v]));
        FillGraph graph = new FillGraph(sizes, logSizes);
        for (int[] scope : scopes) {
            graph.connectAll(scope, scope.length);
        }
        peeled = new Trial(sizes.length);
        boolean[] gone = peel(graph);
        kernel = new int[sizes.length - peeled.count];
        int[] place = new int[sizes.length];
        for (int v = 0, next = 0; v < sizes.length; v++) {
            if (!gone[v]) {
                place[v] = next;
                kernel[next++] = v;
            }
        }
        kernelNeighbours = new int[kernel.length][];
        for (int k = 0; k < kernel.length; k++) {
            kernelNeighbours[k] = renumbered(graph.neighbours(kernel[k]), place);
        }
    }

    private boolean[] peel(FillGraph graph) {
        boolean[] queued = new boolean[sizes.length];
        int[] queue = new int[sizes.length];
        int[] end = {0};
        IntConsumer offer = v -> {
            if (!queued[v] && !last[v] && graph.fill(v) == 0) {
                queued[v] = true;
                queue[end[0]++] = v;
            }
        };
        for (int v = 0; v < sizes.length; v++) {
            offer.accept(v);
        }
        for (int i = 0; i < end[0]; i++) {
            peeled.record(graph, queue[i]);
            graph.eliminate(queue[i], offer);
        }
        return queued;
    }

    /** Searches for about {@code effort} times as long as a propagation with the best order so far would take. */
    EliminationOrder run(double effort) {
        Trial first = kernel.length == 0 ? new Trial(0) : greedy(Rule.WEIGHTED_FILL, 0, Double.POSITIVE_INFINITY);
        return orderOf(improved(first, effort), Double.POSITIVE_INFINITY);
    }

    /** Searches for an order of at most that many cells, and gives up soon if no rule comes near it. */
    EliminationOrder runWithin(double mostCells) {
        Trial first = new Trial(0);
        giveUpAt = PATIENCE + PATIENCE_FOR_A_VARIABLE * sizes.length;
        for (int rule = 0; first.count < kernel.length && rule < RULES.length && work < giveUpAt; rule++) {
            first = greedy(RULES[rule], 0, NEAR_MISS * mostCells);
        }
        giveUpAt = Long.MAX_VALUE;
        return orderOf(first.count == kernel.length ? improved(first, 1) : first, mostCells);
    }

    private Trial improved(Trial first, double effort) {
        Trial best = first;
        for (int round = 1;
                work < effort * best.cells / CELLS_PER_WORK && (work < MOST_WORK || round < RULES.length);
                round++) {
            Trial trial = greedy(RULES[round % RULES.length], round < RULES.length ? 0 : 0.5, best.cells);
            if (trial.count == kernel.length && trial.cells < best.cells) {
                best = trial;
            }
        }
        return best;
    }

    private EliminationOrder orderOf(Trial best, double mostCells) {
        int[] order = Arrays.copyOf(peeled.order, sizes.length);
        boolean[] placed = new boolean[kernel.length];
        int count = peeled.count;
        for (int i = 0; i < best.count; i++) {
            placed[best.order[i]] = true;
            order[count++] = kernel[best.order[i]];
        }
        for (int k = 0; k < kernel.length; k++) {
            if (!placed[k]) {
                order[count++] = kernel[k];
            }
        }
        int[] clique = best.logLargest > peeled.logLargest ? renumbered(best.largest, kernel) : peeled.largest;
        double cells = peeled.cells + best.cells;
        return new EliminationOrder(order, cells, clique, best.count == kernel.length && cells <= mostCells);
    }

    /** Orders the kernel, or as much of it as costs less than {@code bound}. */
    private Trial greedy(Rule rule, double noise, double bound) {
        int count = kernel.length;
        int[] weights = new int[count];
        double[] logs = new double[count];
        double[] bias = new double[count];
        for (int k = 0; k < count; k++) {
            weights[k] = rule == Rule.WEIGHTED_FILL ? sizes[kernel[k]] : 1;
            logs[k] = logSizes[kernel[k]];
            bias[k] = 1 + noise * random.nextDouble();
        }
        FillGraph graph = new FillGraph(weights, logs);
        for (int k = 0; k < count; k++) {
            for (int neighbour : kernelNeighbours[k]) {
                graph.connect(k, neighbour);
            }
        }
        VertexQueue queue = new VertexQueue(count);
        IntConsumer rank = k -> queue.put(k, score(rule, graph, k, bias[k]) + (last[kernel[k]] ? AFTER_ALL_OTHERS : 0));
        for (int k = 0; k < count; k++) {
            rank.accept(k);
        }
        Trial trial = new Trial(count);
        while (!queue.isEmpty() && trial.cells < bound && work + graph.work() < giveUpAt) {
            if (trial.count % ELIMINATIONS_BETWEEN_CHECKS == ELIMINATIONS_BETWEEN_CHECKS - 1) {
                Run.current().check();
            }
            int k = queue.removeLeast();
            trial.record(graph, k);
            if (trial.logLargest > LOG_HOPELESS) {
                break;
            }
            graph.eliminate(k, rank);
        }
        work += graph.work();
        return trial;
    }

    private static double score(Rule rule, FillGraph graph, int v, double bias) {
        double fill = Math.min((double) graph.fill(v), AFTER_ALL_OTHERS / 4);
        return switch (rule) {
            case WEIGHTED_FILL, FILL -> (fill + graph.logCells(v) / 100) * bias;
            case CLIQUE_SIZE -> fill == 0 ? 0 : graph.logCells(v) + bias;
            case FRONT_SIZE -> (graph.hasLostANeighbour(v) ? 0 : OFF_THE_FRONT) + graph.logCells(v) + bias / 10;
        };
    }

    private static int[] renumbered(int[] vertices, int[] numbers) {
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = numbers[vertices[i]];
        }
        return vertices;
    }

    /** A run of eliminations, and its cost. */
    private static final class Trial {
        final int[] order;
        int count;
        double cells;
        int[] largest = {};
        double logLargest = -1;

        Trial(int vertices) {
            order = new int[vertices];
        }

        void record(FillGraph graph, int v) {
            order[count++] = v;
            cells += StrictMath.exp(graph.logCells(v));
            if (graph.logCells(v) > logLargest) {
                logLargest = graph.logCells(v);
                int[] neighbours = graph.neighbours(v);
                largest = Arrays.copyOf(neighbours, neighbours.length + 1);
                largest[neighbours.length] = v;
            }
        }
    }
}
