package org.msbn.formats.xml;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Document.PropertyType;
import org.msbn.formats.PropertyValue;
import org.msbn.formats.ValueKind;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.Names;
import org.msbn.formats.internal.PropertyTexts;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.TextOutput;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/** Writes XBN 1.0. It loses only the sharing of domains; what MSBN3 has no form for goes in markup that it skips. */
public final class XbnWriter {
    private final Export export;
    private final NativeText text;
    private final XmlOutput xml;

    private XbnWriter(Export export, TextOutput out) {
        this.export = export;
        text = new NativeText(export);
        xml = new XmlOutput(out, NativeText.DECLARATION);
    }

    public static void write(Export export, TextOutput out) {
        export.fitToNativeFormat();
        export.dropDomains();
        new XbnWriter(export, out).notebook();
    }

    private void notebook() {
        String name = text.asAttribute(export.networkName(Names.ANY, "bndefault"));
        xml.open("ANALYSISNOTEBOOK", "NAME", "Notebook." + name, "ROOT", name);
        xml.open("BNMODEL", "NAME", name);
        xml.open("STATICPROPERTIES");
        xml.text("FORMAT", XbnReader.FORMAT);
        xml.text("VERSION", "1.0");
        xml.text("CREATOR", "Microsoft Research DTAS");
        xml.close();
        xml.open("DYNAMICPROPERTIES");
        export.document().propertyTypes().forEach(this::propertyType);
        export.document().properties().forEach(this::value);
        xml.close();
        xml.open("VARIABLES");
        export.nodes().forEach(this::variable);
        xml.close();
        xml.open("STRUCTURE");
        for (Node node : export.nodes()) {
            for (String parent : node.parents()) {
                xml.empty("ARC", "PARENT", text.asAttribute(parent), "CHILD", text.asAttribute(node.name()));
            }
        }
        xml.close();
        xml.open("DISTRIBUTIONS");
        for (Node node : export.nodes()) {
            node.table().ifPresentOrElse(table -> distribution(node, table), () -> missingDistribution(node));
        }
        xml.finish();
    }

    private void propertyType(PropertyType type) {
        List<String> attributes = new ArrayList<>(
                List.of("NAME", text.asAttribute(type.name()), "TYPE", NativeParts.spelling(type.kind())));
        if (type.kind() == ValueKind.ENUMERATION) {
            attributes.addAll(List.of(
                    "ENUMSET", type.enumNames().stream().map(text::asWord).collect(joining(" "))));
        }
        if (type.description().isEmpty()) {
            xml.empty("PROPERTYTYPE", attributes.toArray(String[]::new));
        } else {
            xml.open("PROPERTYTYPE", attributes.toArray(String[]::new));
            xml.markup("COMMENT", text.asContent(type.description()));
            xml.close();
        }
    }

    private void value(String name, PropertyValue value) {
        PropertyType type = export.propertyType(name);
        List<String> items = PropertyTexts.items(value);
        Optional<String> choice = PropertyTexts.enumName(type, value);
        if (type.kind() == ValueKind.ENUMERATION && choice.isEmpty()) {
            xml.text(XbnReader.ENUM_INDEX, items.get(0), "NAME", text.asAttribute(name));
            return;
        }
        xml.open("PROPERTY", "NAME", text.asAttribute(name));
        items.forEach(
                item -> xml.markup("PROPVALUE", choice.map(text::asWordContent).orElse(text.asContent(item))));
        xml.close();
    }

    private void variable(Node node) {
        List<String> attributes = new ArrayList<>(List.of("NAME", text.asAttribute(node.name()), "TYPE", "discrete"));
        attributes.addAll(List.of("XPOS", Integer.toString(node.x()), "YPOS", Integer.toString(node.y())));
        if (node.states().isEmpty()) {
            attributes.addAll(List.of(XbnReader.STATE_COUNT, "0"));
        }
        xml.open("VAR", attributes.toArray(String[]::new));
        if (!node.description().isEmpty()) {
            xml.markup("FULLNAME", text.asContent(node.description()));
        }
        node.states().forEach(state -> xml.markup("STATENAME", text.asContent(state)));
        node.properties().forEach(this::value);
        xml.close();
    }

    private void missingDistribution(Node node) {
        xml.markup("BNWARNING", text.asContent("Warning: " + node.name() + " has no distribution"));
    }

    private void distribution(Node node, Table table) {
        xml.open("DIST", "TYPE", table instanceof NoisyMaxTable ? "ci" : "discrete");
        if (!node.parents().isEmpty()) {
            xml.open("CONDSET");
            node.parents().forEach(parent -> xml.empty("CONDELEM", "NAME", text.asAttribute(parent)));
            xml.close();
        }
        xml.empty("PRIVATE", "NAME", text.asAttribute(node.name()));
        xml.open("DPIS");
        TableRows.forEachListedRow(node, xml.out, (key, row) -> {
            String indexes = key.orElse(NativeParts.DEFAULT_ROW);
            xml.numbers("DPI", row, indexes.isEmpty() ? new String[0] : new String[] {"INDEXES", indexes});
        });
        xml.close();
        xml.close();
    }
}
