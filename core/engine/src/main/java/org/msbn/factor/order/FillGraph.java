package org.msbn.factor.order;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** An undirected graph that keeps, for each vertex, what eliminating it would cost, as edges come and vertices go. */
final class FillGraph {
    private static final int[] NONE = {};

    private final int[] weights;
    private final double[] logSizes;
    private final EdgeSet edges;

    /** The first {@code listed[v]} entries are the neighbours of v, among which eliminated ones may linger. */
    private final int[][] neighbours;

    private final int[] listed;
    private final boolean[] eliminated;
    private final boolean[] lostANeighbour;
    private final long[] neighbourWeight;
    private final long[] fill;
    private final double[] logCells;

    private final int[] changed;
    private final boolean[] isChanged;
    private int changedCount;
    private long work;

    /** Creates a graph without edges, in which a missing edge will count as the product of its ends' weights. */
    FillGraph(int[] weights, double[] logSizes) {
        int count = weights.length;
        this.weights = weights;
        this.logSizes = logSizes;
        edges = new EdgeSet(count);
        neighbours = new int[count][];
        Arrays.fill(neighbours, NONE);
        listed = new int[count];
        eliminated = new boolean[count];
        lostANeighbour = new boolean[count];
        neighbourWeight = new long[count];
        fill = new long[count];
        logCells = logSizes.clone();
        changed = new int[count];
        isChanged = new boolean[count];
    }

    /** Returns the weight of the edges that are missing among the neighbours of v. */
    long fill(int v) {
        return fill[v];
    }

    /** Returns the logarithm of the size of a table over v and its neighbours. */
    double logCells(int v) {
        return logCells[v];
    }

    boolean hasLostANeighbour(int v) {
        return lostANeighbour[v];
    }

    /** Returns a count of the elementary operations so far: a measure of time that is the same in every run. */
    long work() {
        return work;
    }

    int[] neighbours(int v) {
        return Arrays.copyOf(neighbours[v], dropEliminated(v));
    }

    void connectAll(int[] vertices, int count) {
        work += (long) count * count / 2;
        for (int i = 0; i < count; i++) {
            for (int j = i + 1; j < count; j++) {
                connect(vertices[i], vertices[j]);
            }
        }
    }

    void connect(int a, int b) {
        if (edges.contains(a, b)) {
            return;
        }
        int scanned = listed[a] <= listed[b] ? a : b;
        int other = a + b - scanned;
        int count = dropEliminated(scanned);
        int[] candidates = neighbours[scanned];
        long common = 0;
        for (int i = 0; i < count; i++) {
            int c = candidates[i];
            if (edges.contains(other, c)) {
                common += weights[c];
                fill[c] -= (long) weights[a] * weights[b];
                markChanged(c);
            }
        }
        work += count + 4;
        edges.add(a, b);
        addNeighbour(a, b, common);
        addNeighbour(b, a, common);
    }

    private void addNeighbour(int v, int added, long commonWeight) {
        fill[v] += weights[added] * (neighbourWeight[v] - commonWeight);
        neighbourWeight[v] += weights[added];
        logCells[v] += logSizes[added];
        if (listed[v] == neighbours[v].length) {
            neighbours[v] = Arrays.copyOf(neighbours[v], 2 * listed[v] + 6);
        }
        neighbours[v][listed[v]++] = added;
    }

    /** Joins the neighbours of v, removes it, and reports each vertex whose costs may have changed. */
    void eliminate(int v, IntConsumer onChange) {
        int count = dropEliminated(v);
        int[] clique = neighbours[v];
        if (fill[v] != 0) {
            connectAll(clique, count);
        }
        eliminated[v] = true;
        for (int i = 0; i < count; i++) {
            int a = clique[i];
            neighbourWeight[a] -= weights[v];
            fill[a] -= weights[v] * (neighbourWeight[a] - (neighbourWeight[v] - weights[a]));
            logCells[a] -= logSizes[v];
            lostANeighbour[a] = true;
            markChanged(a);
        }
        work += 8L * changedCount + 16;
        while (changedCount > 0) {
            int a = changed[--changedCount];
            isChanged[a] = false;
            if (!eliminated[a]) {
                onChange.accept(a);
            }
        }
    }

    private void markChanged(int v) {
        if (!isChanged[v]) {
            isChanged[v] = true;
            changed[changedCount++] = v;
        }
    }

    private int dropEliminated(int v) {
        int[] list = neighbours[v];
        int kept = 0;
        for (int i = 0; i < listed[v]; i++) {
            list[kept] = list[i];
            kept += eliminated[list[i]] ? 0 : 1;
        }
        listed[v] = kept;
        return kept;
    }
}
