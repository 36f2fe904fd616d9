package org.msbn.formats.xml;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.msbn.formats.Document;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Document.PropertyType;
import org.msbn.formats.PropertyValue;
import org.msbn.formats.ValueKind;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.PropertyTexts;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.TextOutput;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/** Writes MLAS, without loss. */
public final class MlasWriter {
    private final Export export;
    private final Document document;
    private final NativeText text;
    private final XmlOutput xml;

    private MlasWriter(Export export, TextOutput out) {
        this.export = export;
        document = export.document();
        text = new NativeText(export);
        xml = new XmlOutput(out, NativeText.DECLARATION);
    }

    public static void write(Export export, TextOutput out) {
        export.fitToNativeFormat();
        new MlasWriter(export, out).notebook();
    }

    private void notebook() {
        xml.open("AnalysisNotebook");
        variables();
        xml.open("Model", "name", text.asAttribute(document.header().name()));
        xml.open("ModelProperties");
        xml.open("PropertyTypes");
        document.propertyTypes().forEach(this::propertyType);
        xml.close();
        document.nodes().forEach(this::nodeProperties);
        xml.open("GeneralProperties");
        document.properties().forEach(this::value);
        xml.close();
        xml.close();
        xml.open("LocalModels");
        document.nodes().forEach(this::localModel);
        xml.finish();
    }

    private void variables() {
        Map<List<String>, String> common = commonStates();
        xml.open("Variables");
        xml.open("TypeVariables");
        document.domains().forEach(domain -> variable(domain.name(), domain.states(), MlasReader.SHARED, "yes"));
        common.forEach((states, name) -> variable(name, states));
        xml.close();
        for (Node node : document.nodes()) {
            Optional<String> type = node.domain().or(() -> Optional.ofNullable(common.get(node.states())));
            if (type.isPresent()) {
                xml.empty(
                        "Variable",
                        "name",
                        text.asAttribute(node.name()),
                        "typeVariable",
                        text.asAttribute(type.get()));
            } else {
                variable(node.name(), node.states());
            }
        }
        xml.close();
    }

    /** Returns a free name for each list of states that several nodes have without sharing it. */
    private Map<List<String>, String> commonStates() {
        Set<String> taken =
                document.domains().stream().map(Document.Domain::name).collect(toSet());
        Map<List<String>, String> names = new LinkedHashMap<>();
        document.nodes().stream()
                .filter(node -> node.domain().isEmpty())
                .collect(groupingBy(Node::states, LinkedHashMap::new, counting()))
                .forEach((states, users) -> {
                    String name = "States" + names.size();
                    while (taken.contains(name)) {
                        name += "_";
                    }
                    if (users > 1) {
                        names.put(states, name);
                    }
                });
        return names;
    }

    private void variable(String name, List<String> states, String... more) {
        List<String> attributes =
                new ArrayList<>(List.of("name", text.asAttribute(name), "type", "categorical", "mar", "no"));
        attributes.addAll(List.of(more));
        xml.open("Variable", attributes.toArray(String[]::new));
        for (int i = 0; i < states.size(); i++) {
            xml.empty("State", "index", Integer.toString(i), "name", text.asAttribute(states.get(i)));
        }
        xml.close();
    }

    private String[] propertyAttributes(String name, String... more) {
        List<String> attributes = new ArrayList<>(List.of("name", text.asAttribute(name)));
        attributes.addAll(List.of(more));
        attributes.addAll(MlasReader.isBuiltIn(name) ? List.of(MlasReader.USER_DEFINED, "yes") : List.of());
        return attributes.toArray(String[]::new);
    }

    private void propertyType(PropertyType type) {
        String kind = NativeParts.spelling(type.kind());
        String description = text.asAttribute(type.description());
        xml.open("PropertyType", propertyAttributes(type.name(), "type", kind, MlasReader.DESCRIPTION, description));
        type.enumNames().forEach(name -> xml.markup("EnumValue", text.asContent(name)));
        xml.close();
    }

    private void nodeProperties(Node node) {
        xml.open("NodeProperties", "variable", text.asAttribute(node.name()));
        if (!node.description().isEmpty()) {
            property(List.of(node.description()), "name", MlasReader.DESCRIPTION);
        }
        property(List.of(Integer.toString(node.x()), Integer.toString(node.y())), "name", MlasReader.POSITION);
        node.properties().forEach(this::value);
        xml.close();
    }

    private void value(String name, PropertyValue value) {
        PropertyType type = export.propertyType(name);
        List<String> items = PropertyTexts.enumName(type, value).map(List::of).orElse(List.of());
        if (type.kind() != ValueKind.ENUMERATION) {
            property(PropertyTexts.items(value), propertyAttributes(name));
        } else if (items.isEmpty()) {
            xml.text(MlasReader.ENUM_INDEX, PropertyTexts.items(value).get(0), propertyAttributes(name));
        } else {
            property(items, propertyAttributes(name));
        }
    }

    private void property(List<String> items, String... attributes) {
        xml.open("Property", attributes);
        items.forEach(item -> xml.markup("PropValue", text.asContent(item)));
        xml.close();
    }

    private void localModel(Node node) {
        xml.open("LocalModel", "variable", text.asAttribute(node.name()));
        xml.open("Inputs");
        node.parents().forEach(parent -> xml.empty("Input", "variable", text.asAttribute(parent)));
        xml.close();
        node.table()
                .ifPresentOrElse(
                        table -> table(node, table), () -> xml.text("Warning", "The node has no distribution."));
        xml.close();
    }

    private void table(Node node, Table table) {
        if (table instanceof NoisyMaxTable) {
            xml.open("CIDistribution", "function", "max");
        } else {
            xml.open("Table");
        }
        TableRows.forEachListedRow(node, xml.out, (key, row) -> {
            xml.open("TableEntry");
            xml.text("InputStates", key.orElse(NativeParts.DEFAULT_ROW));
            xml.open("Multinomial");
            xml.numbers("Probs", row);
            xml.close();
            xml.close();
        });
        xml.close();
    }
}
