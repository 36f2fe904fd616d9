package org.msbn.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.msbn.Limit;
import org.msbn.formats.internal.DoubleList;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.formats.internal.Report;
import org.msbn.formats.internal.Syntax;
import org.msbn.formats.internal.TableOrder;
import org.msbn.formats.internal.Tokenizer;

/** Reads UAI. Its variables have no names, and become {@code X0}, {@code X1} and so on. */
public final class UaiReader {
    /** Starts the name that aGrUM puts after each scope, and is the only sign of that writer. */
    private static final String AGRUM_REMARK = "   # ";

    private final Tokenizer in;
    private final Draft draft;
    private final Report report;

    private UaiReader(byte[] text, Draft draft) {
        this.draft = draft;
        report = draft.report();
        in = new Tokenizer(text, Syntax.UAI, report);
    }

    public static void read(byte[] text, Draft draft) {
        UaiReader reader = new UaiReader(text, draft);
        reader.variables(text.length);
        reader.tables(reader.scopes(text));
    }

    static String nodeName(int variable) {
        return "X" + variable;
    }

    private void variables(int fileBytes) {
        int line = in.line();
        if (in.accept("MARKOV")) {
            throw report.unsupported(line, "The file holds a MARKOV network");
        }
        in.expect("BAYES");
        line = in.line();
        int count = in.count("the number of variables");
        report.check(Limit.NODES, count, line, "The model");
        long states = 0;
        for (int variable = 0; variable < count; variable++) {
            NodeDraft node = draft.declare(nodeName(variable), in.line());
            int size = in.count("the number of states of variable " + variable);
            states += size;
            if (states > fileBytes / 2) { // each needs a number and a space in some table
                throw report.error(node.line, "The file is too short to hold tables for " + states + " states.");
            }
            node.setStates(Collections.nCopies(size, ""), node.line);
            node.requireStates();
        }
    }

    /** Returns the child of each function. */
    private List<NodeDraft> scopes(byte[] text) {
        int line = in.line();
        int count = in.count("the number of functions");
        if (count != draft.nodes().size()) {
            throw report.error(
                    line,
                    "The file has " + count + " functions for " + draft.nodes().size() + " variables. Each needs one.");
        }
        List<NodeDraft> children = new ArrayList<>();
        boolean[] isChild = new boolean[count];
        boolean looksLikeAgrum = true;
        int firstWithParents = 0;
        while (children.size() < count) {
            line = in.line();
            List<NodeDraft> scope = new ArrayList<>();
            for (int length = in.count("the length of a scope"); scope.size() < length; ) {
                scope.add(variable());
            }
            if (scope.isEmpty()) {
                throw report.error(line, "The scope has no variable.");
            }
            NodeDraft child = scope.remove(scope.size() - 1);
            if (isChild[child.index]) {
                throw report.error(
                        line, "Variable " + child.index + " is the last of two scopes, so it has two tables.");
            }
            isChild[child.index] = true;
            child.setParents(scope, line);
            children.add(child);
            looksLikeAgrum &= follows(AGRUM_REMARK, text, in.passed());
            firstWithParents = firstWithParents == 0 && scope.size() > 1 ? line : firstWithParents;
        }
        if (looksLikeAgrum && firstWithParents > 0) {
            report.warn(
                    firstWithParents,
                    "The file looks like aGrUM's, which lists parents in the opposite order to UAI's rule. It is read"
                            + " by the rule. If it is from aGrUM, the beliefs will be wrong: save it as BIF instead.");
        }
        return children;
    }

    private static boolean follows(String ascii, byte[] text, int position) {
        return new String(text, position, Math.min(ascii.length(), text.length - position), ISO_8859_1).equals(ascii);
    }

    private NodeDraft variable() {
        int line = in.line();
        int variable = in.count("the number of a variable");
        if (variable >= draft.nodes().size()) {
            throw report.error(
                    line,
                    "There is no variable " + variable + ": the file has "
                            + draft.nodes().size() + ", counted from 0.");
        }
        return draft.nodes().get(variable);
    }

    private void tables(List<NodeDraft> children) {
        DoubleList numbers = new DoubleList();
        for (NodeDraft child : children) {
            int line = in.line();
            int length = in.count("the length of a table");
            child.checkCellCount(length, line);
            for (numbers.clear(); numbers.size() < length; ) {
                numbers.add(in.number());
            }
            TableOrder.CHILD_FASTEST.setTable(child, numbers.toArray(), line);
        }
        if (!in.atEnd()) {
            throw in.expected("the end of the file");
        }
    }
}
