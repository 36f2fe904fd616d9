package org.msbn.bridge.values;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.network.Cases;

/** Rows of a client's values, each of which becomes text when its row is read. */
final class GridCases implements Cases {
    private final Object[][] grid;

    GridCases(Object[][] grid) {
        this.grid = grid;
    }

    @Override
    public Cursor open() {
        return new Cursor() {
            private int rowsRead;

            @Override
            public @Nullable Row next() {
                return rowsRead == grid.length ? null : row(++rowsRead);
            }
        };
    }

    private Row row(int number) {
        Object[] values = grid[number - 1];
        String[] cells = new String[values.length];
        for (int column = 0; column < cells.length; column++) {
            try {
                cells[column] = Variants.text(values[column]);
            } catch (MsbnException noValue) {
                throw new MsbnException(
                        ErrorCode.BAD_CASES, place(number, column) + ": " + noValue.getMessage(), noValue);
            }
        }
        return new Row(number, Arrays.asList(cells));
    }
}
