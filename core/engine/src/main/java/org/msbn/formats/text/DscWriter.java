package org.msbn.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.msbn.formats.Document;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Document.PropertyType;
import org.msbn.formats.PropertyValue;
import org.msbn.formats.ValueKind;
import org.msbn.formats.internal.Decimals;
import org.msbn.formats.internal.Encodings;
import org.msbn.formats.internal.Escapes;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.PropertyTexts;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.TextOutput;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.formats.internal.Windows1252;
import org.msbn.internal.Identifiers;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;

/** Writes DSC without loss. What its grammar cannot say goes on extension lines, which MSBN3 skips as comments. */
public final class DscWriter {
    private static final String EXTENSION = Tokenizer.DSC_EXTENSION + " ";
    private static final Set<String> RESERVED = Set.of(("arc array as choice continuous creator default discrete domain"
                    + " for format function if import is leak level na name network node of parent position probability"
                    + " properties property real return standard state string type version while with")
            .split(" ", -1));

    private final Document document;
    private final TextOutput out;
    private final Export export;

    private DscWriter(Export export, TextOutput out) {
        this.export = export;
        document = export.document();
        this.out = out;
    }

    public static void write(Export export, TextOutput out) {
        export.fitToNativeFormat();
        out.useCrLf();
        if (readsBackFromWindows1252(export.texts())) {
            out.useWindows1252();
        } else {
            out.text("\uFEFF");
        }
        new DscWriter(export, out).file();
    }

    /** The bytes of a text like "Ã©" are valid UTF-8 too, and would be read as that. */
    private static boolean readsBackFromWindows1252(List<String> texts) {
        List<String> beyondAscii = texts.stream()
                .filter(text -> text.chars().anyMatch(c -> c >= 128))
                .toList();
        return beyondAscii.stream().allMatch(Windows1252::holds)
                && (beyondAscii.isEmpty()
                        || beyondAscii.stream()
                                .anyMatch(text -> !Encodings.isUtf8(
                                        Windows1252.encode(text).getBytes(ISO_8859_1))));
    }

    private static String quoted(String text) {
        return '"' + Escapes.DSC.encode(text) + '"';
    }

    private static String name(String name) {
        return Identifiers.isIdentifier(name) && !RESERVED.contains(name) ? name : quoted(name);
    }

    private void file() {
        header(document.header());
        if (!document.propertyTypes().isEmpty()) {
            out.line("properties").line("{");
            document.propertyTypes().forEach(this::type);
            document.properties().forEach(this::value);
            out.line("}").line("");
        }
        for (Document.Domain domain : document.domains()) {
            out.line("domain " + name(domain.name())).line("{");
            states(domain.states(), "\t");
            out.line("}").line("");
        }
        document.nodes().forEach(this::node);
        for (Node node : document.nodes()) {
            node.table().ifPresentOrElse(table -> probability(node, table), () -> arcs(node));
        }
    }

    private void header(Document.Header header) {
        out.line(header.name().isEmpty() ? "network" : "network " + quoted(header.name()));
        out.line("{");
        header.version().ifPresent(version -> out.line("\tversion = " + Decimals.format(version) + ";"));
        optionalText("creator", header.creator());
        optionalText("format", header.format());
        out.line("}").line("");
    }

    private void optionalText(String field, String text) {
        if (!text.isEmpty()) {
            out.line("\t" + field + " = " + quoted(text) + ";");
        }
    }

    private void type(PropertyType type) {
        String kind = switch (type.kind()) {
            case REAL -> "real";
            case STRING -> "string";
            case REAL_ARRAY -> "array of real";
            case STRING_ARRAY -> "array of string";
            case ENUMERATION ->
                type.enumNames().stream().map(DscWriter::name).collect(joining(",", "choice of [", "]"));
        };
        boolean extended =
                type.kind() == ValueKind.ENUMERATION && type.enumNames().isEmpty();
        String description = type.description().isEmpty() ? "" : ", " + quoted(type.description());
        out.line("\t" + (extended ? EXTENSION : "") + "type " + name(type.name()) + " = " + kind + description + ";");
    }

    private void value(String typeName, PropertyValue value) {
        PropertyType type = export.propertyType(typeName);
        Optional<String> choice = PropertyTexts.enumName(type, value);
        List<String> items = PropertyTexts.items(value);
        boolean texts = value instanceof PropertyValue.Text || value instanceof PropertyValue.Texts;
        String list = items.stream().map(item -> texts ? quoted(item) : item).collect(joining(","));
        boolean extended = type.kind() == ValueKind.ENUMERATION
                ? choice.isEmpty()
                : items.isEmpty() || (!texts && items.contains(Decimals.format(Double.NaN)));
        out.text("\t" + (extended ? EXTENSION : "") + name(typeName) + " = ");
        out.line(choice.map(DscWriter::name).orElse(type.kind().isArray() ? "[" + list + "]" : list) + ";");
    }

    private void states(List<String> states, String indent) {
        for (int i = 0; i < states.size(); i++) {
            out.line(indent + quoted(states.get(i)) + (i + 1 < states.size() ? "," : ""));
        }
    }

    private void node(Node node) {
        out.line("node " + name(node.name())).line("{");
        optionalText("name", node.description());
        if (node.domain().isPresent()) {
            out.line("\ttype = discrete domain " + name(node.domain().get()) + ";");
        } else {
            out.line("\ttype = discrete[" + node.states().size() + "]").line("\t{");
            states(node.states(), "\t\t");
            out.line("\t};");
        }
        out.line("");
        if (node.x() != 0 || node.y() != 0) {
            out.line("\tposition = (" + node.x() + ", " + node.y() + ");");
        }
        node.properties().forEach(this::value);
        out.line("}").line("");
    }

    private void arcs(Node node) {
        out.line("// Warning: " + name(node.name()) + " has no distribution");
        node.parents().forEach(parent -> out.line("arc ( " + name(parent) + " -> " + name(node.name()) + " );"));
        out.line("");
    }

    private void probability(Node node, Table table) {
        boolean root = node.parents().isEmpty();
        String parents = node.parents().stream().map(DscWriter::name).collect(joining(","));
        out.line("probability(" + name(node.name()) + (root ? "" : "|") + parents + ")")
                .line("{");
        if (table instanceof NoisyMaxTable) {
            out.line("\t" + (root ? EXTENSION : "") + "function = max;");
        }
        TableRows.forEachListedRow(node, out, (key, row) -> {
            String label = key.map(states -> root ? "" : "(" + states.replace(" ", ", ") + ") = ")
                    .orElse("default = ");
            out.text("\t" + label).numbers(row, ", ").line(";");
        });
        out.line("}").line("");
    }
}
