package org.msbn.bridge.values;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.network.Cases;
import org.msbn.tools.cases.CaseFiles;

/** Tables of cases, from an array, a range, a list of rows or a file. Thread-safe. */
public final class CaseInput {
    private CaseInput() {}

    /**
     * Returns the cases that an argument holds or names. They must be read within the client's call.
     *
     * @param nodes the names of the model's nodes, which pick the sheet of a workbook
     */
    public static Cases of(Object variant, List<String> nodes) {
        Object content = Variants.content(variant);
        if (content instanceof Object[][] grid) {
            return () -> new GridCursor(grid);
        }
        if (content instanceof String file && !file.isBlank()) {
            return CaseFiles.read(FileNames.resolve(file, ErrorCode.FILE_NOT_FOUND), nodes);
        }
        List<Object> rows = Lists.items(content)
                .orElseThrow(() ->
                        Variants.invalid("A table of cases is an array, a range or the path of a file, but this is "
                                + Variants.describe(content) + "."));
        Object[][] grid = rows.stream().map(row -> Lists.of(row).toArray()).toArray(Object[][]::new);
        return () -> new GridCursor(grid);
    }

    private static final class GridCursor implements Cases.Cursor {
        private final Object[][] grid;
        private int rowsRead;

        GridCursor(Object[][] grid) {
            this.grid = grid;
        }

        @Override
        public Cases.@Nullable Row next() {
            if (rowsRead == grid.length) {
                return null;
            }
            Object[] values = grid[rowsRead++];
            String[] cells = new String[values.length];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = Variants.text(values[column]);
            }
            return new Cases.Row(rowsRead, Arrays.asList(cells));
        }
    }
}
