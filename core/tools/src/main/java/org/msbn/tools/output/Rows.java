package org.msbn.tools.output;

import java.util.List;
import java.util.function.Consumer;
import org.msbn.network.Cases;

/** A table that is made while it is written: a header, then rows of text and numbers, with NaN for an empty cell. */
@FunctionalInterface
public interface Rows {
    /** Hands over each row. The list may be used again for the next. */
    void sendTo(Consumer<List<?>> table);

    /** Returns the rows of a list. */
    static Rows of(List<? extends List<?>> rows) {
        return rows::forEach;
    }

    /** Returns the rows of a table of cases. */
    static Rows of(Cases cases) {
        return table -> {
            try (Cases.Cursor cursor = cases.open()) {
                for (Cases.Row row; (row = cursor.next()) != null; ) {
                    table.accept(row.cells());
                }
            }
        };
    }
}
