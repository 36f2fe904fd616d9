package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Compares computed values so that rounding never decides between two that are equal on paper. */
final class Ranking {
    private static final double ROUNDING = 1e-12;

    private Ranking() {}

    /** Tells whether two values differ by no more than rounding explains. */
    static boolean tied(double a, double b) {
        return a == b || Math.abs(a - b) <= ROUNDING * Math.min(Math.abs(a), Math.abs(b));
    }

    /** Returns {@code a - b}, which is exactly 0 if they are tied. */
    static double difference(double a, double b) {
        return tied(a, b) ? 0 : a - b;
    }

    /** Returns the items by falling value. Tied ones keep their order. */
    static <T> List<T> highestFirst(Collection<T> items, ToDoubleFunction<T> valueOf) {
        record Entry<T>(T item, double value, int position) {}
        List<Entry<T>> entries = new ArrayList<>(items.size());
        for (T item : items) {
            entries.add(new Entry<>(item, valueOf.applyAsDouble(item), entries.size()));
        }
        entries.sort((a, b) -> Double.compare(b.value(), a.value()));
        for (int start = 0, end = 1; start < entries.size(); start = end++) {
            while (end < entries.size()
                    && tied(entries.get(start).value(), entries.get(end).value())) {
                end++;
            }
            entries.subList(start, end).sort(Comparator.comparingInt(Entry::position));
        }
        return entries.stream().map(Entry::item).toList();
    }
}
