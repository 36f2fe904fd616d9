package org.msbn.formats.text;

import java.util.ArrayList;
import java.util.List;
import org.msbn.formats.internal.Decimals;

/** Names for the states that Netica and Hugin know only by their numbers. */
final class Levels {
    private Levels() {}

    /** Returns a name for each level or, if they are bounds, for each interval between two. */
    static List<String> names(double[] levels, boolean areBounds) {
        List<String> names = new ArrayList<>();
        for (int i = areBounds ? 1 : 0; i < levels.length; i++) {
            boolean point = !areBounds || levels[i - 1] == levels[i];
            names.add(point ? text(levels[i]) : text(levels[i - 1]) + " to " + text(levels[i]));
        }
        return names;
    }

    private static String text(double level) {
        return Double.isInfinite(level) ? Double.toString(level) : Decimals.format(level);
    }

    /** Returns the names, with each that is empty or missing taken from the other list. */
    static List<String> filled(List<String> names, List<String> others) {
        List<String> filled = new ArrayList<>(names);
        for (int i = 0; i < others.size(); i++) {
            if (i == filled.size()) {
                filled.add(others.get(i));
            } else if (filled.get(i).isEmpty()) {
                filled.set(i, others.get(i));
            }
        }
        return filled;
    }
}
