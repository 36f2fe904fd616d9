package org.msbn.formats.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.formats.Document;
import org.msbn.formats.ModelFileException;
import org.msbn.formats.internal.DoubleList;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.KeyedRows;
import org.msbn.formats.internal.LooseProperties;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.formats.internal.Report;
import org.msbn.formats.internal.Syntax;
import org.msbn.formats.internal.TableOrder;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Messages;

/** Reads BIF: version 0.15 of JavaBayes, and the older dialect of bnlearn, pgmpy and aGrUM. */
public final class BifReader {
    private final byte[] text;
    private final Draft draft;
    private final Report report;
    private final DoubleList numbers = new DoubleList();
    /** For each node, the start and the end in the text of each of its states; none if they are phrases. */
    private final List<int[]> spellings = new ArrayList<>();

    private Tokenizer in;
    /** Elsewhere a space divides the parents too. */
    private boolean namesHaveSpaces;

    private BifReader(byte[] text, Draft draft) {
        this.text = text;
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
            if (!in.accept('{')) {
                return false;
            } else if (!in.accept('}')) {
                return in.accept("property");
            }
            in.accept(';');
            return in.accept("variable") || in.accept("probability");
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
            for (int line = in.line(); in.accept("property"); line = in.line()) {
                LooseProperties.skipOfNetwork(in.restOfStatement(), draft, line);
            }
            in.expect('}');
        }
        List<Tokenizer> beforeTheirVariables = new ArrayList<>();
        while (!in.atEnd()) {
            int line = in.line();
            if (in.accept("probability")) {
                int start = in.passed();
                if (!probability(line, false)) {
                    in = new Tokenizer(text, start, line, Syntax.BIF, report);
                    beforeTheirVariables.add(in.fork());
                    skipProbability();
                }
            } else if (in.accept("variable")) {
                variable(line);
            } else if (!in.accept(';')) {
                throw in.expected("variable or probability");
            }
        }
        for (Tokenizer start : beforeTheirVariables) {
            in = start;
            probability(in.line(), true);
        }
        draft.warnOfMissingTables();
    }

    /** The round brackets of its rows need not pair, as a state may be an interval. */
    private void skipProbability() {
        in.skipValue();
        in.expect('{');
        while (!in.accept('}')) {
            if (!in.accept('(') && !in.accept(')')) {
                in.skipValue();
            }
        }
    }

    private void variable(int line) {
        int start = in.position();
        String name = in.name("the name of a variable");
        if (in.peek() != '{') {
            in = new Tokenizer(text, start, line, Syntax.BIF, report);
            name = in.phrase("the name of a variable");
            namesHaveSpaces = true;
        }
        NodeDraft node = draft.declare(name, line);
        in.expect('{');
        while (!in.accept('}')) {
            int at = in.line();
            if (in.accept("property")) {
                LooseProperties.read(in.restOfStatement(), node, at);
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
        int start = in.position();
        int startLine = in.line();
        List<String> states = new ArrayList<>();
        int[] spelling = new int[8];
        for (int i = 0; in.atName(); i += 2) {
            spelling = i < spelling.length ? spelling : Arrays.copyOf(spelling, 2 * i);
            spelling[i] = in.position();
            states.add(in.name("a state or '}'"));
            spelling[i + 1] = in.passed();
        }
        boolean wordsFit = in.peek() == '}' && (count < 0 || count == states.size());
        if (!wordsFit || in.line() > startLine) { // what looked like a comment may have hidden the closing brace
            Tokenizer again = new Tokenizer(text, start, startLine, Syntax.BIF, report);
            List<String> phrases = BifPhrases.states(again.upTo('}'), count);
            if (!phrases.isEmpty() && (!wordsFit || BifPhrases.anyHasSlashes(phrases))) {
                in = again;
                states = phrases;
                spelling = new int[0];
            } else if (!wordsFit) {
                throw misfit(node, count, states, startLine);
            }
        }
        in.expect('}');
        spellings.add(spelling);
        node.setStates(states, line);
        node.requireStates();
    }

    private ModelFileException misfit(NodeDraft node, int count, List<String> words, int line) {
        if (in.peek() != '}') {
            return in.expected("a state or '}'");
        }
        return report.error(
                line,
                node.subject() + " is to have " + count + " states, but lists " + words.size() + ": "
                        + Messages.list(words) + ". A name with a comma needs quotes.");
    }

    /** Reads the child, its parents and its table. Unless it is the last chance, an unknown name only gives false. */
    private boolean probability(int line, boolean lastChance) {
        in.expect('(');
        List<NodeDraft> family = new ArrayList<>();
        do {
            String what = family.isEmpty() ? "the name of a variable" : "a parent or ')'";
            String name = namesHaveSpaces ? in.phrase(what) : in.name(what);
            NodeDraft member = lastChance ? draft.node(name, line) : draft.find(name);
            if (member == null) {
                return false;
            } else if (family.isEmpty()) {
                in.accept('|');
            }
            family.add(member);
        } while (!in.accept(')'));
        NodeDraft node = family.remove(0);
        node.setParentsOnce(family, line);
        entries(node);
        return true;
    }

    private void entries(NodeDraft node) {
        KeyedRows rows = new KeyedRows(node, false, KeyedRows.Rules.BIF);
        NodeDraft[] parents = node.parents().toArray(new NodeDraft[0]);
        int[] parentStates = new int[parents.length];
        int[][] parentSpellings = new int[parents.length][];
        for (int i = 0; i < parents.length; i++) {
            parentSpellings[i] = spellings.get(parents[i].index);
        }
        boolean hasRows = false;
        in.expect('{');
        while (!in.accept('}')) {
            int at = in.line();
            if (node.table == null && in.accept('(')) {
                key(rows, parents, parentSpellings, parentStates);
                rows.add(parentStates, numbers(), at);
                hasRows = true;
            } else if (node.table == null && !hasRows && in.accept("table")) {
                TableOrder.CHILD_SLOWEST.setTable(node, numbers().toArray(), at);
            } else if (in.accept("default")) {
                rows.setDefault(numbers(), at);
            } else if (in.accept("property")) {
                LooseProperties.skipOfNode(in.restOfStatement(), node, at);
            } else if (!in.accept(';')) {
                throw in.expected(
                        node.table != null ? "'}' after the table" : hasRows ? "a row or '}'" : "a row or table");
            }
        }
        if (node.table == null) {
            rows.finish();
        }
    }

    /** Rows mostly come in some order, so a parent has its state of the row before or the next, and needs no look-up. */
    private void key(KeyedRows rows, NodeDraft[] parents, int[][] parentSpellings, int[] parentStates) {
        for (int i = 0; i < parents.length; i++) {
            int[] spelling = parentSpellings[i];
            int state = parentStates[i];
            if (spelling.length == 0) {
                state = BifPhrases.acceptState(in, parents[i].states());
                parentStates[i] = state >= 0 ? state : lookUp(rows, parents[i], i);
            } else if (!in.acceptRepeat(spelling[2 * state], spelling[2 * state + 1])) {
                state = state + 1 < parents[i].size() ? state + 1 : 0;
                boolean isNext = in.acceptRepeat(spelling[2 * state], spelling[2 * state + 1]);
                parentStates[i] = isNext ? state : lookUp(rows, parents[i], i);
            }
        }
        if (!in.accept(')')) {
            rows.checkKeyLength(in.atName() ? parents.length + 1 : parents.length, in.line());
            throw in.expected("')'");
        }
    }

    private int lookUp(KeyedRows rows, NodeDraft parent, int place) {
        int line = in.line();
        if (in.peek() == ')') {
            rows.checkKeyLength(place, line);
        }
        return parent.stateIndex(in.name("a state"), line);
    }

    private DoubleList numbers() {
        numbers.clear();
        in.numbersUntil(';', numbers);
        return numbers;
    }
}
