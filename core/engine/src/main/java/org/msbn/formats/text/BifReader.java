package org.msbn.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.msbn.formats.Document;
import org.msbn.formats.ModelFileException;
import org.msbn.formats.internal.DoubleList;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.KeyedRows;
import org.msbn.formats.internal.LooseProperties;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.formats.internal.Report;
import org.msbn.formats.internal.Syntax;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Messages;

/** Reads BIF: version 0.15 of JavaBayes, and the older dialect of bnlearn, pgmpy and aGrUM. */
public final class BifReader {
    /** Matches nothing, since no token starts with a space. */
    private static final byte[] NO_WORD = {' '};

    private final Draft draft;
    private final Report report;
    private final DoubleList numbers = new DoubleList();
    /** The bytes of each state that can stand without quotes, for the nodes that are parents. */
    private final Map<NodeDraft, byte[][]> labels = new HashMap<>();

    private Tokenizer in;

    private BifReader(byte[] text, Draft draft) {
        this.draft = draft;
        report = draft.report();
        in = new Tokenizer(text, Syntax.BIF, report);
    }

    /** Tells BIF from DSC, which starts with {@code network} too. */
    public static boolean recognises(byte[] text) {
        Tokenizer in = new Tokenizer(text, Syntax.BIF, new Report(""));
        try {
            if (!in.accept("network")) {
                return in.accept("variable");
            }
            networkName(in);
            return in.accept('{')
                    && (in.accept("property")
                            || (in.accept('}') && (in.accept("variable") || in.accept("probability"))));
        } catch (ModelFileException e) {
            return false; // a string of DSC, with escapes
        }
    }

    public static void read(byte[] text, Draft draft) {
        new BifReader(text, draft).file();
    }

    private static String networkName(Tokenizer in) {
        List<String> words = new ArrayList<>();
        while (in.atName()) {
            words.add(in.name("a name"));
        }
        return String.join(" ", words);
    }

    private void file() {
        if (in.accept("network")) {
            draft.header = Document.Header.named(networkName(in));
            in.expect('{');
            while (in.accept("property")) {
                in.restOfStatement();
            }
            in.expect('}');
        }
        List<Tokenizer> beforeTheirVariables = new ArrayList<>();
        while (!in.atEnd()) {
            int line = in.line();
            if (in.accept("probability")) {
                Tokenizer start = in.fork();
                List<String> family = family();
                if (areDeclared(family)) {
                    probability(family, line);
                } else {
                    beforeTheirVariables.add(start);
                    in.skipValue();
                }
            } else if (in.accept("variable")) {
                variable(line);
            } else if (!in.accept(';')) {
                throw in.expected("variable or probability");
            }
        }
        for (Tokenizer start : beforeTheirVariables) {
            in = start;
            int line = in.line();
            probability(family(), line);
        }
        draft.warnOfMissingTables();
    }

    private void variable(int line) {
        NodeDraft node = draft.declare(in.name("the name of a variable"), line);
        in.expect('{');
        while (!in.accept('}')) {
            if (in.accept("property")) {
                LooseProperties.read(in.restOfStatement(), node);
            } else if (node.size() == 0 && in.accept("type")) {
                type(node);
            } else if (!in.accept(';')) {
                throw in.expected(node.size() == 0 ? "type or property" : "property or '}'");
            }
        }
        node.requireStates();
    }

    private void type(NodeDraft node) {
        int line = in.line();
        if (!in.accept("discrete")) {
            throw report.unsupported(line, node.subject() + " has the type " + Messages.quote(in.name("a type")));
        }
        int count = -1;
        if (in.accept('[')) {
            count = in.count("the number of states");
            in.expect(']');
        }
        in.expect('{');
        List<String> states = new ArrayList<>();
        while (!in.accept('}')) {
            states.add(in.name("a state or '}'"));
        }
        if (count >= 0 && count != states.size()) {
            throw report.error(
                    line,
                    node.subject() + " is to have " + count + " states, but lists " + states.size() + ": "
                            + Messages.list(states) + ". A name with a space or a comma needs quotes.");
        }
        node.setStates(states, line);
    }

    /** Returns the child, then its parents. */
    private List<String> family() {
        in.expect('(');
        List<String> names = new ArrayList<>();
        names.add(in.name("the name of a variable"));
        in.accept('|');
        while (!in.accept(')')) {
            names.add(in.name("a parent or ')'"));
        }
        return names;
    }

    private boolean areDeclared(List<String> names) {
        for (String name : names) {
            if (!draft.hasNode(name)) {
                return false;
            }
        }
        return true;
    }

    private void probability(List<String> family, int line) {
        NodeDraft node = draft.node(family.get(0), line);
        node.setParentsOnce(draft.nodes(family.subList(1, family.size()), line), line);
        KeyedRows rows = new KeyedRows(node, false, KeyedRows.Rules.BIF);
        int[] parentStates = new int[node.parents().size()];
        byte[][][] parentLabels = new byte[parentStates.length][][];
        for (int i = 0; i < parentLabels.length; i++) {
            parentLabels[i] = labels(node.parents().get(i));
        }
        boolean hasRows = false;
        in.expect('{');
        while (!in.accept('}')) {
            int at = in.line();
            if (node.table == null && in.accept('(')) {
                key(node, rows, parentLabels, parentStates);
                rows.add(parentStates, numbers(), at);
                hasRows = true;
            } else if (node.table == null && !hasRows && in.accept("table")) {
                node.setTableByState(numbers().toArray(), at);
            } else if (in.accept("default")) {
                rows.setDefault(numbers(), at);
            } else if (in.accept("property")) {
                in.restOfStatement();
            } else if (!in.accept(';')) {
                throw in.expected(
                        node.table != null ? "'}' after the table" : hasRows ? "a row or '}'" : "a row or table");
            }
        }
        if (node.table == null) {
            rows.finish();
        }
    }

    private byte[][] labels(NodeDraft node) {
        byte[][] words = labels.get(node);
        if (words == null) {
            words = new byte[node.size()][];
            for (int state = 0; state < words.length; state++) {
                String name = node.states().get(state);
                words[state] = Syntax.BIF.isWord(name) ? name.getBytes(UTF_8) : NO_WORD;
            }
            labels.put(node, words);
        }
        return words;
    }

    /** Rows mostly come in some order, so a parent has its state of the row before or the next, and needs no look-up. */
    private void key(NodeDraft node, KeyedRows rows, byte[][][] parentLabels, int[] parentStates) {
        for (int i = 0; i < parentStates.length; i++) {
            byte[][] words = parentLabels[i];
            if (!in.acceptWord(words[parentStates[i]])) {
                parentStates[i] = parentStates[i] + 1 < words.length ? parentStates[i] + 1 : 0;
                if (!in.acceptWord(words[parentStates[i]])) {
                    int line = in.line();
                    if (in.peek() == ')') {
                        rows.checkKeyLength(i, line);
                    }
                    parentStates[i] = node.parents().get(i).stateIndex(in.name("a state"), line);
                }
            }
        }
        if (in.atName()) {
            rows.checkKeyLength(parentStates.length + 1, in.line());
        }
        in.expect(')');
    }

    private DoubleList numbers() {
        numbers.clear();
        while (!in.accept(';')) {
            if (!in.acceptNumber(numbers)) {
                throw in.expected("a number or ';'");
            }
        }
        return numbers;
    }
}
