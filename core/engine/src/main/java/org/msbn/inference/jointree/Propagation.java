package org.msbn.inference.jointree;

import org.msbn.factor.PowersOfTwo;
import org.msbn.inference.jointree.kernel.Kernels;
import org.msbn.inference.jointree.kernel.MatrixProducts;
import org.msbn.inference.jointree.kernel.MessageStore;
import org.msbn.inference.jointree.kernel.Scratch;
import org.msbn.inference.jointree.kernel.Step;
import org.msbn.inference.jointree.kernel.WideKernels;
import org.msbn.inference.jointree.plan.Tree;

/**
 * The messages of one tree under the present findings, each computed when it is first needed. A change of a leaf makes
 * the upward messages on its way to the root stale, and all downward ones. Not thread-safe.
 */
final class Propagation {
    /** A step of up to this many multiplications sends both its downward messages at once. */
    private static final int SMALL_STEP = 512;

    /** If less than this share of a step's cells is live, skipping the rest beats the matrix products. */
    private static final double MOSTLY_DEAD = 0.25;

    final Tree tree;
    final Leaves leaves;
    final MessageStore up;
    final MessageStore down;

    private final Step[] steps;
    private final Scratch scratch;

    private final boolean[] collected;

    /** For each step, the {@link #round} in which its downward message was computed. */
    private final long[] distributed;

    private long round = 1;
    private boolean atZerosToo;
    private final int[] stack;

    Propagation(Tree tree, Leaves leaves, Scratch scratch) {
        this.tree = tree;
        this.leaves = leaves;
        this.scratch = scratch;
        steps = tree.steps;
        up = new MessageStore(tree, scratch);
        down = new MessageStore(tree, scratch);
        collected = new boolean[steps.length];
        distributed = new long[steps.length];
        stack = new int[steps.length];
    }

    void invalidate(int leaf) {
        round++;
        for (int id = leaf; id >= 0 && collected[id]; id = steps[id].parent) {
            collected[id] = false;
        }
    }

    /** Returns the sum of the piece over all its variables, less the power of two {@link #totalExponent}. */
    double total() {
        Step root = tree.root();
        if (!collected[root.id]) {
            collectStale(root);
        }
        return up.cells[root.offset];
    }

    boolean isCollected() {
        return collected[tree.root().id];
    }

    long totalExponent() {
        return up.exponent(tree.root(), tree.root().offset);
    }

    private void collectStale(Step root) {
        int depth = 0;
        stack[depth++] = root.id;
        while (depth > 0) {
            Step step = steps[stack[depth - 1]];
            if (step.isLeaf()) {
                leaves.fill(step, up);
            } else if (!collected[step.left]) {
                stack[depth++] = step.left;
                continue;
            } else if (!collected[step.right]) {
                stack[depth++] = step.right;
                continue;
            } else {
                collect(step, steps[step.left], steps[step.right]);
            }
            collected[step.id] = true;
            depth--;
        }
    }

    private void collect(Step step, Step left, Step right) {
        if (up.isWide(left) || up.isWide(right)) {
            WideKernels.collect(step, left, right, up);
            return;
        }
        if (step.products == null) {
            Kernels.collect(step, left.offset, right.offset, up.cells);
        } else {
            up.clear(step);
            step.products.up().addTo(up.cells, up.cells, up.cells, scratch);
        }
        up.multiplied(step, up, left, up, right, step.summed);
    }

    /**
     * Makes a step's downward message the derivative of the {@link #total} by its upward one. Unless {@code atZerosToo},
     * that holds only in cells whose upward message is not 0, which is all that probabilities need and saves much.
     */
    void distributeTo(Step target, boolean atZerosToo) {
        if (this.atZerosToo != atZerosToo) {
            this.atZerosToo = atZerosToo;
            round++;
        }
        if (distributed[target.id] == round) {
            return;
        }
        Step root = tree.root();
        if (distributed[root.id] != round) {
            total();
            down.cells[root.offset] = 1;
            down.written(root, 0, 0);
            distributed[root.id] = round;
        }
        int depth = 0;
        for (int id = target.id; distributed[id] != round; id = steps[id].parent) {
            stack[depth++] = id;
        }
        while (depth > 0) {
            Step child = steps[stack[--depth]];
            distribute(child, steps[child.parent], atZerosToo ? -1 : 0);
        }
    }

    /** Computes a child's downward message, and its sibling's too where that comes almost free. */
    private void distribute(Step child, Step step, double negligible) {
        Step left = steps[step.left];
        Step right = steps[step.right];
        Step sibling = child.id == step.left ? right : left;
        distributed[child.id] = round;
        if (down.isWide(step) || up.isWide(left) || up.isWide(right)) {
            WideKernels.distribute(step, left, right, up, down);
            distributed[sibling.id] = round;
            return;
        }
        down.clear(child);
        Step.Products products = step.products;
        if ((long) step.size * step.summed <= SMALL_STEP) {
            down.clear(sibling);
            Kernels.distribute(step, left.offset, right.offset, up.cells, down.cells, negligible);
            down.multiplied(sibling, down, step, up, child, step.size);
            distributed[sibling.id] = round;
        } else if (products == null || Kernels.liveShare(step, up.cells, down.cells, negligible) < MOSTLY_DEAD) {
            Kernels.distributeTo(child, sibling, step, up.cells, down.cells, negligible);
        } else {
            MatrixProducts toChild = child.id == step.left ? products.downLeft() : products.downRight();
            toChild.addTo(down.cells, down.cells, up.cells, scratch);
        }
        down.multiplied(child, down, step, up, sibling, step.size);
    }

    /** Follows the largest terms from the root to the leaves, and writes the states that they stand for. */
    void traceLikelyStates(int[] states) {
        int[] chosen = stack;
        chosen[tree.root().id] = 0;
        for (int id = tree.root().id; id >= 0; id--) {
            Step step = steps[id];
            if (!step.isLeaf()) {
                int a = step.leftStart(chosen[id]);
                int b = step.rightStart(chosen[id]);
                int k = Kernels.largestTerm(up.cells, steps[step.left].offset + a, steps[step.right].offset + b, step);
                chosen[step.left] = a + k;
                chosen[step.right] = b + k;
            } else if (step.factor >= 0) {
                leaves.decode(step, chosen[id], states);
            }
        }
    }

    /** Returns a cell of a downward message divided by the total: the derivative of the total's logarithm. */
    double logDerivative(Step step, int cell) {
        return PowersOfTwo.scaled(down.cells[cell] / total(), down.exponent(step, cell) - totalExponent());
    }

    /** Returns the posterior probability of a cell of a message. */
    double probability(Step step, int cell) {
        double product = up.cells[cell] * down.cells[cell];
        int own = product == 0 ? 0 : Math.getExponent(product);
        long exponent = up.exponent(step, cell) + down.exponent(step, cell) + own - totalExponent();
        return PowersOfTwo.scaled(Math.scalb(product, -own) / total(), exponent);
    }

    /** Returns the same more quickly, given the step's {@link #probabilityScale}. */
    double probability(Step step, int cell, double scale) {
        return Double.isNaN(scale) ? probability(step, cell) : up.cells[cell] * down.cells[cell] * scale;
    }

    /** Returns what turns the product of a step's two messages into probabilities, or NaN if one of them is wide. */
    double probabilityScale(Step step) {
        if (isWide(step)) {
            return Double.NaN;
        }
        long exponent = up.exponent(step, step.offset) + down.exponent(step, step.offset) - totalExponent();
        return PowersOfTwo.scaled(1 / total(), exponent);
    }

    boolean isWide(Step step) {
        return up.isWide(step) || down.isWide(step);
    }
}
