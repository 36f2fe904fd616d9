package org.msbn.bridge.values;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.msbn.ErrorCode;
import org.msbn.network.Cases;
import org.msbn.tools.cases.CaseFiles;

/** Tables of cases, from an array, a range, a list of rows, one map or a list of them, or a file. Thread-safe. */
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
            return new GridCases(grid);
        }
        if (content instanceof String file && !file.isBlank()) {
            return CaseFiles.read(FileNames.resolve(file, ErrorCode.FILE_NOT_FOUND), nodes);
        }
        List<Object> rows = Maps.isMapObject(content)
                ? List.of(content)
                : Lists.items(content).orElseThrow(() -> notCases(content));
        Object[][] grid = rows.stream().anyMatch(Maps::isMapObject)
                ? gridOfMaps(rows)
                : rows.stream().map(row -> Lists.of(row).toArray()).toArray(Object[][]::new);
        return new GridCases(grid);
    }

    private static RuntimeException notCases(Object value) {
        return Variants.invalid("A table of cases is an array, a range, a map or the path of a file, but this is "
                + Variants.describe(value) + ".");
    }

    /** Returns a header of all the maps' keys, and a row for each map. An element that was never filled is empty. */
    private static Object[][] gridOfMaps(List<Object> maps) {
        List<List<Maps.Entry>> cases = maps.stream()
                .map(map -> Variants.isAbsent(map) ? List.<Maps.Entry>of() : Maps.of(map))
                .toList();
        Map<String, Integer> columns = new LinkedHashMap<>();
        cases.forEach(entries -> entries.forEach(entry -> columns.putIfAbsent(entry.node(), columns.size())));
        Object[][] grid = new Object[cases.size() + 1][columns.size()];
        grid[0] = columns.keySet().toArray();
        for (int row = 1; row < grid.length; row++) {
            Arrays.fill(grid[row], "");
            for (Maps.Entry entry : cases.get(row - 1)) {
                grid[row][Objects.requireNonNull(columns.get(entry.node()))] = entry.state();
            }
        }
        return grid;
    }
}
