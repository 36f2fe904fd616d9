package org.msbn.inference.jointree.kernel;

import static org.msbn.factor.PowersOfTwo.exponentOf;
import static org.msbn.factor.PowersOfTwo.powerOfTwo;
import static org.msbn.factor.PowersOfTwo.scaled;

import java.util.Arrays;

/**
 * The messages of one tree in one direction, kept so that no product ever underflows.
 *
 * <p>A message is normally <i>narrow</i>: its cells share one power of two, and those that are not 0 lie within {@link
 * #REACH} binary digits of 1, so the product of two is an ordinary double. Bounds on the cells are carried along, and
 * the cells themselves are looked at only when the bounds no longer prove this. A message whose cells are too far apart
 * becomes <i>wide</i>: each cell has its own power of two, and its steps take a slow path. Scaling is always by powers
 * of two, so it never rounds.
 */
public final class MessageStore {
    private static final int REACH = 490;
    private static final long[] NONE = {};

    public final double[] cells;

    private final boolean needsScaling;
    private final long[] scales;
    private final int[] lows;
    private final int[] highs;
    private final boolean[] wide;
    private long[] exponents = NONE;

    /**
     * Creates messages of any content.
     *
     * @param needsScaling false if no product of the tree can leave the range of a double, so that no bounds are kept
     */
    public MessageStore(int stepCount, int cellCount, boolean needsScaling, Scratch scratch) {
        this.needsScaling = needsScaling;
        cells = scratch.borrow(cellCount);
        int steps = needsScaling ? stepCount : 0;
        scales = new long[steps];
        lows = new int[steps];
        highs = new int[steps];
        wide = new boolean[steps];
    }

    public boolean isWide(Step step) {
        return needsScaling && wide[step.id];
    }

    /** Returns the power of two by which a cell of the step's message is to be multiplied. */
    public long exponent(Step step, int cell) {
        if (!needsScaling) {
            return 0;
        }
        return wide[step.id] ? exponents[cell] : scales[step.id];
    }

    /** Takes note of cells that were written as they are, and are 0 or from 2^low to 2^high. */
    public void written(Step step, int low, int high) {
        if (needsScaling) {
            settle(step, 0, low, high);
        }
    }

    /** Takes note of cells that are each a sum of up to {@code terms} products of the cells of two narrow messages. */
    public void multiplied(Step step, MessageStore first, Step a, MessageStore second, Step b, int terms) {
        if (!needsScaling) {
            return;
        }
        settle(
                step,
                first.scales[a.id] + second.scales[b.id],
                first.lows[a.id] + second.lows[b.id],
                first.highs[a.id] + second.highs[b.id] + Integer.SIZE - Integer.numberOfLeadingZeros(terms - 1));
    }

    private void settle(Step step, long scale, int low, int high) {
        wide[step.id] = false;
        scales[step.id] = scale;
        lows[step.id] = low;
        highs[step.id] = high;
        if (low < -REACH || high > REACH) {
            rescale(step);
        }
    }

    private void rescale(Step step) {
        int end = step.offset + step.size;
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int cell = step.offset; cell < end; cell++) {
            double value = cells[cell];
            most = value > most ? value : most;
            least = value < least && value != 0 ? value : least;
        }
        int low = most == 0 ? 0 : exponentOf(least);
        int high = most == 0 ? 0 : exponentOf(most) + 1;
        if (high - low > 2 * REACH) {
            widen(step);
            return;
        }
        int shift = centre(step, scales[step.id], low, high);
        double half = powerOfTwo(-shift / 2); // In two parts, as the whole may not be a double.
        double rest = powerOfTwo(-shift + shift / 2);
        for (int cell = step.offset; cell < end; cell++) {
            cells[cell] = cells[cell] * half * rest;
        }
    }

    /** Records a narrow message whose cells will be divided by 2 to the returned power. */
    private int centre(Step step, long scale, int low, int high) {
        int shift = (low + high) >> 1;
        wide[step.id] = false;
        scales[step.id] = scale + shift;
        lows[step.id] = low - shift;
        highs[step.id] = high - shift;
        return shift;
    }

    private void widen(Step step) {
        makeWide(step);
        for (int cell = step.offset; cell < step.offset + step.size; cell++) {
            put(cell, cells[cell], scales[step.id]);
        }
    }

    private void makeWide(Step step) {
        if (exponents.length == 0) {
            exponents = new long[cells.length];
        }
        wide[step.id] = true;
    }

    private void put(int cell, double value, long exponent) {
        int own = value == 0 ? 0 : exponentOf(value);
        cells[cell] = Math.scalb(value, -own);
        exponents[cell] = exponent + own;
    }

    /** Starts a wide message of zeros, to be filled by {@link #addWide} and ended by {@link #endWide}. */
    void beginWide(Step step) {
        makeWide(step);
        clear(step);
    }

    public void clear(Step step) {
        Arrays.fill(cells, step.offset, step.offset + step.size, 0);
    }

    void addWide(int cell, double value, long exponent) {
        if (value == 0) {
            return;
        }
        if (cells[cell] == 0) {
            put(cell, value, exponent);
        } else {
            long common = Math.max(exponents[cell], exponent + exponentOf(value));
            put(cell, scaled(cells[cell], exponents[cell] - common) + scaled(value, exponent - common), common);
        }
    }

    /** Makes the message narrow again if its cells have come close enough. */
    void endWide(Step step) {
        int end = step.offset + step.size;
        long low = Long.MAX_VALUE;
        long high = Long.MIN_VALUE;
        for (int cell = step.offset; cell < end; cell++) {
            if (cells[cell] != 0) {
                low = Math.min(low, exponents[cell]);
                high = Math.max(high, exponents[cell] + 1);
            }
        }
        if (low > high) {
            written(step, 0, 0);
        } else if (high - low <= 2 * REACH) {
            centre(step, low, 0, (int) (high - low));
            for (int cell = step.offset; cell < end; cell++) {
                cells[cell] = scaled(cells[cell], exponents[cell] - scales[step.id]);
            }
        }
    }
}
