package org.msbn.network;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.internal.Identifiers;
import org.msbn.internal.Messages;
import org.msbn.internal.Run;
import org.msbn.network.Cases.Row;
import org.msbn.network.cases.FoundColumn;
import org.msbn.network.cases.HeaderRules;
import org.msbn.network.cases.NameIndex;
import org.msbn.network.cases.Spelling;
import org.msbn.network.cases.StateColumn;

/** Reads a table of cases whose columns become variables, beside any that are known already. */
final class Discovery {
    /** In a column with this many cases for each state, a value that occurs only once is remarkable. */
    private static final int CASES_PER_USUAL_STATE = 3;

    private final HeadedRows rows;
    private final Cases source;
    private final List<Variable> known;
    private final Row header;
    private final CaseColumns knownColumns;
    private final List<FoundColumn> found = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Discovery(HeadedRows rows, List<Variable> known, List<Scale> scales, Collection<String> ignored) {
        this.rows = rows;
        this.known = known;
        source = rows.source;
        List<Observable> observables = Observable.all(known, scales);
        NameIndex nodes = new NameIndex(CaseColumns.names(observables));
        header = rows.findHeader(HeaderRules::widest);
        if (!(source instanceof CaseTable) && HeaderRules.looksLikeCase(header.cells(), rows.preview())) {
            throw CaseColumns.bad(source.name() + " needs a header row of node names, but row " + header.number()
                    + " looks like a case: " + Messages.list(header.cells()) + ".");
        }
        List<String> titles = without(ignored);
        knownColumns = new CaseColumns(source.name(), titles, observables, nodes);
        knownColumns.refuseMisspelt(rows.preview(), column -> source.place(header.number(), column));
        Map<String, Integer> columnOfTitle = new HashMap<>();
        for (int column = 0; column < titles.size(); column++) {
            String title = Spelling.trimmed(titles.get(column));
            if (!title.isEmpty() && nodes.findNode(title) < 0) {
                Integer earlier = columnOfTitle.put(title, column);
                if (earlier != null) {
                    throw CaseColumns.repeated(source.name(), title, titles, earlier, column);
                }
                int position = column;
                found.add(new FoundColumn(title, position, row -> source.place(row, position)));
            }
        }
        warnOfUnnamedColumns();
    }

    /** The first column is spared: R and pandas leave that of their row numbers without a name. */
    private void warnOfUnnamedColumns() {
        List<List<String>> cases = rows.preview();
        int width = cases.stream().mapToInt(List::size).max().orElse(0);
        IntStream.range(1, width)
                .filter(column -> Spelling.isBlank(header.cell(column))
                        && cases.stream()
                                .anyMatch(cells -> column < cells.size() && !Spelling.isBlank(cells.get(column))))
                .forEach(column -> warnings.add(
                        source.place(header.number(), column) + ": The column has no name, and is left out."));
    }

    /** Returns the header with the ignored columns left unnamed. A name that is no column may be several, with commas. */
    private List<String> without(Collection<String> ignored) {
        List<String> titles = new ArrayList<>(header.cells());
        NameIndex index = new NameIndex(titles);
        for (String text : ignored) {
            for (String name : index.findNode(text) >= 0 ? List.of(text) : List.of(text.split(",", -1))) {
                int column = index.findNode(name);
                if (column < 0) {
                    throw Messages.notFound(source.name(), "column", name, header.cells());
                }
                titles.set(column, "");
            }
        }
        return titles;
    }

    CaseTable read(Progress progress) {
        List<StateColumn> columns = new ArrayList<>();
        known.forEach(variable -> columns.add(new StateColumn()));
        int[] states = new int[known.size()];
        int size = 0;
        Row first = header;
        Row last = header;
        int firstIndex = -1;
        int lastIndex = -1;
        for (Row row; (row = rows.next()) != null; ) {
            long number = row.number();
            if (row.cells().equals(header.cells()) && !(source instanceof CaseTable)) {
                throw CaseColumns.bad(source.place(number, 0) + ": The header comes again among the cases.");
            }
            knownColumns.read(row.cells(), states, column -> source.place(number, column));
            for (int variable = 0; variable < states.length; variable++) {
                columns.get(variable).set(size, states[variable]);
            }
            for (FoundColumn column : found) {
                column.read(size, number, row.cell(column.position));
            }
            if (!HeadedRows.isEmpty(row)) {
                first = firstIndex < 0 ? row : first;
                firstIndex = firstIndex < 0 ? size : firstIndex;
                last = row;
                lastIndex = size;
            }
            CaseTable.reportReading(++size, progress);
        }
        List<Variable> variables = new ArrayList<>(known);
        Set<String> taken = new HashSet<>(known.stream().map(Variable::name).toList());
        found.forEach(column -> taken.add(column.title));
        for (FoundColumn column : found) {
            Run.current().check();
            List<String> names = column.finish(size, warnings);
            if (!names.isEmpty()) {
                variables.add(new Variable(nodeName(column.title, taken), names));
                columns.add(column.states);
            }
        }
        CaseTable table = new CaseTable(variables, columns.toArray(StateColumn[]::new), size, warnings);
        if (firstIndex >= 0 && !(source instanceof CaseTable)) {
            refuseIfNoCase(table, firstIndex, first);
            refuseIfNoCase(table, lastIndex, last);
            refuseIfTotal(last, lastIndex);
        }
        return table;
    }

    /** Keeps a row of units, a total or a footnote from becoming states: no other row shares any value with it. */
    private void refuseIfNoCase(CaseTable table, int index, Row row) {
        boolean standsOut = false;
        for (int variable = 0; variable < table.variables().size(); variable++) {
            int state = table.state(index, variable);
            if (state != Cells.UNOBSERVED) {
                Run.current().check();
                int filled = 0;
                for (int other = 0; other < table.size(); other++) {
                    if (other != index && table.state(other, variable) == state) {
                        return;
                    }
                    filled += table.state(other, variable) == Cells.UNOBSERVED ? 0 : 1;
                }
                int states = table.variables().get(variable).size();
                standsOut |= variable >= known.size() && filled >= CASES_PER_USUAL_STATE * states;
            }
        }
        if (standsOut && table.variables().size() > 1) {
            throw noCase(row, "units, a total or a note, as no other has any of its values");
        }
    }

    /** The label of a total may stand in a column that is ignored, and its sums may happen to be states. */
    private void refuseIfTotal(Row last, int index) {
        int column = HeadedRows.firstFilled(last, 0);
        if (index >= CASES_PER_USUAL_STATE && Spelling.namesTotal(last.cell(column))) {
            boolean isState =
                    known.stream().anyMatch(node -> new NameIndex(node.states()).findState(last.cell(column)) >= 0)
                            || found.stream()
                                    .anyMatch(other -> other.position == column
                                            && other.hasBefore(last.number(), last.cell(column)));
            if (!isState) {
                throw noCase(last, "a total");
            }
        }
    }

    private MsbnException noCase(Row row, String likeness) {
        List<String> cells =
                row.cells().stream().filter(cell -> !Spelling.isBlank(cell)).toList();
        return CaseColumns.bad(source.place(row.number(), 0) + ": This row looks like " + likeness + ": "
                + Messages.list(cells) + ". Remove it or, if it is a case, move it in among the others.");
    }

    /** Returns the title as an identifier, unless that would lose its letters or be another column's name. */
    private static String nodeName(String title, Set<String> taken) {
        if (Identifiers.isIdentifier(title) || title.chars().anyMatch(c -> c > 127 && Character.isLetter(c))) {
            return title;
        }
        String legal = Identifiers.legalNodeName(title);
        return taken.add(legal) ? legal : title;
    }
}
