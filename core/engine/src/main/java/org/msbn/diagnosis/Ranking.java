package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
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
        List<T> given = List.copyOf(items);
        double[] values = given.stream().mapToDouble(valueOf).toArray();
        // Sorting bare numbers is several times quicker than sorting items, and troubleshooting sorts for every test.
        double[] rising = values.clone();
        Arrays.sort(rising);
        int[] highestTied = new int[rising.length];
        for (int i = rising.length - 1, highest = i; i >= 0; i--) {
            boolean joins = tied(rising[highest], rising[i]) || Double.compare(rising[highest], rising[i]) == 0;
            highest = joins ? highest : i;
            highestTied[i] = highest;
        }
        List<T> ranked = new ArrayList<>(given);
        int[] placed = new int[rising.length];
        for (int i = 0; i < values.length; i++) {
            int tie = highestTied[Arrays.binarySearch(rising, values[i])];
            ranked.set(rising.length - 1 - tie + placed[tie]++, given.get(i));
        }
        return Collections.unmodifiableList(ranked);
    }
}
