package org.msbn.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.msbn.Limit;
import org.msbn.internal.Messages;
import org.msbn.network.Cases.Row;

/** A column whose values become the states of a new variable. */
final class FoundColumn {
    /** Spellings of one state, such as Yes, yes and YES, that a column may hold on average. */
    private static final int SPELLINGS_PER_STATE = 8;

    final String title;
    /** Numbers the {@link #spellings} until {@link #finish}, and the states after it. */
    final StateColumn states = new StateColumn();

    private final Cases source;
    private final int position;
    private final List<String> spellings = new ArrayList<>();
    private final List<Long> firstRows = new ArrayList<>();
    private final Map<String, Integer> codes = new HashMap<>();
    private final Set<Object> meanings = new HashSet<>();

    FoundColumn(Cases source, String title, int position) {
        this.source = source;
        this.title = title;
        this.position = position;
    }

    void read(int index, Row row) {
        String text = Spelling.trimmed(row.cell(position));
        Integer code = codes.get(text);
        if (code == null) {
            code = Spelling.meansUnobserved(text) ? Cells.UNOBSERVED : add(text, row);
            codes.put(text, code);
        }
        states.set(index, code);
    }

    private int add(String text, Row row) {
        String place = source.place(row.number(), position);
        if (Spelling.isErrorValue(text)) {
            throw CaseColumns.bad(place + ": Column " + Messages.quote(title) + " holds the error value " + text
                    + ". Leave the cell blank if its value is unknown.");
        }
        spellings.add(text);
        firstRows.add(row.number());
        meanings.add(meaning(text));
        Limit.LEARNED_STATES.check(
                Math.max(meanings.size(), spellings.size() / SPELLINGS_PER_STATE),
                () -> place + ": Group the values of column " + Messages.quote(title)
                        + " into ranges, or leave it out. As a node, up to here, it");
        return spellings.size() - 1;
    }

    /** Tells whether this is the column at that position, and an earlier row has the same value in it. */
    boolean hasBefore(Row row, int column) {
        return column == position
                && firstRows.get(spellings.indexOf(Spelling.trimmed(row.cell(column)))) < row.number();
    }

    private static Object meaning(String text) {
        return Spelling.mayBeThousands(text) ? text : Spelling.meaning(text);
    }

    /**
     * Merges the spellings of each state, renumbers the column, and returns the names of the states in order.
     *
     * @param warnings gets what is doubtful about the column
     */
    List<String> finish(int size, List<String> warnings) {
        // Where nothing but case tells the values apart, as in the genotypes AA, Aa and aa, it is what matters.
        boolean caseMatters = meanings.size() == 1 && !(meanings.iterator().next() instanceof BigDecimal);
        Function<String, Object> meaning = caseMatters ? text -> text : FoundColumn::meaning;
        int[] uses = new int[spellings.size()];
        for (int index = 0; index < size; index++) {
            int code = states.get(index);
            if (code >= 0) {
                uses[code]++;
            }
        }
        Map<Object, Integer> commonest = new HashMap<>();
        for (int code = 0; code < uses.length; code++) {
            commonest.merge(meaning.apply(spellings.get(code)), code, (old, now) -> uses[now] > uses[old] ? now : old);
        }
        List<String> names = StateOrder.sorted(
                commonest.values().stream().map(spellings::get).toList());
        List<Object> order = names.stream().map(meaning).toList();
        int[] stateOfCode =
                spellings.stream().map(meaning).mapToInt(order::indexOf).toArray();
        for (int index = 0; index < size; index++) {
            int code = states.get(index);
            if (code >= 0) {
                states.set(index, stateOfCode[code]);
            }
        }
        ColumnDoubts doubts =
                new ColumnDoubts(title, values(names, stateOfCode, uses), row -> source.place(row, position));
        Optional<String> ofColumn = doubts.ofColumn(size);
        ofColumn.ifPresent(warnings::add);
        if (caseMatters && names.size() > 1) {
            warnings.add("Column " + Messages.quote(title) + " has the states " + Messages.list(names)
                    + ", which differ only in case.");
        } else if (names.size() < spellings.size()) {
            warnings.add(merges(names, stateOfCode));
        }
        if (ofColumn.isEmpty()) {
            warnings.addAll(doubts.ofStates());
        }
        return names;
    }

    private List<ColumnDoubts.Value> values(List<String> names, int[] stateOfCode, int[] uses) {
        int[] cases = new int[names.size()];
        long[] rows = new long[names.size()];
        for (int code = uses.length - 1; code >= 0; code--) {
            cases[stateOfCode[code]] += uses[code];
            rows[stateOfCode[code]] = firstRows.get(code);
        }
        return IntStream.range(0, names.size())
                .mapToObj(state -> new ColumnDoubts.Value(names.get(state), cases[state], rows[state]))
                .toList();
    }

    private String merges(List<String> names, int[] stateOfCode) {
        List<String> merges = IntStream.range(0, stateOfCode.length)
                .filter(code -> !spellings.get(code).equals(names.get(stateOfCode[code])))
                .mapToObj(code ->
                        Messages.quote(spellings.get(code)) + " as " + Messages.quote(names.get(stateOfCode[code])))
                .toList();
        return "Column " + Messages.quote(title) + " is read with " + Messages.list(merges) + ".";
    }
}
