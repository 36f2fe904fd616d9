package org.msbn.network;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A row of values, seen as text. A value is looked at only when it is read, so that this work falls to the threads that
 * score, and ignored columns cost nothing.
 */
final class CellTexts extends AbstractList<String> implements RandomAccess {
    private final @Nullable Object[] values;

    CellTexts(@Nullable Object[] values) {
        this.values = values;
    }

    @Override
    public String get(int index) {
        return Cells.text(values[index]);
    }

    @Override
    public int size() {
        return values.length;
    }
}
