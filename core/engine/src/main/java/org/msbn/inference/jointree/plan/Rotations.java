package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.msbn.inference.jointree.kernel.Pace;
import org.msbn.inference.jointree.kernel.Step;

/**
 * Makes a tree quicker by seeded simulated annealing. A move turns (A B) C into (A C) B, which changes the variables of
 * one message only. Unlike the search for an elimination order, this weighs what steps really take, their messages' size
 * as well as their multiplications.
 */
final class Rotations {
    /** The time that it takes to try one move, in the unit of {@link Step#time}. */
    private static final double TIME_OF_A_MOVE = 150;

    /** The most moves that are usually tried: about a tenth of a second's worth. */
    static final int USUAL_MOVES = 1_000_000;

    /** At first a move may multiply the time of its two steps by up to one more than this. */
    private static final double HEAT = 0.8;

    /** Steps that take less than this share of the whole are left as they are. */
    private static final double NEGLIGIBLE = 1.0 / 2000;

    private final Joins tree;
    private final int[] sizes;
    private final int[] left;
    private final int[] right;
    private final int[][] scopes;
    private final double[] cells;
    private final double[] times;
    private final int[] kept;
    private final long[] marks;
    private final SplittableRandom random = new SplittableRandom(0);
    private long mark;
    private double total;
    private int moves;

    private Rotations(Joins tree) {
        this.tree = tree;
        sizes = tree.sizes;
        left = tree.left.clone();
        right = tree.right.clone();
        scopes = tree.scopes.clone();
        cells = tree.cells.clone();
        times = new double[left.length];
        Arrays.setAll(times, tree::time);
        total = tree.time;
        kept = new int[sizes.length];
        marks = new long[sizes.length];
    }

    /** Returns the quicker of a tree and what comes of it in {@code effort} times the time of its propagation. */
    static Joins improve(Joins tree, double effort, int mostMoves) {
        return new Rotations(tree).anneal(effort, mostMoves);
    }

    private Joins anneal(double effort, int mostMoves) {
        Pace pace = new Pace();
        double done = 0;
        while (done < 1) {
            int before = moves;
            sweep(HEAT * Math.max(0, 1 - 1.25 * done));
            pace.spend((long) (TIME_OF_A_MOVE * (moves - before)));
            done = moves / Math.min(mostMoves, effort * Math.min(total, tree.time) / TIME_OF_A_MOVE);
        }
        return total < tree.time ? tree.rejoined(left, right) : tree;
    }

    private void sweep(double heat) {
        double least = total * NEGLIGIBLE;
        moves += 1 + left.length / 64;
        for (int node = left.length / 2 + 1; node < left.length; node++) {
            if (times[node] + times[left[node]] + times[right[node]] > least) {
                int choice = random.nextInt();
                int child = (choice & 1) == 0 ? left[node] : right[node];
                child = left[child] >= 0 ? child : left[node] + right[node] - child;
                if (left[child] >= 0) {
                    tryMove(node, child, (choice & 2) == 0 ? left[child] : right[child], heat);
                }
            }
        }
    }

    /** Considers joining {@code a}, of the child's two, with the child's sibling first. */
    private void tryMove(int node, int child, int a, double heat) {
        moves++;
        int b = left[child] + right[child] - a;
        int c = left[node] + right[node] - child;
        mark++;
        for (int variable : scopes[b]) {
            marks[variable] = mark;
        }
        for (int variable : scopes[node]) {
            marks[variable] = mark;
        }
        int count = 0;
        double keptCells = 1;
        for (int variable : scopes[a]) {
            if (marks[variable] == mark) {
                marks[variable] = 0;
                kept[count++] = variable;
                keptCells *= sizes[variable];
            }
        }
        for (int variable : scopes[c]) {
            if (marks[variable] == mark) {
                kept[count++] = variable;
                keptCells *= sizes[variable];
            }
        }
        double childTime = Step.time(keptCells, cells[a], cells[c], union(a, c));
        double nodeTime = Step.time(cells[node], keptCells, cells[b], unionWith(b, kept, count, keptCells));
        double before = times[node] + times[child];
        if (childTime + nodeTime <= before * (1 + heat * random.nextDouble())) {
            total += childTime + nodeTime - before;
            times[node] = nodeTime;
            times[child] = childTime;
            left[child] = a;
            right[child] = c;
            left[node] = child;
            right[node] = b;
            scopes[child] = Arrays.copyOf(kept, count);
            cells[child] = keptCells;
        }
    }

    private double union(int a, int b) {
        return unionWith(a, scopes[b], scopes[b].length, cells[b]);
    }

    private double unionWith(int node, int[] scope, int count, double scopeCells) {
        mark++;
        for (int i = 0; i < count; i++) {
            marks[scope[i]] = mark;
        }
        double union = scopeCells;
        for (int variable : scopes[node]) {
            union *= marks[variable] == mark ? 1 : sizes[variable];
        }
        return union;
    }
}
