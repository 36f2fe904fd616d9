package org.msbn.inference.jointree.kernel;

/** The work of {@link Kernels} for steps with a wide message, in which each cell has its own power of two. Slow. */
public final class WideKernels {
    private WideKernels() {}

    public static void collect(Step step, Step left, Step right, MessageStore up) {
        up.beginWide(step);
        for (int cell = 0; cell < step.size; cell++) {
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

    public static void distribute(Step step, Step left, Step right, MessageStore up, MessageStore down) {
        down.beginWide(left);
        down.beginWide(right);
        for (int cell = 0; cell < step.size; cell++) {
            double weight = down.cells[step.offset + cell];
            long exponent = down.exponent(step, step.offset + cell);
            int a = left.offset + step.leftStart(cell);
            int b = right.offset + step.rightStart(cell);
            for (int k = 0; k < step.summed; k++) {
                down.addWide(a + k, weight * up.cells[b + k], exponent + up.exponent(right, b + k));
                down.addWide(b + k, weight * up.cells[a + k], exponent + up.exponent(left, a + k));
            }
        }
        down.endWide(left);
        down.endWide(right);
    }
}
