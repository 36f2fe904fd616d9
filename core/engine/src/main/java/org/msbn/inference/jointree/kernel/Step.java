package org.msbn.inference.jointree.kernel;

import org.jspecify.annotations.Nullable;

/**
 * One node of a join tree, and where its message lies. A leaf copies its message from a factor or a finding. Any other
 * step joins the messages of its two children: it multiplies them, and sums out the variables that nothing else has.
 *
 * <p>Each child's message is laid out with those summed variables last. A cell of this step's message is therefore the dot
 * product of two runs of {@link #summed} neighbouring cells, one run in each child. A table of where each cell's runs start
 * would be as long as the message itself. So the cell's number is split as {@code o * leftInner.length + i}, and its run in
 * the left child starts at {@code leftOuter[o] + leftInner[i]}; likewise on the right. Each of these tables is only about
 * as long as the square root of the message.
 *
 * <p>The fields are set while the tree is laid out, and never change afterwards.
 */
public final class Step {
    private static final int[] ORIGIN = {0};

    /** The place in its tree, which is after those of its children. */
    public final int id;

    /** The start of its message among the tree's cells. */
    public final int offset;

    public final int size;

    public int parent = -1;
    public int left = -1;
    public int right = -1;
    public int summed = 1;

    /** For a factor's leaf these two index the factor. */
    public int[] leftOuter = ORIGIN;

    public int[] leftInner = ORIGIN;
    public int[] rightOuter = ORIGIN;
    public int[] rightInner = ORIGIN;

    /** The same work in a form that is quicker if both children have several cells of their own for each shared one. */
    @Nullable
    public Products products;

    /** Whether some beliefs are read from this step or from one below it. */
    public boolean leadsToAHome;

    /** The factor that a leaf copies, or -1. */
    public int factor = -1;

    /** Whether a factor's leaf sums out the factor's owner, which has {@link #summed} states. */
    public boolean sumsOwner;

    /** Whether a hard finding on the owner masks a factor's leaf; the right tables then give its state in each cell. */
    public boolean masksOwner;

    /** The variable whose soft finding a leaf holds, or -1. */
    public int variable = -1;

    /** How to compute the upward message, and the downward ones of the two children. */
    public record Products(MatrixProducts up, MatrixProducts downLeft, MatrixProducts downRight) {
        /** The step's matrices have a row for each row of the left child's, and a column for each of the right's. */
        public static Products of(Matrices step, Matrices left, Matrices right) {
            return new Products(
                    new MatrixProducts(step, left, right),
                    new MatrixProducts(left, step, right.transposed()),
                    new MatrixProducts(right, step.transposed(), left.transposed()));
        }
    }

    public Step(int id, int offset, int size) {
        this.id = id;
        this.offset = offset;
        this.size = size;
    }

    /**
     * Tells whether a join of messages of these sizes, which takes {@code work} multiplications, is best done by matrix
     * products: it must be large, use every cell several times, and have one long side.
     */
    public static boolean isMatrixProduct(double cells, double leftCells, double rightCells, double work) {
        return work >= 2048
                && work >= 3 * cells
                && work >= 4 * Math.max(leftCells, rightCells)
                && work >= 16 * Math.min(cells, Math.min(leftCells, rightCells));
    }

    /** Estimates the nanoseconds that such a join takes, up and down. Only the ratios of estimates matter. */
    public static double time(double cells, double leftCells, double rightCells, double work) {
        boolean byMatrices = isMatrixProduct(cells, leftCells, rightCells, work);
        return 3 * cells + (byMatrices ? 0.5 * work + 1.5 * (cells + leftCells + rightCells) : 1.5 * work);
    }

    public boolean isLeaf() {
        return left < 0;
    }

    /** Returns where, in the left message or a leaf's factor, the numbers for a cell of this message start. */
    public int leftStart(int cell) {
        return leftOuter[cell / leftInner.length] + leftInner[cell % leftInner.length];
    }

    public int rightStart(int cell) {
        return rightOuter[cell / rightInner.length] + rightInner[cell % rightInner.length];
    }

    /** Returns, for each combination of {@code layout[from..to)}, the sum of its states times their strides. */
    public static int[] offsets(int[] layout, int from, int to, int[] sizes, int[] strides) {
        if (from == to) {
            return ORIGIN;
        }
        int count = 1;
        for (int i = from; i < to; i++) {
            count *= sizes[layout[i]];
        }
        int[] offsets = new int[count];
        int filled = sizes[layout[to - 1]];
        for (int state = 1; state < filled; state++) {
            offsets[state] = state * strides[layout[to - 1]];
        }
        for (int i = to - 2; i >= from; i--) {
            int stride = strides[layout[i]];
            int end = filled * sizes[layout[i]];
            for (int cell = filled; cell < end; cell++) {
                offsets[cell] = offsets[cell - filled] + stride;
            }
            filled = end;
        }
        return offsets;
    }
}
