package org.msbn.definition.formula.term;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msbn.definition.formula.law.Law;

/** The laws of costly terms, for the other rows of a table in which the parents that such a term reads are the same. */
final class Memo {
    private static final int MOST_LAWS = 1000;
    private static final int MOST_POINTS = 1000;

    private final Map<Term, Map<List<Integer>, Law>> laws = new HashMap<>();
    private int count;

    @Nullable
    Law find(Term term, int[] states) {
        Map<List<Integer>, Law> known = count == 0 ? null : laws.get(term);
        return known == null ? null : known.get(key(term, states));
    }

    void keep(Term term, int[] states, Law law) {
        if (count == MOST_LAWS) {
            laws.clear();
            count = 0;
        }
        if (law.pointCount() <= MOST_POINTS) {
            laws.computeIfAbsent(term, unseen -> new HashMap<>()).put(key(term, states), law);
            count++;
        }
    }

    private static List<Integer> key(Term term, int[] states) {
        return term.reads.stream().mapToObj(input -> states[input]).toList();
    }
}
