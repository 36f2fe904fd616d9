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
 * the upward messages on its way to the root stale, and the downward ones off that way. So after one change, a query
 * computes only the messages between that leaf and the step that it reads. Not thread-safe.
 */
final class Propagation {
    /** A step of up to this many multiplications sends both its downward messages at once. */
    private static final int SMALL_STEP = 512;

    /** In a tree of up to this many cells, keeping downward messages saves more than skipping zeros in small steps. */
    private static final int SMALL_TREE = 1 << 12;

    /** If less than this share of a step's cells is live, skipping the rest beats the matrix products. */
    private static final double MOSTLY_DEAD = 0.25;

    /** After more changes than this at once, it is not worth finding out which downward messages they spare. */
    private static final int FEW_CHANGES = 8;

    /** As the least upward message that counts, this skips nothing. */
    private static final double NONE_NEGLIGIBLE = -1;

    /** What downward messages are wanted for. */
    enum Purpose {
        /** Beliefs, which need only the messages that lead to their steps. */
        BELIEFS,
        /** Expected counts, which need those of all leaves, but only in cells whose upward message is not 0. */
        COUNTS,
        /** Derivatives, which need those of all leaves in every cell. */
        DERIVATIVES
    }

    final Tree tree;
    final LeafLoader leaves;
    final MessageStore up;
    final MessageStore down;

    private final Step[] steps;
    private final Scratch scratch;

    private final boolean[] collected;

    /** For each step, the {@link #round} in which its downward message was computed. */
    private final long[] distributed;

    /** For each step, whether its downward message left out cells for what lies below it, and so depends on that. */
    private final boolean[] partial;

    /** The changes since the last downward message, and the lowest step that is above them all. */
    private int changes = FEW_CHANGES + 1;

    private int aboveChanges;
    private final boolean mayHaveZero;
    private long round = 1;
    private boolean atZerosToo;
    private final int[] stack;
    private final int[] path;

    Propagation(Tree tree, LeafLoader leaves, Scratch scratch) {
        this.tree = tree;
        this.leaves = leaves;
        this.scratch = scratch;
        steps = tree.steps;
        boolean needsScaling = leaves.needsScaling(tree);
        up = new MessageStore(steps.length, tree.cells, needsScaling, scratch);
        down = new MessageStore(steps.length, tree.cells, needsScaling, scratch);
        collected = new boolean[steps.length];
        distributed = new long[steps.length];
        partial = new boolean[steps.length];
        stack = new int[steps.length];
        path = new int[steps.length];
        int leaf = steps.length / 2;
        while (leaf >= 0 && !leaves.mayHaveZero(steps[leaf])) {
            leaf--;
        }
        mayHaveZero = leaf >= 0;
    }

    void invalidate(int leaf) {
        if (changes <= FEW_CHANGES) {
            aboveChanges = changes++ == 0 ? leaf : commonAncestor(aboveChanges, leaf);
        }
        for (int id = leaf; id >= 0 && collected[id]; id = steps[id].parent) {
            collected[id] = false;
        }
    }

    /** A parent's id is above its children's, so the lower of two steps is never the one that is looked for. */
    private int commonAncestor(int first, int second) {
        int a = first;
        int b = second;
        while (a != b) {
            int lower = Math.min(a, b);
            b = Math.max(a, b);
            a = steps[lower].parent;
        }
        return a;
    }

    /** Starts a new round of downward messages, which takes over those that the changes spare. */
    private void takeChanges() {
        long before = round++;
        boolean many = changes > FEW_CHANGES;
        changes = 0;
        if (many) {
            // With every upward message at hand, small steps can serve both their children at once.
            total();
            return;
        }
        for (int id = aboveChanges; id >= 0; id = steps[id].parent) {
            if (distributed[id] == before && !partial[id]) {
                distributed[id] = round;
            }
        }
    }

    /** Returns the sum of the component over all its variables, less the power of two {@link #totalExponent}. */
    double total() {
        Step root = tree.root();
        collectTo(root);
        return up.cells[root.offset];
    }

    private void collectTo(Step step) {
        if (!collected[step.id]) {
            collectStale(step);
        }
    }

    boolean isCollected() {
        return collected[tree.root().id];
    }

    long totalExponent() {
        return up.exponent(tree.root(), tree.root().offset);
    }

    private void collectStale(Step top) {
        int depth = 0;
        stack[depth++] = top.id;
        while (depth > 0) {
            Step step = steps[stack[depth - 1]];
            if (step.isLeaf()) {
                scratch.pace.spend(step.size);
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
            WideKernels.collect(step, left, right, up, scratch.pace);
            return;
        }
        if (step.products == null) {
            Kernels.collect(step, left.offset, right.offset, up.cells, scratch.pace);
        } else {
            up.clear(step);
            step.products.up().addTo(up.cells, up.cells, up.cells, scratch);
        }
        up.multiplied(step, up, left, up, right, step.summed);
    }

    /** Makes a step's two messages current. The downward one is the derivative of the {@link #total} by the upward one. */
    void distributeTo(Step target, Purpose purpose) {
        if (changes > 0) {
            takeChanges();
        }
        if (atZerosToo != (purpose == Purpose.DERIVATIVES)) {
            atZerosToo = !atZerosToo;
            round++;
        }
        int depth = 0;
        for (int id = target.id; id >= 0 && distributed[id] != round; id = steps[id].parent) {
            path[depth++] = id;
        }
        while (depth > 0) {
            Step child = steps[path[--depth]];
            if (child.parent >= 0) {
                distribute(child, steps[child.parent], purpose);
            } else {
                down.cells[child.offset] = 1;
                down.written(child, 0, 0);
            }
            distributed[child.id] = round;
        }
        collectTo(target);
    }

    /** Computes a child's downward message, and its sibling's too where that comes almost free. */
    private void distribute(Step child, Step step, Purpose purpose) {
        Step sibling = steps[step.left + step.right - child.id];
        boolean isSmall = (long) step.size * step.summed <= SMALL_STEP;
        boolean skips = skipsDeadCells(step, isSmall);
        collectTo(skips ? step : sibling);
        partial[child.id] = partial[step.id] || skips;
        if (down.isWide(step) || up.isWide(sibling)) {
            WideKernels.distribute(child, sibling, step, up, down, scratch.pace);
            return;
        }
        down.clear(child);
        Step.Products products = step.products;
        double negligible = skips ? 0 : NONE_NEGLIGIBLE;
        boolean siblingIsWanted =
                (purpose != Purpose.BELIEFS || sibling.leadsToAHome) && distributed[sibling.id] != round;
        if (isSmall && siblingIsWanted && collected[child.id] && !up.isWide(child)) {
            down.clear(sibling);
            Kernels.distribute(
                    step, steps[step.left].offset, steps[step.right].offset, up.cells, down.cells, negligible);
            down.multiplied(sibling, down, step, up, child, step.size);
            partial[sibling.id] = partial[child.id];
            distributed[sibling.id] = round;
        } else if (products == null || (skips && Kernels.liveShare(step, up.cells, down.cells) < MOSTLY_DEAD)) {
            Kernels.distributeTo(child, sibling, step, up.cells, down.cells, negligible, scratch.pace);
        } else {
            MatrixProducts toChild = child.id == step.left ? products.downLeft() : products.downRight();
            toChild.addTo(down.cells, down.cells, up.cells, scratch);
        }
        down.multiplied(child, down, step, up, sibling, step.size);
    }

    /**
     * Tells whether a step leaves out the cells whose upward message is 0. That saves work, but its downward messages then
     * outlast no change. The choice must not depend on earlier calls, or the last bits would.
     */
    private boolean skipsDeadCells(Step step, boolean isSmall) {
        boolean pays = step.products != null || (step.summed > 2 && (!isSmall || tree.cells > SMALL_TREE));
        return pays && mayHaveZero && !atZerosToo;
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

    /** Returns the posterior probability of a cell of a message. */
    double probability(Step step, int cell) {
        double product = up.cells[cell] * down.cells[cell];
        double total = total();
        int own = product == 0 ? 0 : Math.getExponent(product);
        long exponent = up.exponent(step, cell) + down.exponent(step, cell) + own - totalExponent();
        return PowersOfTwo.scaled(Math.scalb(product, -own) / total, exponent);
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
        double total = total();
        long exponent = up.exponent(step, step.offset) + down.exponent(step, step.offset) - totalExponent();
        return PowersOfTwo.scaled(1 / total, exponent);
    }

    boolean isWide(Step step) {
        return up.isWide(step) || down.isWide(step);
    }
}
