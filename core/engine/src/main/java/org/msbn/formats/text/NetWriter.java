package org.msbn.formats.text;

import org.msbn.formats.Document.Node;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.Names;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.Tables;
import org.msbn.formats.internal.TextOutput;

/** Writes Hugin's NET. */
public final class NetWriter {
    private NetWriter() {}

    public static void write(Export export, TextOutput out) {
        export.fitToForeignFormat(Tables.Forms.FULL_ONLY);
        export.rename(Names.IDENTIFIER, Names.ANY);
        String name = export.networkName(Names.ANY, "");
        out.line("net").line("{");
        if (!name.isEmpty()) {
            out.line("    name = " + Fields.quoted(name) + ";");
        }
        out.line("}");
        export.nodes().forEach(node -> node(node, out));
        export.nodes().forEach(node -> potential(node, out));
    }

    private static void node(Node node, TextOutput out) {
        out.line("").line("node " + node.name()).line("{");
        out.line("    states = " + Fields.quotedList(node.states(), " ") + ";");
        out.line("    label = " + Fields.quoted(node.description()) + ";");
        if (node.x() != 0 || node.y() != 0) {
            out.line("    position = (" + node.x() + " " + -(long) node.y() + ");");
        }
        out.line("}");
    }

    private static void potential(Node node, TextOutput out) {
        String parents = node.parents().isEmpty() ? "" : " | " + String.join(" ", node.parents());
        out.line("").line("potential (" + node.name() + parents + ")").line("{").line("    data =");
        TableRows.writeNested(node, "        ", " ", out);
        out.line("}");
    }
}
