package org.msbn.inference.jointree.kernel;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.factor.MemoryBudget;

/** The memory that a workspace reuses from plan to plan, as fresh memory is slow to clear and cold. Not thread-safe. */
public final class Scratch {
    private static final int SMALLEST_KEPT = 1 << 10;
    private static final int LARGEST_PADDED = 1 << 20;
    private static final int MOST_KEPT = 64;

    /** A small tree that took a large one's array would make it allocate another, beyond the memory that was planned. */
    private static final int MOST_TIMES_TOO_LONG = 4;

    private static final int HARMLESS_SPARE_CELLS = 1 << 16;

    public final Pace pace = new Pace();

    private final List<double[]> lent = new ArrayList<>();
    private final List<double[]> free = new ArrayList<>();
    private @Nullable PackedBlock block;

    PackedBlock block() {
        if (block == null) {
            block = new PackedBlock();
        }
        return block;
    }

    /** Returns at least that many cells, of any content, which are the caller's until {@link #takeBackAll}. */
    double[] borrow(int cells) {
        if (cells < SMALLEST_KEPT || lent.size() == MOST_KEPT) {
            return allocate(cells);
        }
        int best = -1;
        int outgrown = -1;
        long longest = (long) MOST_TIMES_TOO_LONG * cells + HARMLESS_SPARE_CELLS;
        for (int i = 0; i < free.size(); i++) {
            int length = free.get(i).length;
            if (length < cells) {
                outgrown = outgrown < 0 || length > free.get(outgrown).length ? i : outgrown;
            } else if (length <= longest) {
                best = best < 0 || length < free.get(best).length ? i : best;
            }
        }
        if (best < 0 && outgrown >= 0) {
            free.remove(outgrown); // The new array takes its place, so that outgrown ones do not pile up.
        }
        double[] array = best >= 0 ? free.remove(best) : allocate(cells + (cells < LARGEST_PADDED ? cells / 4 : 0));
        lent.add(array);
        return array;
    }

    private double[] allocate(int cells) {
        try {
            return new double[cells];
        } catch (OutOfMemoryError full) {
            free.clear();
            throw MemoryBudget.noRoomForQuery(cells);
        }
    }

    public void takeBackAll() {
        for (int i = lent.size() - 1; i >= 0; i--) {
            free.add(lent.remove(i));
        }
    }
}
