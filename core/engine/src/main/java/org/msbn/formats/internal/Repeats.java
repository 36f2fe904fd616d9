package org.msbn.formats.internal;

import java.util.HashSet;
import java.util.Set;

/** Finds an item that is there twice. Most lists of states or parents are too short to be worth a hash set. */
final class Repeats {
    private static final int MOST_COMPARED_IN_PAIRS = 8;

    private Repeats() {}

    /** Returns the position of the first item that equals an earlier one, or -1. */
    static int firstIn(Object[] items) {
        if (items.length > MOST_COMPARED_IN_PAIRS) {
            Set<Object> seen = new HashSet<>();
            for (int i = 0; i < items.length; i++) {
                if (!seen.add(items[i])) {
                    return i;
                }
            }
            return -1;
        }
        for (int i = 1; i < items.length; i++) {
            for (int earlier = 0; earlier < i; earlier++) {
                if (items[i].equals(items[earlier])) {
                    return i;
                }
            }
        }
        return -1;
    }
}
