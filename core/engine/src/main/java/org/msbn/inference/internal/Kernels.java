package org.msbn.inference.internal;

/** The loops that take nearly all the time. See {@link Step} for the layouts. None allocates. */
final class Kernels {
    private Kernels() {}

    /** Copies a slice of a factor, which starts at {@code base}, to a leaf's message. */
    static void copy(Step step, double[] factor, int base, double[] up) {
        int[] inner = step.leftInner;
        int to = step.offset;
        for (int outer : step.leftOuter) {
            int from = base + outer;
            for (int i = 0; i < inner.length; i++) {
                up[to + i] = factor[from + inner[i]];
            }
            to += inner.length;
        }
    }

    /** Computes a step's upward message from those of its children, which start at {@code left} and {@code right}. */
    static void collect(Step step, int left, int right, double[] up) {
        int[] leftInner = step.leftInner;
        int[] rightInner = step.rightInner;
        for (int o = 0, to = step.offset; o < step.leftOuter.length; o++, to += leftInner.length) {
            int a = left + step.leftOuter[o];
            int b = right + step.rightOuter[o];
            switch (step.summed) {
                case 1 -> dots1(up, to, a, leftInner, b, rightInner);
                case 2 -> dots2(up, to, a, leftInner, b, rightInner);
                case 3 -> dots3(up, to, a, leftInner, b, rightInner);
                case 4 -> dots4(up, to, a, leftInner, b, rightInner);
                default -> dots(up, to, a, leftInner, b, rightInner, step.summed);
            }
        }
    }

    // The JIT's set-up for a loop costs more than a short dot product, so the common lengths are written out.

    private static void dots1(double[] up, int to, int left, int[] leftInner, int right, int[] rightInner) {
        for (int i = 0; i < leftInner.length; i++) {
            up[to + i] = up[left + leftInner[i]] * up[right + rightInner[i]];
        }
    }

    private static void dots2(double[] up, int to, int left, int[] leftInner, int right, int[] rightInner) {
        for (int i = 0; i < leftInner.length; i++) {
            int a = left + leftInner[i];
            int b = right + rightInner[i];
            up[to + i] = up[a] * up[b] + up[a + 1] * up[b + 1];
        }
    }

    private static void dots3(double[] up, int to, int left, int[] leftInner, int right, int[] rightInner) {
        for (int i = 0; i < leftInner.length; i++) {
            int a = left + leftInner[i];
            int b = right + rightInner[i];
            up[to + i] = up[a] * up[b] + up[a + 1] * up[b + 1] + up[a + 2] * up[b + 2];
        }
    }

    private static void dots4(double[] up, int to, int left, int[] leftInner, int right, int[] rightInner) {
        for (int i = 0; i < leftInner.length; i++) {
            int a = left + leftInner[i];
            int b = right + rightInner[i];
            up[to + i] = up[a] * up[b] + up[a + 1] * up[b + 1] + (up[a + 2] * up[b + 2] + up[a + 3] * up[b + 3]);
        }
    }

    private static void dots(double[] up, int to, int left, int[] leftInner, int right, int[] rightInner, int length) {
        for (int i = 0; i < leftInner.length; i++) {
            int a = left + leftInner[i];
            int b = right + rightInner[i];
            double sum = 0;
            for (int k = 0; k < length; k++) {
                sum += up[a + k] * up[b + k];
            }
            up[to + i] = sum;
        }
    }

    /**
     * Adds a step's share to the downward messages of both its children. A cell is skipped if its downward message is
     * 0, or its upward message is at most {@code negligible}.
     */
    static void distribute(Step step, int left, int right, double[] up, double[] down, double negligible) {
        int[] leftInner = step.leftInner;
        int[] rightInner = step.rightInner;
        int length = step.summed;
        for (int o = 0, from = step.offset; o < step.leftOuter.length; o++, from += leftInner.length) {
            int leftStart = left + step.leftOuter[o];
            int rightStart = right + step.rightOuter[o];
            for (int i = 0; i < leftInner.length; i++) {
                double weight = down[from + i];
                if (weight != 0 && up[from + i] > negligible) {
                    spread(up, down, leftStart + leftInner[i], rightStart + rightInner[i], length, weight);
                }
            }
        }
    }

    private static void spread(double[] up, double[] down, int a, int b, int length, double weight) {
        down[a] += weight * up[b];
        down[b] += weight * up[a];
        if (length > 1) {
            down[a + 1] += weight * up[b + 1];
            down[b + 1] += weight * up[a + 1];
            for (int k = 2; k < length; k++) {
                down[a + k] += weight * up[b + k];
                down[b + k] += weight * up[a + k];
            }
        }
    }
}
