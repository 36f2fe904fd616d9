package org.msbn.formats.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.msbn.formats.Document;
import org.msbn.formats.PropertyValue;
import org.msbn.formats.ValueKind;
import org.msbn.formats.internal.Draft;
import org.msbn.formats.internal.KeyedRows;
import org.msbn.formats.internal.LooseProperties;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.internal.Messages;

/** Reads MLAS, MSBN3's second XML format. */
public final class MlasReader {
    static final String DESCRIPTION = "description";
    static final String POSITION = "position";
    /** Our attribute on a list of states that is a shared domain, and not only common to some nodes. */
    static final String SHARED = "shared";
    /** Our attribute on a user's property that has the name of one of the format's own. */
    static final String USER_DEFINED = "userDefined";
    /** Our element for an enumerated value that no name stands for. */
    static final String ENUM_INDEX = "EnumIndex";

    private static final Vocabulary VOCABULARY = new Vocabulary(
            "Variables TypeVariables Variable State Model ModelProperties PropertyTypes PropertyType EnumValue"
                    + " NodeProperties GeneralProperties Property PropValue EnumIndex LocalModels LocalModel Inputs"
                    + " Input Table CIDistribution Warning TableEntry InputStates Multinomial Probs",
            element -> element.attribute(element.name().equals("Variable") ? "name" : "variable"));

    private final Draft draft;
    private final Map<String, Document.Domain> commonStates = new HashMap<>();

    private MlasReader(Draft draft) {
        this.draft = draft;
    }

    public static void read(Element notebook, Draft draft) {
        MlasReader reader = new MlasReader(draft);
        Element model = notebook.only("Model");
        draft.header =
                Document.Header.named(NativeText.name(model.attribute("name").orElse("")));
        Element variables = notebook.only("Variables");
        variables.all("TypeVariables", "Variable").forEach(reader::typeVariable);
        variables.all("Variable").forEach(reader::variable);
        model.all("ModelProperties", "PropertyTypes", "PropertyType").forEach(reader::propertyType);
        model.all("ModelProperties", "GeneralProperties").forEach(general -> reader.values(general, draft.properties));
        model.all("ModelProperties", "NodeProperties").forEach(reader::nodeProperties);
        model.all("LocalModels", "LocalModel").forEach(reader::localModel);
        VOCABULARY.reportOthers(notebook, draft.omissions());
    }

    static boolean isBuiltIn(String propertyName) {
        return propertyName.equals(DESCRIPTION) || propertyName.equals(POSITION);
    }

    private static boolean isBuiltIn(Element typeOrValue) {
        return isBuiltIn(typeOrValue.requiredAttribute("name"))
                && typeOrValue.attribute(USER_DEFINED).isEmpty();
    }

    private static List<String> states(Element variable) {
        List<Element> elements = variable.all("State");
        String[] states = new String[elements.size()];
        for (int i = 0; i < states.length; i++) {
            Element state = elements.get(i);
            int index = state.tokens(state.attribute("index").orElse(Integer.toString(i)))
                    .count("an index");
            if (index >= states.length || states[index] != null) {
                throw state.error("The states need the indexes from 0 to " + (states.length - 1) + ", each once.");
            }
            states[index] = NativeText.name(state.attribute("name").orElse(""));
        }
        return Arrays.asList(states);
    }

    private void typeVariable(Element variable) {
        String name = NativeText.name(variable, "name");
        Document.Domain domain = draft.domain(name, states(variable), variable.line());
        if (variable.attribute(SHARED).isPresent()) {
            draft.domains.declare(name, domain, variable.line());
        } else if (commonStates.put(name, domain) != null) {
            throw variable.error("The type variable " + Messages.quote(name) + " is declared twice.");
        }
    }

    private void variable(Element variable) {
        NodeDraft node = draft.declare(NativeText.name(variable, "name"), variable.line());
        String type = variable.attribute("type").orElse("categorical");
        if (!type.equals("categorical")) {
            throw draft.report().unsupported(node.line, node.subject() + " has the type " + Messages.quote(type));
        }
        Optional<String> typeVariable = variable.attribute("typeVariable").map(NativeText::name);
        Optional<List<String>> common = typeVariable.map(commonStates::get).map(Document.Domain::states);
        if (typeVariable.isPresent() && common.isEmpty()) {
            node.share(draft.domains.get(typeVariable.get(), node.line));
        } else {
            node.setStates(common.orElseGet(() -> states(variable)), node.line);
        }
    }

    private void propertyType(Element type) {
        if (!isBuiltIn(type)) {
            String name = NativeText.name(type, "name");
            ValueKind kind = NativeParts.kind(type, "type");
            List<Element> enumValues = kind == ValueKind.ENUMERATION ? type.all("EnumValue") : List.of();
            List<String> enumNames =
                    enumValues.stream().map(NativeText::content).toList();
            String description = NativeText.name(type.attribute(DESCRIPTION).orElse(""));
            draft.propertyTypes.declare(
                    name, new Document.PropertyType(name, description, kind, enumNames), type.line());
        }
    }

    private void values(Element owner, Map<String, PropertyValue> into) {
        for (Element child : owner.children()) {
            if (child.name().equals("Property") && !isBuiltIn(child)) {
                NativeParts.value(child, NativeText.name(child, "name"), child.all("PropValue"), into, draft);
            } else if (child.name().equals(ENUM_INDEX)) {
                NativeParts.enumIndex(child, NativeText.name(child, "name"), into, draft);
            }
        }
    }

    private NodeDraft node(Element element) {
        return draft.node(NativeText.name(element, "variable"), element.line());
    }

    private void nodeProperties(Element properties) {
        NodeDraft node = node(properties);
        values(properties, node.properties);
        for (Element property : properties.all("Property")) {
            List<String> items =
                    property.all("PropValue").stream().map(NativeText::content).toList();
            if (isBuiltIn(property) && property.requiredAttribute("name").equals(DESCRIPTION)) {
                node.description = String.join("", items);
            } else if (isBuiltIn(property)) {
                LooseProperties.readPosition(String.join(" ", items), node);
            }
        }
    }

    private void localModel(Element model) {
        NodeDraft node = node(model);
        List<NodeDraft> parents = new ArrayList<>();
        model.all("Inputs", "Input").forEach(input -> parents.add(node(input)));
        node.setParentsOnce(parents, model.line());
        for (Element part : model.children()) {
            switch (part.name()) {
                case "Inputs", "Warning" -> {}
                case "Table" -> table(node, part, false);
                case "CIDistribution" -> {
                    if (!part.attribute("function").orElse("max").equals("max")) {
                        throw part.error(node.subject() + " has another function than max.");
                    }
                    table(node, part, true);
                }
                default ->
                    throw part.error(node.subject() + " has a distribution of the unknown kind " + part.name() + ".");
            }
        }
    }

    private static void table(NodeDraft node, Element table, boolean causallyIndependent) {
        KeyedRows rows = new KeyedRows(node, causallyIndependent, KeyedRows.Rules.XBN);
        List<Element> entries = table.all("TableEntry");
        entries.addAll(table.all("Table", "TableEntry"));
        for (Element entry : entries) {
            Element numbers = entry.only("Multinomial").only("Probs");
            NativeParts.row(
                    node, rows, entry.first("InputStates").map(Element::tokens), numbers.numbers(), entry.line());
        }
        rows.finish();
    }
}
