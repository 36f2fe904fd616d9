package org.msbn.inference.jointree.kernel;

/** The work of {@link Kernels} for steps with a wide message, in which each cell has its own power of two. Slow. */
public final class WideKernels {
    /** How many ordinary multiplications one of these is worth. */
    private static final long SLOWER = 32;

    private WideKernels() {}

    public static void collect(Step step, Step left, Step right, MessageStore up, Pace pace) {
        up.beginWide(step);
        for (int cell = 0; cell < step.size; cell++) {
            pace.spend(SLOWER * step.summed);
            int a = left.offset + step.leftStart(cell);
            int b = right.offset + step.rightStart(cell);
            for (int k = 0; k < step.summed; k++) {
                up.addWide(
                        step.offset + cell,
                        up.cells[a + k] * up.cells[b + k],
                        up.exponent(left, a + k) + up.exponent(right, b + k));
            }
        }
        up.endWide(step);
    }

    public static void distribute(Step child, Step sibling, Step step, MessageStore up, MessageStore down, Pace pace) {
        boolean isLeft = child.id == step.left;
        down.beginWide(child);
        for (int cell = 0; cell < step.size; cell++) {
            pace.spend(SLOWER * step.summed);
            double weight = down.cells[step.offset + cell];
            long exponent = down.exponent(step, step.offset + cell);
            int to = child.offset + (isLeft ? step.leftStart(cell) : step.rightStart(cell));
            int by = sibling.offset + (isLeft ? step.rightStart(cell) : step.leftStart(cell));
            for (int k = 0; k < step.summed; k++) {
                down.addWide(to + k, weight * up.cells[by + k], exponent + up.exponent(sibling, by + k));
            }
        }
        down.endWide(child);
    }
}
