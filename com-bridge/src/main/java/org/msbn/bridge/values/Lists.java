package org.msbn.bridge.values;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.msbn.com.ForeignObject;
import org.msbn.com.Special;

/** Lists and rows, from one value, an array, a range or anything that {@code For Each} can walk. Thread-safe. */
public final class Lists {
    private Lists() {}

    /** Returns the values in reading order. An argument that was left out has none. */
    public static List<Object> of(Object variant) {
        List<Object> rectangles = variant instanceof ForeignObject range
                ? Variants.areas(range).orElse(List.of(variant))
                : List.of(variant);
        List<Object> values = new ArrayList<>();
        for (Object rectangle : rectangles) {
            Object content = Variants.content(rectangle);
            if (content instanceof Object[][] grid) {
                for (Object[] row : grid) {
                    values.addAll(Arrays.asList(row));
                }
            } else if (content != Special.MISSING) {
                values.addAll(items(content).orElse(List.of(content)));
            }
        }
        return values;
    }

    /** Acts as {@link #of}, but refuses a map, whose keys would pass for its values. */
    static List<Object> values(Object variant) {
        refuseMap(variant);
        return of(variant);
    }

    private static void refuseMap(Object variant) {
        if (Variants.isClientsMap(variant)) {
            throw Variants.invalid("A list of values is needed, but this is a map. Pass its values, such as the Items"
                    + " of a Dictionary, in the right order.");
        }
    }

    /** Returns the text of each value. */
    public static List<String> texts(Object variant) {
        return of(variant).stream().map(Variants::text).toList();
    }

    /** Returns the rows of a 2-D array or range, or of a list of lists. A list of single values is one row. */
    static List<List<Object>> rows(Object variant) {
        Object content = Variants.content(variant);
        refuseMap(content);
        if (content instanceof Object[][] grid) {
            return Arrays.stream(grid).map(Arrays::asList).toList();
        }
        List<Object> items = items(content).orElse(List.of(content));
        List<List<Object>> rows = items.stream().map(Lists::values).toList();
        boolean singleValues = !items.isEmpty()
                && rows.stream().allMatch(row -> row.size() == 1)
                && items.stream().noneMatch(Object[].class::isInstance);
        return singleValues ? List.of(rows.stream().map(List::getFirst).toList()) : rows;
    }

    /** Returns what an array or a collection holds; nothing for a single value. */
    static Optional<List<Object>> items(Object content) {
        if (content instanceof Object[] array) {
            return Optional.of(Arrays.asList(array));
        } else if (content instanceof Walkable ours) {
            List<Object> items = new ArrayList<>();
            ours.newEnum().forEachRemaining(items::add);
            return Optional.of(items);
        }
        return content instanceof ForeignObject foreign ? foreign.items() : Optional.empty();
    }
}
