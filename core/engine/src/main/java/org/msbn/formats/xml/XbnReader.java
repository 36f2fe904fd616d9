package org.msbn.formats.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.msbn.ErrorCode;
import org.msbn.formats.Document;
import org.msbn.formats.PropertyValue;
import org.msbn.formats.ValueKind;
import org.msbn.formats.internal.Decimals;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.KeyedRows;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.internal.Messages;

/** Reads XBN: version 1.0 of MSBN3 and MSBNx, and the published 0.2. */
public final class XbnReader {
    static final String FORMAT = "MSR DTAS XML";
    /** Our attribute that tells a node without states from a damaged one. */
    static final String STATE_COUNT = "STATES";
    /** Our element for an enumerated value that no name stands for. */
    static final String ENUM_INDEX = "ENUMINDEX";

    private static final Vocabulary VOCABULARY = new Vocabulary(
            "STATICPROPERTIES FORMAT VERSION CREATOR DYNAMICPROPERTIES PROPERTYTYPE PROPERTYTYPE/COMMENT PROPERTY"
                    + " PROPVALUE ENUMINDEX VARIABLES VAR VAR/FULLNAME VAR/DESCRIPTION STATENAME STRUCTURE ARC"
                    + " DISTRIBUTIONS DIST CONDSET CONDELEM PRIVATE DPIS DPI BNWARNING",
            element -> element.attribute("NAME").filter(name -> element.name().equals("VAR")));

    private final Draft draft;

    private XbnReader(Draft draft) {
        this.draft = draft;
    }

    public static void read(Element notebook, Draft draft) {
        notebook.requiredAttribute("NAME");
        Optional<String> root = notebook.attribute("ROOT").filter(name -> !name.isEmpty());
        Element model = notebook.all("BNMODEL").stream()
                .filter(candidate ->
                        root.isEmpty() || candidate.attribute("NAME").equals(root))
                .findFirst()
                .orElseThrow(() -> notebook.error("The file has no <BNMODEL>"
                        + root.map(name -> " named " + Messages.quote(name) + ", which is its ROOT")
                                .orElse("") + "."));
        new XbnReader(draft).model(model);
        VOCABULARY.reportOthers(model, draft.omissions());
        for (Element other : notebook.children()) {
            if (!other.equals(model) && !other.isEmpty()) {
                String name = other.attribute("NAME").map(given -> " " + given).orElse("");
                draft.omissions().ofFile("<" + other.name() + ">" + name, other.line());
            }
        }
    }

    private void model(Element model) {
        draft.header =
                Document.Header.named(NativeText.name(model.attribute("NAME").orElse("")));
        checkVersion(model);
        model.all("DYNAMICPROPERTIES", "PROPERTYTYPE").forEach(this::propertyType);
        model.all("DYNAMICPROPERTIES").forEach(section -> values(section, draft.properties));
        model.only("VARIABLES").all("VAR").forEach(this::variable);
        for (Element arc : model.all("STRUCTURE", "ARC")) {
            NodeDraft parent = node(arc, "PARENT");
            node(arc, "CHILD").addArc(parent, arc.line());
        }
        model.all("DISTRIBUTIONS", "DIST").forEach(this::distribution);
        for (NodeDraft node : draft.nodes()) {
            if (node.table == null) {
                node.setParents(List.copyOf(node.arcs()), node.lastArcLine());
            } else if (node.arcs().size() > node.parents().size()) {
                draft.omissions().ofNode(node.name, "arcs that the table does not use", node.lastArcLine());
            }
        }
    }

    private static void checkVersion(Element model) {
        for (Element format : model.all("STATICPROPERTIES", "FORMAT")) {
            if (!valueOf(format).equals(FORMAT)) {
                throw format.error("The FORMAT is " + Messages.quote(valueOf(format)) + ", not " + FORMAT + ".");
            }
        }
        for (Element version : model.all("STATICPROPERTIES", "VERSION")) {
            if (!(Decimals.parse(valueOf(version)).orElse(Double.NaN) <= 1)) {
                throw version.error(
                        "The VERSION is " + Messages.quote(valueOf(version)) + ". The latest known is 1.0.");
            }
        }
    }

    private static String valueOf(Element element) {
        return element.attribute("VALUE").orElse(element.text()).trim();
    }

    private void propertyType(Element type) {
        String name = NativeText.name(type, "NAME");
        ValueKind kind = NativeParts.kind(type, "TYPE");
        String enumSet = kind == ValueKind.ENUMERATION ? type.requiredAttribute("ENUMSET") : "";
        List<String> enumNames = Stream.of(enumSet.split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .map(NativeText::name)
                .toList();
        String description = type.first("COMMENT").map(NativeText::content).orElse("");
        draft.propertyTypes.declare(name, new Document.PropertyType(name, description, kind, enumNames), type.line());
    }

    private void values(Element owner, Map<String, PropertyValue> into) {
        for (Element child : owner.children()) {
            if (child.name().equals("PROPERTY")) {
                NativeParts.value(child, NativeText.name(child, "NAME"), child.all("PROPVALUE"), into, draft);
            } else if (child.name().equals(ENUM_INDEX)) {
                NativeParts.enumIndex(child, NativeText.name(child, "NAME"), into, draft);
            }
        }
    }

    private void variable(Element variable) {
        NodeDraft node = draft.declare(NativeText.name(variable, "NAME"), variable.line());
        String type = variable.attribute("TYPE").orElse("discrete").trim();
        if (type.equalsIgnoreCase("continuous")) {
            throw draft.report()
                    .unsupported(ErrorCode.UNSUPPORTED_CONTENT, node.line, node.subject() + " is continuous");
        } else if (!type.equalsIgnoreCase("discrete")) {
            throw draft.report().unsupported(node.line, node.subject() + " has the type " + Messages.quote(type));
        }
        node.setPosition(coordinate(variable, "XPOS"), coordinate(variable, "YPOS"));
        node.description = variable.first("FULLNAME")
                .or(() -> variable.first("DESCRIPTION"))
                .map(NativeText::content)
                .orElse("");
        variable.first("DESCRIPTION")
                .filter(second ->
                        !second.isEmpty() && !NativeText.content(second).equals(node.description))
                .ifPresent(second -> draft.omissions().ofNode(node.name, "<DESCRIPTION>", second.line()));
        node.setStates(
                variable.all("STATENAME").stream().map(NativeText::content).toList(), node.line);
        if (!variable.attribute(STATE_COUNT).equals(Optional.of("0"))) {
            node.requireStates();
        }
        values(variable, node.properties);
    }

    private static double coordinate(Element variable, String attribute) {
        return Decimals.parse(variable.attribute(attribute).orElse("")).orElse(0);
    }

    private NodeDraft node(Element element, String attribute) {
        return draft.node(NativeText.name(element, attribute), element.line());
    }

    private void distribution(Element dist) {
        for (String feature : List.of("SHARED", "FUNCTYPE")) {
            if (dist.first(feature).isPresent() || dist.attribute(feature).isPresent()) {
                throw dist.error("A distribution with " + feature + " cannot be read.");
            }
        }
        NodeDraft node = node(dist.only("PRIVATE"), "NAME");
        List<NodeDraft> parents = new ArrayList<>();
        for (Element element : dist.all("CONDSET", "CONDELEM")) {
            NodeDraft parent = node(element, "NAME");
            if (!node.arcs().contains(parent)) {
                throw element.error("The table of " + Messages.quote(node.name) + " has the parent "
                        + Messages.quote(parent.name) + ", but there is no such <ARC>.");
            }
            parents.add(parent);
        }
        node.setParents(parents, dist.line());
        boolean causallyIndependent = dist.attribute("TYPE").orElse("").trim().equalsIgnoreCase("ci");
        KeyedRows rows = new KeyedRows(node, causallyIndependent, KeyedRows.Rules.XBN);
        for (Element row : dist.all("DPIS", "DPI")) {
            NativeParts.row(node, rows, row.attribute("INDEXES").map(row::tokens), row.numbers(), row.line());
        }
        rows.finish();
    }
}
