package org.msbn.formats.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.msbn.formats.Document;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.Negatives;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.formats.internal.Report;
import org.msbn.formats.internal.Syntax;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Messages;
import org.msbn.network.SparseTable;

/** Reads Hugin's NET, and an OOBN file of one class. */
public final class NetReader {
    /** A row that misses 1 by less than this was scaled already, and keeps its digits. */
    private static final double SCALED = 1e-12;

    /** aGrUM writes a state such as {@code [0;1.5[} without quotes. */
    private static final Pattern BARE_INTERVAL = Pattern.compile("[(\\[][-+.\\w]+;[-+.\\w]+[)\\[\\]]");

    private static final int LONGEST_INTERVAL = 64;

    private static final List<String> OTHER_KINDS = List.of("decision", "utility", "function", "temporal");
    private static final String ONE_CLASS = "Only a single class without instances of others can be read.";

    private final Tokenizer in;
    private final Draft draft;
    private final Report report;
    private final NetNumbers numbers;
    /** They wait for the end of the file, where all nodes are known. */
    private final List<Runnable> potentials = new ArrayList<>();

    private final Set<NodeDraft> defined = new HashSet<>();

    private NetReader(byte[] text, Draft draft) {
        this.draft = draft;
        report = draft.report();
        numbers = new NetNumbers(draft);
        in = new Tokenizer(text, Syntax.NET, report);
    }

    public static void read(byte[] text, Draft draft) {
        new NetReader(text, draft).file();
    }

    private void file() {
        if (in.accept("class")) {
            onlyClass();
        } else {
            while (!in.atEnd()) {
                declaration();
            }
        }
        potentials.forEach(Runnable::run);
        draft.makeMissingTablesUniform("Hugin");
    }

    /** A class without instances of others is a plain network, whose attributes stand among its nodes. */
    private void onlyClass() {
        draft.header = Document.Header.named(in.name("the name of a class"));
        in.expect('{');
        while (!in.accept('}')) {
            if (atAttribute()) {
                networkAttribute();
                Fields.end(in);
            } else {
                declaration();
            }
        }
        if (in.accept("class")) {
            throw in.error("The file has a second class, " + Messages.quote(in.name("a name")) + ". " + ONE_CLASS);
        } else if (!in.atEnd()) {
            throw in.expected("the end of the file");
        }
    }

    private boolean atAttribute() {
        Tokenizer ahead = in.fork();
        ahead.word("a node, a potential, an attribute or '}'");
        return ahead.accept('=');
    }

    private void declaration() {
        int line = in.line();
        if (in.accept("net")) {
            header();
        } else if (in.accept("potential")) {
            potential(line);
        } else if (in.accept("instance")) {
            throw report.error(
                    line, "The file has the instance " + Messages.quote(in.name("a name")) + ". " + ONE_CLASS);
        } else {
            boolean continuous = !in.accept("discrete") && in.accept("continuous");
            refuseOtherKinds(line);
            if (!in.accept("node")) {
                throw in.expected("node or potential");
            }
            node(continuous, line);
        }
    }

    private void refuseOtherKinds(int line) {
        for (String kind : OTHER_KINDS) {
            if (in.accept(kind)) {
                in.accept("node");
                throw report.unsupported(
                        line, "The file has the " + kind + " node " + Messages.quote(in.name("a name")));
            }
        }
    }

    private String field() {
        String name = in.word("an attribute or '}'");
        in.expect('=');
        return name;
    }

    private void header() {
        if (in.atName()) {
            throw in.error("The file is in GeNIe's old DSL format. Open it in GeNIe, and save it as .xdsl.");
        }
        in.expect('{');
        for (; !in.accept('}'); Fields.end(in)) {
            networkAttribute();
        }
    }

    private void networkAttribute() {
        int line = in.line();
        String field = field();
        if (field.equals("name")) {
            draft.header = Document.Header.named(Fields.text(in));
        } else if (Fields.skip(in)) {
            NetOmissions.part(field).ifPresent(part -> draft.omissions().ofNetwork(part, line));
        }
    }

    private void skipOfNode(String node, String field, int line) {
        if (Fields.skip(in)) {
            NetOmissions.part(field).ifPresent(part -> draft.omissions().ofNode(node, part, line));
        }
    }

    private void node(boolean continuous, int line) {
        NodeDraft node = draft.declare(in.name("the name of a node"), line);
        if (continuous) {
            draft.numerics().makeContinuous(node, "The file has the continuous node " + Messages.quote(node.name));
        }
        String comment = "";
        List<String> states = List.of();
        int statesLine = line;
        String subtype = "";
        double[] values = {};
        in.expect('{');
        for (; !in.accept('}'); Fields.end(in)) {
            int at = in.line();
            String field = field();
            switch (field) {
                case "states" -> {
                    states = Fields.flatNames(in, this::state);
                    statesLine = at;
                }
                case "subtype" -> subtype = in.name("a subtype");
                case "state_values" -> values = Fields.numbers(in);
                case "label" -> node.description = Fields.text(in);
                case "HR_Desc" -> comment = Fields.text(in);
                case "position" -> {
                    double[] point = Fields.numbers(in);
                    if (point.length == 2) {
                        node.setPosition(point[0], -point[1]); // Hugin's y grows upward
                    }
                }
                default -> skipOfNode(node.name, field, at);
            }
        }
        node.description = node.description.isEmpty() ? comment : node.description;
        if (!comment.isBlank() && !comment.equals(node.description)) {
            draft.omissions().ofNode(node.name, "comment", line);
        }
        if (continuous) {
            if (!states.isEmpty()) {
                throw report.error(statesLine, node.subject() + " is continuous, so it cannot have states.");
            }
            return;
        }
        // Hugin shows a numbered or an interval node by its values, and its labels are mostly empty.
        List<String> meanings =
                subtype.equals("boolean") ? List.of("false", "true") : Levels.names(values, subtype.equals("interval"));
        boolean fit = states.isEmpty() || states.size() == meanings.size();
        node.setStates(fit ? Levels.filled(states, meanings) : states, statesLine);
        node.requireStates();
        numbers.ofNode(node, subtype, values);
    }

    private String state() {
        Matcher interval = BARE_INTERVAL.matcher(in.ahead(LONGEST_INTERVAL));
        if (!interval.lookingAt()) {
            return in.name("a state or ')'");
        }
        in.passPhrase(interval.group());
        return interval.group();
    }

    private void potential(int line) {
        in.expect('(');
        String child = in.name("the name of a node");
        List<String> parents = new ArrayList<>();
        if (in.accept('|')) {
            while (in.atName()) {
                parents.add(in.name("a parent"));
            }
        }
        in.expect(')');
        Body body = body(child);
        potentials.add(() -> {
            NodeDraft node = draft.node(child, line);
            if (!defined.add(node) && node.table == null) {
                throw report.error(line, node.subject() + " has a potential already.");
            }
            node.setParentsOnce(draft.nodes(parents, line), line);
            boolean continuous = draft.numerics().isContinuous(node);
            if (continuous ? body.data != null || !body.expressions.isEmpty() : !body.normals.isEmpty()) {
                String need = continuous
                        ? "is continuous, so its data must be normal (mean, variance)"
                        : "is discrete, so its data must be numbers";
                throw report.error(line, node.subject() + " " + need + ".");
            } else if (continuous) {
                numbers.setNormals(node, body.normals, line);
            } else {
                table(node, body, line);
            }
        });
    }

    private void table(NodeDraft node, Body body, int line) {
        numbers.refuseContinuousParents(node, line);
        if (body.data != null) {
            node.checkCellCount(body.data.length, line);
            node.setTable(scaled(Negatives.clear(node, body.data, line), node.size()), line);
        } else if (body.expressions.isEmpty()) {
            node.rowCount(line);
            node.table = SparseTable.uniform(node.parentSizes(), node.size());
        }
        if (!body.expressions.isEmpty()) {
            numbers.setExpressions(node, body.expressions, body.modelNodes, line);
        }
    }

    /** The fields of a potential. */
    private static final class Body {
        double @Nullable [] data;
        List<String> normals = List.of();
        List<String> modelNodes = List.of();
        String expressions = "";
    }

    private Body body(String child) {
        Body body = new Body();
        in.expect('{');
        for (; !in.accept('}'); Fields.end(in)) {
            int at = in.line();
            String field = field();
            switch (field) {
                case "data" -> {
                    if (NetNumbers.atNormals(in)) {
                        body.normals = NetNumbers.normals(in);
                    } else {
                        body.data = Fields.numbers(in);
                    }
                }
                case "model_nodes" -> body.modelNodes = Fields.names(in);
                case "model_data" -> body.expressions = NetNumbers.expressions(in);
                default -> skipOfNode(child, field, at);
            }
        }
        return body;
    }

    /** The rows are weights. */
    private static double[] scaled(double[] data, int states) {
        for (int start = 0; start < data.length; start += states) {
            double sum = 0;
            for (int i = start; i < start + states; i++) {
                sum += data[i];
            }
            boolean scale = sum > 0 && Double.isFinite(sum) && Math.abs(sum - 1) > SCALED;
            for (int i = start; scale && i < start + states; i++) {
                data[i] /= sum;
            }
        }
        return data;
    }
}
