package org.msbn.learning.structure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.msbn.factor.Scopes;
import org.msbn.internal.Run;
import org.msbn.network.CaseTable;

/** The cases that are not wholly blank, column by column, for counting fast. Blanks may be filled in. */
final class Columns {
    static final short BLANK = -1;

    final int cases;
    final int[] states;
    /** Empty for a variable that is not {@link #isUsable}. */
    final short[][] values;

    Columns(CaseTable table) {
        states = table.variables().stream().mapToInt(v -> v.size()).toArray();
        int[] kept = IntStream.range(0, table.size())
                .filter(index -> observesAnything(table, index))
                .toArray();
        cases = kept.length;
        values = new short[states.length][];
        Arrays.setAll(values, variable -> {
            Run.current().check();
            boolean usable = states[variable] <= Short.MAX_VALUE
                    && IntStream.of(kept).anyMatch(index -> table.state(index, variable) >= 0);
            short[] column = new short[usable ? cases : 0];
            for (int i = 0; i < column.length; i++) {
                column[i] = (short) table.state(kept[i], variable);
            }
            return column;
        });
    }

    private static boolean observesAnything(CaseTable table, int index) {
        Run.current().check();
        return IntStream.range(0, table.variables().size()).anyMatch(variable -> table.state(index, variable) >= 0);
    }

    int size() {
        return states.length;
    }

    /** Tells whether some case observes the variable, so that arcs can be found for it. */
    boolean isUsable(int variable) {
        return values[variable].length > 0;
    }

    /** Returns the number of combinations of states of the variables. */
    double combinations(int... variables) {
        return Scopes.cells(variables, states);
    }

    /** Returns each case's combination of the variables, the last varying fastest. None of them may have blanks. */
    int[] combine(int... variables) {
        int[] combined = new int[cases];
        for (int variable : variables) {
            short[] column = values[variable];
            int size = states[variable];
            for (int i = 0; i < combined.length; i++) {
                combined[i] = combined[i] * size + column[i];
            }
        }
        return combined;
    }

    /** Returns the number of cases in each of the {@link #combine combinations}. */
    int[] count(int... variables) {
        int[] counts = new int[(int) combinations(variables)];
        for (int combination : combine(variables)) {
            counts[combination]++;
        }
        return counts;
    }
}
