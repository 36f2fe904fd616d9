package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.msbn.factor.order.VertexQueue;
import org.msbn.inference.jointree.kernel.Step;

/**
 * The shape of a tree: which two nodes each further node joins, and the variables that remain after it. Leaves come
 * first, and the root last. The leaves must be connected, and each variable must be in at least two of them.
 */
public final class Joins {
    /** In a bucket of up to this many nodes, every pair is considered. */
    private static final int FEW = 6;

    final int[] left;
    final int[] right;

    /** The variables of each node, ascending. */
    final int[][] scopes;

    final double[] cells;

    /** For each node that is a join, the combinations of the variables that it sums out. */
    final double[] summed;

    /** The sum of {@link Step#time} over the joins. */
    public double time;

    /** The number of states of each variable, which is 1 for one that is conditioned on. */
    public final int[] sizes;

    /** For each variable, how many of the nodes that are not yet joined have it. */
    private final int[] uses;

    private final int[] merged;
    private int count;

    private Joins(int[] sizes, int[][] leaves) {
        this.sizes = sizes;
        scopes = Arrays.copyOf(leaves, 2 * leaves.length - 1);
        left = new int[scopes.length];
        right = new int[scopes.length];
        cells = new double[scopes.length];
        summed = new double[scopes.length];
        uses = new int[sizes.length];
        merged = new int[sizes.length];
        for (; count < leaves.length; count++) {
            left[count] = -1;
            cells[count] = 1;
            for (int variable : leaves[count]) {
                uses[variable]++;
                cells[count] *= sizes[variable];
            }
        }
    }

    /**
     * Joins the leaves by bucket elimination.
     *
     * @param hosts for each of the last leaves, the earlier leaf to join it to before all else
     */
    Joins(int[] sizes, int[][] leaves, int[] hosts, int[] order) {
        this(sizes, leaves);
        int[] tops = new int[leaves.length - hosts.length];
        for (int leaf = 0; leaf < tops.length; leaf++) {
            tops[leaf] = leaf;
        }
        for (int i = 0; i < hosts.length; i++) {
            tops[hosts[i]] = join(tops[hosts[i]], tops.length + i);
        }
        eliminate(tops, order);
    }

    /** Returns the same leaves joined in another shape, which has the same root but may list a child after its parent. */
    Joins rejoined(int[] newLeft, int[] newRight) {
        return rejoined(newLeft, newRight, sizes);
    }

    /** Returns this shape for a variable that is held at one state. */
    Joins withOneStateFor(int variable) {
        int[] fewer = sizes.clone();
        fewer[variable] = 1;
        return rejoined(left, right, fewer);
    }

    private Joins rejoined(int[] newLeft, int[] newRight, int[] newSizes) {
        int leaves = scopes.length / 2 + 1;
        int[] rootFirst = new int[scopes.length];
        rootFirst[0] = scopes.length - 1;
        for (int next = 0, end = 1; next < end; next++) {
            if (rootFirst[next] >= leaves) {
                rootFirst[end++] = newLeft[rootFirst[next]];
                rootFirst[end++] = newRight[rootFirst[next]];
            }
        }
        Joins result = new Joins(newSizes, Arrays.copyOf(scopes, leaves));
        int[] numbers = new int[scopes.length];
        for (int i = scopes.length - 1; i >= 0; i--) {
            int node = rootFirst[i];
            numbers[node] = node < leaves ? node : result.join(numbers[newLeft[node]], numbers[newRight[node]]);
        }
        return result;
    }

    /** Returns the number of leaves and joins. */
    public int nodes() {
        return scopes.length;
    }

    /** Returns the memory that the messages take, up and down. */
    public double bytes() {
        double sum = 0;
        for (double each : cells) {
            sum += each;
        }
        return 2 * Double.BYTES * sum;
    }

    double time(int node) {
        return left[node] < 0
                ? 0
                : Step.time(cells[node], cells[left[node]], cells[right[node]], cells[node] * summed[node]);
    }

    private void eliminate(int[] tops, int[] order) {
        int[] ranks = new int[order.length];
        for (int rank = 0; rank < order.length; rank++) {
            ranks[order[rank]] = rank;
        }
        int[] heads = new int[order.length + 1];
        int[] next = new int[scopes.length];
        Arrays.fill(heads, -1);
        for (int node : tops) {
            putInBucket(node, ranks, heads, next);
        }
        int[] bucket = new int[tops.length];
        for (int rank = 0; rank < order.length; rank++) {
            int size = 0;
            for (int node = heads[rank]; node >= 0; node = next[node]) {
                bucket[size++] = node;
            }
            if (size > 0) {
                putInBucket(joinAll(bucket, size), ranks, heads, next);
            }
        }
    }

    private void putInBucket(int node, int[] ranks, int[] heads, int[] next) {
        int first = ranks.length;
        for (int variable : scopes[node]) {
            first = Math.min(first, ranks[variable]);
        }
        next[node] = heads[first];
        heads[first] = node;
    }

    private int joinAll(int[] bucket, int size) {
        if (size > FEW) {
            joinSmallest(bucket, size);
        }
        for (int remaining = Math.min(size, FEW); remaining > 1; remaining--) {
            int first = 0;
            int second = 1;
            double least = Double.POSITIVE_INFINITY;
            for (int j = 1; j < remaining && remaining > 2; j++) {
                for (int i = 0; i < j; i++) {
                    double union = unionCells(bucket[i], bucket[j]);
                    if (union < least) {
                        least = union;
                        first = i;
                        second = j;
                    }
                }
            }
            bucket[first] = join(bucket[first], bucket[second]);
            bucket[second] = bucket[remaining - 1];
        }
        return bucket[0];
    }

    /** Joins the two smallest nodes until few are left. Among equals the oldest go first, which balances the tree. */
    private void joinSmallest(int[] bucket, int size) {
        VertexQueue queue = new VertexQueue(size);
        for (int slot = 0; slot < size; slot++) {
            queue.put(slot, priority(bucket[slot]));
        }
        for (int remaining = size; remaining > FEW; remaining--) {
            int slot = queue.removeLeast();
            bucket[slot] = join(bucket[slot], bucket[queue.removeLeast()]);
            queue.put(slot, priority(bucket[slot]));
        }
        int[] few = new int[FEW];
        for (int i = 0; i < FEW; i++) {
            few[i] = bucket[queue.removeLeast()];
        }
        System.arraycopy(few, 0, bucket, 0, FEW);
    }

    private double priority(int node) {
        return cells[node] + (double) node / scopes.length;
    }

    private double unionCells(int a, int b) {
        int[] first = scopes[a];
        double union = cells[a];
        int i = 0;
        for (int variable : scopes[b]) {
            while (i < first.length && first[i] < variable) {
                i++;
            }
            if (i == first.length || first[i] != variable) {
                union *= sizes[variable];
            }
        }
        return union;
    }

    private int join(int a, int b) {
        int[] first = scopes[a];
        int[] second = scopes[b];
        int kept = 0;
        double keptCells = 1;
        double summedCells = 1;
        for (int i = 0, j = 0; i < first.length || j < second.length; ) {
            int fromFirst = i < first.length ? first[i] : Integer.MAX_VALUE;
            int fromSecond = j < second.length ? second[j] : Integer.MAX_VALUE;
            int variable = Math.min(fromFirst, fromSecond);
            i += fromFirst == variable ? 1 : 0;
            j += fromSecond == variable ? 1 : 0;
            if (fromFirst == fromSecond && --uses[variable] == 1) {
                summedCells *= sizes[variable];
            } else {
                merged[kept++] = variable;
                keptCells *= sizes[variable];
            }
        }
        left[count] = a;
        right[count] = b;
        scopes[count] = Arrays.copyOf(merged, kept);
        cells[count] = keptCells;
        summed[count] = summedCells;
        time += time(count);
        return count++;
    }
}
