package org.msbn.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.network.Cases.Row;

/** Tells the header from the title rows above it, among the first rows of a table, none of which is empty. */
final class HeaderRules {
    private HeaderRules() {}

    /**
     * Returns the position of the row that names the most nodes, or -1 if none names any. The search ends at the first
     * row that is a case under the best header so far, since cells may spell the names of nodes too.
     */
    static int namingNodes(List<Row> rows, List<Variable> variables, NameIndex nodes) {
        int best = -1;
        Map<Integer, Integer> bestColumns = Map.of();
        for (int i = 0; i < rows.size() && !isCase(rows.get(i), bestColumns, variables); i++) {
            Map<Integer, Integer> columns = new HashMap<>();
            for (int column = 0; column < rows.get(i).cells().size(); column++) {
                int variable = nodes.findNode(rows.get(i).cell(column));
                if (variable >= 0) {
                    columns.putIfAbsent(variable, column);
                }
            }
            if (columns.size() > bestColumns.size()) {
                best = i;
                bestColumns = columns;
            }
        }
        return best;
    }

    private static boolean isCase(Row row, Map<Integer, Integer> columnOfVariable, List<Variable> variables) {
        return columnOfVariable.entrySet().stream()
                .anyMatch(entry ->
                        new NameIndex(variables.get(entry.getKey()).states()).findState(row.cell(entry.getValue()))
                                >= 0);
    }

    /** Returns the position of the first row that fills about as many cells as the table has columns. */
    static int widest(List<Row> rows) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        int[] used = IntStream.range(0, width)
                .filter(column ->
                        2 * rows.stream().filter(row -> fills(row, column)).count() > rows.size())
                .toArray();
        long most = rows.stream().mapToLong(row -> filled(row, width)).max().orElse(0);
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            // R and pandas leave the first column, of row numbers, without a name.
            boolean covers = IntStream.of(used).skip(1).allMatch(column -> fills(row, column));
            long filled = filled(row, width);
            if (covers ? filled >= Math.min(2, most) && 2 * filled >= most : filled > 2 && 4 * filled >= 3 * most) {
                return i;
            }
        }
        return 0;
    }

    private static long filled(Row row, int width) {
        return IntStream.range(0, width).filter(column -> fills(row, column)).count();
    }

    private static boolean fills(Row row, int column) {
        return !Spelling.isBlank(row.cell(column));
    }

    /** Tells whether most cells of a supposed header come again in their own columns, as states do and names do not. */
    static boolean looksLikeCase(Row header, List<List<String>> cases) {
        int width = header.cells().size();
        List<List<String>> others =
                cases.stream().filter(cells -> !cells.equals(header.cells())).toList();
        long repeated = IntStream.range(0, width)
                .filter(column -> fills(header, column)
                        && others.stream()
                                .anyMatch(cells -> column < cells.size()
                                        && cells.get(column).equals(header.cell(column))))
                .count();
        return 2 * repeated > filled(header, width);
    }
}
