package org.msbn.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.network.cases.StateColumn;

/** Cases in memory as the states of some variables, in about a byte for each cell. Immutable. */
public final class CaseTable implements Cases {
    private static final int CASES_PER_REPORT = 1 << 14;

    private final List<Variable> variables;
    private final StateColumn[] columns;
    private final int size;
    /** Null unless the table was {@linkplain #discover discovered}. */
    private final @Nullable List<String> warnings;

    CaseTable(List<Variable> variables, StateColumn[] columns, int size, @Nullable List<String> warnings) {
        this.variables = List.copyOf(variables);
        this.columns = columns;
        this.size = size;
        this.warnings = warnings == null ? null : List.copyOf(warnings);
    }

    /** Starts a table that is filled case by case. */
    public static Builder builder(List<Variable> variables) {
        return new Builder(variables);
    }

    /**
     * Reads a whole table as {@link CaseReader} does. A variable without a column is unobserved throughout.
     *
     * @throws MsbnException {@link ErrorCode#BAD_CASES}
     */
    public static CaseTable read(Cases cases, List<Variable> variables, Progress progress) {
        return read(cases, variables, List.of(), progress);
    }

    /** Reads a whole table, in which numbers pick states by each variable's scale. */
    public static CaseTable read(Cases cases, List<Variable> variables, List<Scale> scales, Progress progress) {
        if (cases instanceof CaseTable table && table.variables.equals(variables)) {
            return table;
        }
        Builder builder = new Builder(variables);
        int[] states = new int[variables.size()];
        try (CaseReader reader = CaseReader.of(cases, Observable.all(variables, scales))) {
            while (reader.next(states)) {
                reportReading(builder.add(states).size, progress);
            }
        }
        return builder.build();
    }

    /**
     * Reads a whole table, and makes a variable of each column that names none of the known ones. Its states are the
     * column's values: numbers and ranges by size, others in the order of the alphabet. Blank columns and those without
     * a name are left out. See {@link #warnings} for what may be a slip.
     *
     * @param known variables that keep their states; they come first in the result
     * @param ignored the names of columns to leave out
     * @throws MsbnException {@link ErrorCode#BAD_CASES}, or a refusal by {@link Limit#LEARNED_STATES}
     */
    public static CaseTable discover(Cases cases, List<Variable> known, Collection<String> ignored, Progress progress) {
        return discover(cases, known, List.of(), ignored, progress);
    }

    /** Discovers variables beside known ones, whose numbers pick states by their scales. */
    public static CaseTable discover(
            Cases cases, List<Variable> known, List<Scale> scales, Collection<String> ignored, Progress progress) {
        if (cases instanceof CaseTable table && table.warnings != null && known.isEmpty() && ignored.isEmpty()) {
            return table;
        }
        try (HeadedRows rows = new HeadedRows(cases)) {
            return new Discovery(rows, known, scales, ignored).read(progress);
        }
    }

    static void reportReading(int cases, Progress progress) {
        if (cases % CASES_PER_REPORT == 0) {
            progress.report("cases read", cases, -1);
        }
    }

    /** Returns the variables, in the order in which they are numbered. */
    public List<Variable> variables() {
        return variables;
    }

    /**
     * Returns a sentence for each thing that {@link #discover} found doubtful: a column of serial numbers or remarks, a
     * state that looks like a slip of typing, spellings that were merged. Other tables have none.
     */
    public List<String> warnings() {
        return warnings == null ? List.of() : warnings;
    }

    /** Returns the number of cases. */
    public int size() {
        return size;
    }

    /** Returns the state of a variable in a case, or {@link Cells#UNOBSERVED}. */
    public int state(int index, int variable) {
        return columns[variable].get(Objects.checkIndex(index, size));
    }

    /** Puts the state of each variable in a case, or {@link Cells#UNOBSERVED}, into the array, and returns it. */
    public int[] states(int index, int[] into) {
        Objects.checkIndex(index, size);
        for (int variable = 0; variable < columns.length; variable++) {
            into[variable] = columns[variable].get(index);
        }
        return into;
    }

    /** Starts a pass over the table as text: the names of the variables, then those of the states in each case. */
    @Override
    public Cursor open() {
        return new Cursor() {
            private int next = -1;

            @Override
            public @Nullable Row next() {
                if (next == size) {
                    return null;
                }
                int index = next++;
                return new Row(
                        index + 2L,
                        index < 0 ? variables.stream().map(Variable::name).toList() : text(index));
            }
        };
    }

    private List<String> text(int index) {
        List<String> cells = new ArrayList<>(columns.length);
        for (int variable = 0; variable < columns.length; variable++) {
            int state = columns[variable].get(index);
            cells.add(state < 0 ? "" : variables.get(variable).states().get(state));
        }
        return cells;
    }

    /** Collects cases. Not thread-safe. */
    public static final class Builder {
        private final List<Variable> variables;
        private final int[] stateCounts;
        private StateColumn[] columns;
        private int size;

        private Builder(List<Variable> variables) {
            this.variables = List.copyOf(variables);
            stateCounts = variables.stream().mapToInt(Variable::size).toArray();
            columns = emptyColumns(stateCounts.length);
        }

        private static StateColumn[] emptyColumns(int count) {
            StateColumn[] columns = new StateColumn[count];
            Arrays.setAll(columns, variable -> new StateColumn());
            return columns;
        }

        /** Adds a case: the state of each variable, or {@link Cells#UNOBSERVED}. */
        public Builder add(int... states) {
            boolean fits = states.length == columns.length;
            for (int variable = 0; fits && variable < states.length; variable++) {
                fits = states[variable] >= Cells.UNOBSERVED && states[variable] < stateCounts[variable];
            }
            if (!fits) {
                throw new MsbnException(
                        ErrorCode.INVALID_ARGUMENT,
                        "A case needs a state, or -1, for each of the " + columns.length + " variables.");
            }
            for (int variable = 0; variable < states.length; variable++) {
                columns[variable].set(size, states[variable]);
            }
            size++;
            return this;
        }

        /** Returns the table, and leaves this builder empty. */
        public CaseTable build() {
            CaseTable table = new CaseTable(variables, columns, size, null);
            columns = emptyColumns(columns.length);
            size = 0;
            return table;
        }
    }
}
