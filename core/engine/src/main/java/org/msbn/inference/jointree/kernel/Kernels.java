package org.msbn.inference.jointree.kernel;

/** The loops that take nearly all the time. See {@link Step} for the layouts. None allocates. */
public final class Kernels {
    /** From this length on a dot product is a loop of its own; shorter ones are taken four terms at a time. */
    private static final int LONG_SUM = 17;

    private static final int SAMPLES = 64;

    private Kernels() {}

    /** Copies a slice of a factor, which starts at {@code base}, to a leaf's message. */
    public static void copy(Step step, double[] factor, int base, double[] up) {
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

    /** Copies a whole factor, each cell times the mask of the owner's state in it. */
    public static void copyMasked(Step step, double[] factor, double[] mask, double[] up) {
        int[] inner = step.leftInner;
        int[] innerStates = step.rightInner;
        for (int o = 0, to = step.offset; o < step.leftOuter.length; o++, to += inner.length) {
            int from = step.leftOuter[o];
            int state = step.rightOuter[o];
            for (int i = 0; i < inner.length; i++) {
                up[to + i] = factor[from + inner[i]] * mask[state + innerStates[i]];
            }
        }
    }

    /** Copies the sum of each row of a slice of a factor. */
    public static void copySums(Step step, double[] factor, int base, double[] up) {
        int to = step.offset;
        for (int outer : step.leftOuter) {
            for (int inner : step.leftInner) {
                double sum = 0;
                for (int k = 0; k < step.summed; k++) {
                    sum += factor[base + outer + inner + k];
                }
                up[to++] = sum;
            }
        }
    }

    /** Computes a step's upward message from those of its children, which start at {@code left} and {@code right}. */
    public static void collect(Step step, int left, int right, double[] up, Pace pace) {
        int[] leftInner = step.leftInner;
        int[] rightInner = step.rightInner;
        for (int o = 0, to = step.offset; o < step.leftOuter.length; o++, to += leftInner.length) {
            int a = left + step.leftOuter[o];
            int b = right + step.rightOuter[o];
            pace.spend((long) leftInner.length * step.summed);
            if (step.summed >= LONG_SUM) {
                dots(up, to, a, leftInner, b, rightInner, step.summed);
                continue;
            }
            int head = (step.summed - 1) % 4 + 1;
            switch (head) {
                case 1 -> dots1(up, to, a, leftInner, b, rightInner);
                case 2 -> dots2(up, to, a, leftInner, b, rightInner);
                case 3 -> dots3(up, to, a, leftInner, b, rightInner);
                default -> dots4(up, to, a, leftInner, b, rightInner);
            }
            for (int k = head; k < step.summed; k += 4) {
                addDots4(up, to, a + k, leftInner, b + k, rightInner);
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

    private static void addDots4(double[] up, int to, int left, int[] leftInner, int right, int[] rightInner) {
        for (int i = 0; i < leftInner.length; i++) {
            int a = left + leftInner[i];
            int b = right + rightInner[i];
            up[to + i] += up[a] * up[b] + up[a + 1] * up[b + 1] + (up[a + 2] * up[b + 2] + up[a + 3] * up[b + 3]);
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

    /** Returns which term is the largest in one of a step's dot products. */
    public static int largestTerm(double[] up, int a, int b, Step step) {
        int largest = 0;
        for (int k = 1; k < step.summed; k++) {
            largest = up[a + k] * up[b + k] > up[a + largest] * up[b + largest] ? k : largest;
        }
        return largest;
    }

    /**
     * Adds a step's share to the downward messages of both its children. A cell may be skipped if its upward message is at
     * most {@code negligible}; pass -1 to skip none.
     */
    public static void distribute(Step step, int left, int right, double[] up, double[] down, double negligible) {
        int[] leftInner = step.leftInner;
        int[] rightInner = step.rightInner;
        int length = step.summed;
        for (int o = 0, from = step.offset; o < step.leftOuter.length; o++, from += leftInner.length) {
            int leftStart = left + step.leftOuter[o];
            int rightStart = right + step.rightOuter[o];
            if (length == 2) {
                spreadPairsToBoth(up, down, from, leftStart, leftInner, rightStart, rightInner);
                continue;
            }
            for (int i = 0; i < leftInner.length; i++) {
                double weight = down[from + i];
                if (weight != 0 && up[from + i] > negligible) {
                    spread(up, down, leftStart + leftInner[i], rightStart + rightInner[i], length, weight);
                }
            }
        }
    }

    private static void spreadPairsToBoth(
            double[] up, double[] down, int from, int left, int[] leftInner, int right, int[] rightInner) {
        for (int i = 0; i < leftInner.length; i++) {
            double weight = down[from + i];
            int a = left + leftInner[i];
            int b = right + rightInner[i];
            down[a] += weight * up[b];
            down[a + 1] += weight * up[b + 1];
            down[b] += weight * up[a];
            down[b + 1] += weight * up[a + 1];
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

    /** Does the work of {@link #distribute} for one child. */
    public static void distributeTo(
            Step child, Step sibling, Step step, double[] up, double[] down, double negligible, Pace pace) {
        boolean isLeft = child.id == step.left;
        int[] toOuter = isLeft ? step.leftOuter : step.rightOuter;
        int[] toInner = isLeft ? step.leftInner : step.rightInner;
        int[] byOuter = isLeft ? step.rightOuter : step.leftOuter;
        int[] byInner = isLeft ? step.rightInner : step.leftInner;
        for (int o = 0, from = step.offset; o < toOuter.length; o++, from += toInner.length) {
            int to = child.offset + toOuter[o];
            int by = sibling.offset + byOuter[o];
            pace.spend((long) toInner.length * step.summed);
            if (step.summed == 1) {
                spreadSingles(up, down, from, to, toInner, by, byInner);
            } else if (step.summed == 2) {
                spreadPairs(up, down, from, to, toInner, by, byInner);
            } else {
                spreadRuns(up, down, from, to, toInner, by, byInner, step.summed, negligible);
            }
        }
    }

    private static void spreadSingles(
            double[] up, double[] down, int from, int to, int[] toInner, int by, int[] byInner) {
        for (int i = 0; i < toInner.length; i++) {
            down[to + toInner[i]] += down[from + i] * up[by + byInner[i]];
        }
    }

    private static void spreadPairs(
            double[] up, double[] down, int from, int to, int[] toInner, int by, int[] byInner) {
        for (int i = 0; i < toInner.length; i++) {
            double weight = down[from + i];
            int a = to + toInner[i];
            int b = by + byInner[i];
            down[a] += weight * up[b];
            down[a + 1] += weight * up[b + 1];
        }
    }

    private static void spreadRuns(
            double[] up,
            double[] down,
            int from,
            int to,
            int[] toInner,
            int by,
            int[] byInner,
            int length,
            double negligible) {
        for (int i = 0; i < toInner.length; i++) {
            double weight = down[from + i];
            if (weight != 0 && up[from + i] > negligible) {
                int a = to + toInner[i];
                int b = by + byInner[i];
                int k = 0;
                for (; k < length - 3; k += 4) {
                    down[a + k] += weight * up[b + k];
                    down[a + k + 1] += weight * up[b + k + 1];
                    down[a + k + 2] += weight * up[b + k + 2];
                    down[a + k + 3] += weight * up[b + k + 3];
                }
                if ((length & 2) != 0) {
                    down[a + k] += weight * up[b + k];
                    down[a + k + 1] += weight * up[b + k + 1];
                }
                if ((length & 1) != 0) {
                    down[a + length - 1] += weight * up[b + length - 1];
                }
            }
        }
    }

    /** Estimates the share of a step's cells that {@link #distributeTo} would not skip. */
    public static double liveShare(Step step, double[] up, double[] down) {
        int live = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
            // Multiples of the golden ratio fall in step with no variable's stride.
            int cell = step.offset + (int) ((Integer.toUnsignedLong(sample * 0x9E3779B9) * step.size) >>> Integer.SIZE);
            live += down[cell] != 0 && up[cell] > 0 ? 1 : 0;
        }
        return (double) live / SAMPLES;
    }
}
