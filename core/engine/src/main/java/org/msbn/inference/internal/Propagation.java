package org.msbn.inference.internal;

import java.util.Arrays;

/**
 * The messages of one tree under the present findings, each computed when it is first needed. A change of a leaf makes
 * the upward messages on its way to the root stale, and all downward ones. Not thread-safe.
 */
final class Propagation {
    final Tree tree;
    final MessageStore up;
    final MessageStore down;

    private final Step[] steps;
    private final Factor[] factors;
    private final Observations observations;
    private final boolean sliced;

    private final boolean[] collected;

    /** For each step, the {@link #round} in which its downward message was computed. */
    private final long[] distributed;

    private long round = 1;
    private boolean atZerosToo;
    private final int[] stack;

    Propagation(Tree tree, Factor[] factors, Observations observations, boolean sliced) {
        this.tree = tree;
        this.factors = factors;
        this.observations = observations;
        this.sliced = sliced;
        steps = tree.steps;
        up = new MessageStore(tree);
        down = new MessageStore(tree);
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

    long totalExponent() {
        return up.exponent(tree.root(), tree.root().offset);
    }

    private void collectStale(Step root) {
        int depth = 0;
        stack[depth++] = root.id;
        while (depth > 0) {
            Step step = steps[stack[depth - 1]];
            if (step.isLeaf()) {
                fill(step);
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

    /** Returns the cell of a factor at which its leaf's slice starts. */
    int sliceStart(Factor factor) {
        return sliced ? factor.cellAt(observations.states) : 0;
    }

    private void fill(Step leaf) {
        if (leaf.factor >= 0) {
            Factor factor = factors[leaf.factor];
            Kernels.copy(leaf, factor.values(), sliceStart(factor), up.cells);
            up.written(leaf, factor.lowExponent, 1);
        } else if (observations.soft[leaf.variable]) {
            System.arraycopy(observations.weights[leaf.variable], 0, up.cells, leaf.offset, leaf.size);
            up.written(leaf, Double.MIN_EXPONENT - 52, Double.MAX_EXPONENT + 1);
        } else {
            int observed = observations.states[leaf.variable];
            for (int state = 0; state < leaf.size; state++) {
                up.cells[leaf.offset + state] = observed < 0 ? 1 : 0;
            }
            up.cells[leaf.offset + Math.max(observed, 0)] = 1;
            up.written(leaf, 0, 0);
        }
    }

    private void collect(Step step, Step left, Step right) {
        if (up.isWide(left) || up.isWide(right)) {
            WideKernels.collect(step, left, right, up);
        } else {
            Kernels.collect(step, left.offset, right.offset, up.cells);
            up.multiplied(step, up, left, up, right, step.summed);
        }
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
            stack[depth++] = steps[id].parent;
        }
        while (depth > 0) {
            Step step = steps[stack[--depth]];
            distribute(step, steps[step.left], steps[step.right]);
            distributed[step.left] = round;
            distributed[step.right] = round;
        }
    }

    private void distribute(Step step, Step left, Step right) {
        if (down.isWide(step) || up.isWide(left) || up.isWide(right)) {
            WideKernels.distribute(step, left, right, up, down);
            return;
        }
        Arrays.fill(down.cells, left.offset, left.offset + left.size, 0);
        Arrays.fill(down.cells, right.offset, right.offset + right.size, 0);
        Kernels.distribute(step, left.offset, right.offset, up.cells, down.cells, atZerosToo ? -1 : 0);
        down.multiplied(left, down, step, up, right, step.size);
        down.multiplied(right, down, step, up, left, step.size);
    }

    /** Returns a cell of a downward message divided by the total: the derivative of the total's logarithm. */
    double logDerivative(Step step, int cell) {
        return MessageStore.scaled(down.cells[cell] / total(), down.exponent(step, cell) - totalExponent());
    }

    /** Returns the posterior probability of a cell of a message. */
    double probability(Step step, int cell) {
        double product = up.cells[cell] * down.cells[cell];
        int own = product == 0 ? 0 : Math.getExponent(product);
        long exponent = up.exponent(step, cell) + down.exponent(step, cell) + own - totalExponent();
        return MessageStore.scaled(Math.scalb(product, -own) / total(), exponent);
    }

    /** Returns what turns the product of a step's two messages into probabilities, or NaN if one of them is wide. */
    double probabilityScale(Step step) {
        if (up.isWide(step) || down.isWide(step)) {
            return Double.NaN;
        }
        long exponent = up.exponent(step, step.offset) + down.exponent(step, step.offset) - totalExponent();
        return MessageStore.scaled(1 / total(), exponent);
    }

    /** Writes the beliefs of the variable at a place of the piece, whose total must not be 0. */
    void beliefs(int place, double[] beliefs, int start, int states) {
        Step step = steps[tree.homes[place]];
        distributeTo(step, false);
        int stride = tree.homeStrides[place];
        boolean wide = up.isWide(step) || down.isWide(step);
        double sum = 0;
        for (int state = 0; state < states; state++) {
            double belief = 0;
            for (int run = step.offset + state * stride; run < step.offset + step.size; run += states * stride) {
                for (int cell = run; cell < run + stride; cell++) {
                    belief += wide ? probability(step, cell) : up.cells[cell] * down.cells[cell];
                }
            }
            beliefs[start + state] = belief;
            sum += belief;
        }
        for (int state = 0; state < states; state++) {
            beliefs[start + state] /= sum;
        }
    }
}
