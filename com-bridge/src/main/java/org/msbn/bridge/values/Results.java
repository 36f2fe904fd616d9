package org.msbn.bridge.values;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.msbn.Limit;
import org.msbn.com.ErrorValue;
import org.msbn.com.Special;
import org.msbn.diagnosis.Impact;
import org.msbn.learning.Scorer;
import org.msbn.network.Cases;

/** Results as arrays of VARIANTs, the only kind that VBScript can index. A range takes each in one assignment. Thread-safe. */
public final class Results {
    private Results() {}

    /** Refuses an array that would be too large to hand over. */
    public static void checkSize(double rows, double columns) {
        Limit.ARRAY_CELLS.check(rows * columns, () -> "The array to return");
    }

    /** Returns a 1-D array. */
    public static Object[] row(double[] numbers) {
        Object[] cells = new Object[numbers.length];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = number(numbers[i]);
        }
        return cells;
    }

    /** Returns a header and a row for each item. */
    public static <T> Object[][] table(List<String> header, Iterable<T> items, Function<T, List<?>> cells) {
        List<List<?>> rows = new ArrayList<>(List.of(header));
        items.forEach(item -> rows.add(cells.apply(item)));
        return table(rows);
    }

    /** Returns rows of text and numbers. */
    public static Object[][] table(List<? extends List<?>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(Results::cell).toArray())
                .toArray(Object[][]::new);
    }

    /** Returns the table of {@code Explain}. */
    public static Object[][] explanation(List<Impact> impacts) {
        return table(
                List.of("Node", "State", "BeliefWithout", "Change"),
                impacts,
                impact -> List.of(impact.node(), impact.state(), impact.beliefWithout(), impact.change()));
    }

    /** Returns the table of {@code Score}. */
    public static Object[][] scores(Scorer scorer, Cases cases) {
        List<Object[]> rows = new ArrayList<>();
        rows.add(scorer.columns().toArray());
        scorer.score(cases, (input, scores) -> {
            checkSize(rows.size() + 1.0, scores.length);
            rows.add(row(scores));
        });
        return rows.toArray(Object[][]::new);
    }

    /** Returns every row of a table of cases. */
    public static Object[][] cases(Cases cases) {
        List<Object[]> rows = new ArrayList<>();
        try (Cases.Cursor cursor = cases.open()) {
            for (Cases.Row row = cursor.next(); row != null; row = cursor.next()) {
                rows.add(row.cells().toArray());
            }
        }
        return rows.toArray(Object[][]::new);
    }

    /** A 32-bit Basic has no LongLong, so a count goes out as a Long, or past that as a Double. */
    private static Object cell(Object value) {
        if (value instanceof Long count) {
            return count == count.intValue() ? (Object) count.intValue() : (Object) count.doubleValue();
        }
        return value instanceof Double number ? number(number) : "".equals(value) ? Special.EMPTY : value;
    }

    /** A worksheet cannot hold NaN or infinity. */
    private static Object number(double number) {
        return Double.isFinite(number) ? Double.valueOf(number) : ErrorValue.NUM;
    }
}
