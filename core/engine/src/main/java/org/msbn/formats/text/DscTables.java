package org.msbn.formats.text;

import org.msbn.ErrorCode;
import org.msbn.formats.internal.DoubleList;
import org.msbn.formats.internal.KeyedRows;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.formats.internal.Report;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Messages;

/** Reads the tables of DSC. */
final class DscTables {
    private final Tokenizer in;
    private final Report report;
    private final DoubleList row = new DoubleList();

    DscTables(Tokenizer in, Report report) {
        this.in = in;
        this.report = report;
    }

    /** Reads what follows the opening brace, for a node whose parents are set. */
    void read(NodeDraft node) {
        KeyedRows rows = new KeyedRows(node, isCausallyIndependent(node), KeyedRows.Rules.DSC);
        int[] parentStates = new int[node.parents().size()];
        while (!in.accept('}')) {
            int line = in.line();
            if (in.accept("default")) {
                DscReader.expectEquals(in);
                rows.setDefault(numbers(), line);
                continue;
            }
            int length = in.accept('(') ? key(node, rows, parentStates) : 0;
            DoubleList numbers = numbers();
            if (length == 0 && parentStates.length > 0) {
                throw report.error(
                        ErrorCode.BAD_TABLE_ROW,
                        line,
                        node.subject() + " has parents, so each row needs their states.");
            }
            rows.checkKeyLength(length, line);
            rows.add(parentStates, numbers, line);
        }
        rows.finish();
    }

    private boolean isCausallyIndependent(NodeDraft node) {
        int line = in.line();
        boolean evenOnRoot = in.accept(Tokenizer.DSC_EXTENSION);
        if (!in.accept("function")) {
            return false;
        }
        DscReader.expectEquals(in);
        String function = in.name("a function");
        if (!function.equals("max")) {
            throw report.error(line, "The function " + Messages.quote(function) + " is unknown. The only one is max.");
        }
        in.expect(';');
        if (node.parents().isEmpty() && !evenOnRoot) {
            report.warn(line, node.subject() + " has no parents, so its function is ignored.");
            return false;
        }
        return true;
    }

    /** Returns the number of states in the key. A number is a position, and any other name a state's. */
    private int key(NodeDraft node, KeyedRows rows, int[] parentStates) {
        int length = 0;
        if (!in.accept(')')) {
            do {
                int line = in.line();
                if (length == parentStates.length) {
                    rows.checkKeyLength(length + 1, line);
                }
                NodeDraft parent = node.parents().get(length);
                parentStates[length++] = Character.isDigit(in.peek())
                        ? parent.checkedState(in.count("the number of a state"), line)
                        : parent.stateIndex(in.name("a state"), line);
            } while (in.accept(','));
            in.expect(')');
        }
        DscReader.expectEquals(in);
        return length;
    }

    private DoubleList numbers() {
        row.clear();
        do {
            if (!in.acceptNumber(row)) {
                row.add(in.accept("na") ? NodeDraft.NOT_ASSESSED : in.number());
            }
        } while (in.accept(','));
        if (!in.accept(';')) {
            throw in.expected("',' or ';'");
        }
        return row;
    }
}
