package org.msbn.formats.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import org.msbn.formats.Document.Node;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.LooseProperties;
import org.msbn.formats.internal.Names;
import org.msbn.formats.internal.Syntax;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.Tables;
import org.msbn.formats.internal.TextOutput;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/** Writes BIF in the dialect that most programs read: bare names where they can be, and a label on each row. */
public final class BifWriter {
    private BifWriter() {}

    public static void write(Export export, TextOutput out) {
        export.fitToForeignFormat(Tables.Forms.DEFAULT_ROW);
        export.rename(Names.QUOTABLE, Names.QUOTABLE);
        out.line("network " + name(export.networkName(Names.QUOTABLE, "unknown")) + " {");
        if (export.nodes().isEmpty()) {
            out.line("  property format = BIF;"); // an empty network would be DSC too
        }
        out.line("}");
        export.nodes().forEach(node -> variable(node, out));
        export.nodes().forEach(node -> probability(node, export.parents(node), out));
    }

    private static String name(String name) {
        return Syntax.BIF.isWord(name) ? name : '"' + name + '"';
    }

    private static String list(List<String> names) {
        return names.stream().map(BifWriter::name).collect(joining(", "));
    }

    private static void variable(Node node, TextOutput out) {
        out.line("variable " + name(node.name()) + " {");
        out.line("  type discrete [ " + node.states().size() + " ] { " + list(node.states()) + " };");
        LooseProperties.of(node).forEach(property -> out.line("  property " + property + ";"));
        out.line("}");
    }

    private static void probability(Node node, List<Node> parents, TextOutput out) {
        Table table = node.table().orElseThrow();
        out.line("probability ( " + name(node.name()) + (parents.isEmpty() ? "" : " | ") + list(node.parents())
                + " ) {");
        List<List<String>> labels = parents.stream()
                .map(parent -> parent.states().stream().map(BifWriter::name).toList())
                .toList();
        TableRows.RowVisitor entry = (parentStates, row) -> {
            for (int i = 0; i < parentStates.length; i++) {
                out.text(i == 0 ? "  (" : ", ").text(labels.get(i).get(parentStates[i]));
            }
            out.text(parents.isEmpty() ? "  table " : ") ").numbers(row, ", ").line(";");
        };
        if (table instanceof SparseTable sparse && Tables.isLarge(sparse)) {
            out.text("  default ").numbers(sparse.defaults(), ", ").line(";");
            TableRows.forEachOwnRow(node, out, entry);
        } else {
            TableRows.forEachCombination(node, out, entry);
        }
        out.line("}");
    }
}
