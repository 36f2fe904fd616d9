package org.msbn.formats.text;

import java.util.List;
import java.util.stream.IntStream;
import org.msbn.definition.Definition;
import org.msbn.formats.Document.Node;
import org.msbn.formats.internal.Decimals;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.Names;
import org.msbn.formats.internal.NumericExport;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.Tables;
import org.msbn.formats.internal.TextOutput;
import org.msbn.formats.languages.HuginWriter;
import org.msbn.formats.languages.LinearGaussians;
import org.msbn.network.Scale;

/** Writes Hugin's NET. */
public final class NetWriter {
    private NetWriter() {}

    public static void write(Export export, TextOutput out) {
        NumericExport numerics = export.numerics();
        numerics.allow(NetWriter::holdsScale);
        export.fitToForeignFormat(Tables.Forms.FULL_ONLY);
        export.rename(Names.IDENTIFIER, Names.ANY);
        String name = export.networkName(Names.ANY, "");
        out.line("net").line("{");
        if (!name.isEmpty()) {
            out.line("    name = " + Fields.quoted(name) + ";");
        }
        out.line("}");
        export.nodes().forEach(node -> node(node, numerics, out));
        export.nodes().forEach(node -> potential(node, numerics, out));
    }

    /** Hugin's numbers rise, and its continuous nodes have none. */
    private static boolean holdsScale(Definition.Node node) {
        double[] numbers = node.scale().numbers();
        boolean mayRepeat = node.scale().kind() == Scale.Kind.INTERVALS;
        return node.kind() == Definition.Kind.CHANCE
                && IntStream.range(1, numbers.length)
                        .allMatch(i -> numbers[i] > numbers[i - 1] || (mayRepeat && numbers[i] == numbers[i - 1]));
    }

    private static void node(Node node, NumericExport numerics, TextOutput out) {
        boolean continuous = numerics.isContinuous(node);
        out.line("")
                .line((continuous ? "continuous node " : "node ") + node.name())
                .line("{");
        if (!continuous) {
            out.line("    states = " + Fields.quotedList(node.states(), " ") + ";");
        }
        Scale scale = numerics.scale(node);
        if (scale.kind() != Scale.Kind.NONE) {
            out.line("    subtype = " + (scale.kind() == Scale.Kind.INTERVALS ? "interval" : "number") + ";");
            out.line("    state_values = (" + Decimals.list(scale.numbers(), " ", "infinity") + ");");
        }
        out.line("    label = " + Fields.quoted(node.description()) + ";");
        if (node.x() != 0 || node.y() != 0) {
            out.line("    position = (" + node.x() + " " + -(long) node.y() + ");");
        }
        out.line("}");
    }

    private static void potential(Node node, NumericExport numerics, TextOutput out) {
        String parents = node.parents().isEmpty() ? "" : " | " + String.join(" ", node.parents());
        out.line("").line("potential (" + node.name() + parents + ")").line("{");
        if (numerics.isContinuous(node)) {
            List<String> normals = numerics.translate(
                            node, (formula, own, family) -> LinearGaussians.data(formula, family))
                    .orElseThrow();
            out.text("    data =");
            normals.forEach(normal -> out.line("").text("        " + normal));
            out.line(";");
        } else {
            numerics.translate(
                            node,
                            (formula, own, family) -> HuginWriter.expression(
                                    formula, own, family, node.table().orElseThrow()))
                    .ifPresent(text -> out.line("    model_nodes = ();").line("    model_data = (" + text + ");"));
            TableRows.writeNested(node, "        ", " ", out.line("    data ="));
        }
        out.line("}");
    }
}
