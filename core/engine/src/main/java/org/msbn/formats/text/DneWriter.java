package org.msbn.formats.text;

import org.msbn.formats.Document.Node;
import org.msbn.formats.internal.Decimals;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.Names;
import org.msbn.formats.internal.NumericExport;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.Tables;
import org.msbn.formats.internal.TextOutput;
import org.msbn.formats.languages.NeticaWriter;
import org.msbn.network.Scale;

/** Writes Netica's DNE. */
public final class DneWriter {
    private DneWriter() {}

    public static void write(Export export, TextOutput out) {
        export.numerics().allow(node -> true);
        export.putParentsFirst();
        export.fitToForeignFormat(Tables.Forms.NO_TABLE);
        export.rename(Names.NETICA, Names.ANY);
        out.line("// ~->[DNET-1]->~").line("");
        out.line("bnet " + export.networkName(Names.NETICA, "unknown") + " {").line("");
        // Netica places the nodes of a view only if the network declares that view.
        boolean placed = export.nodes().stream().anyMatch(node -> node.x() != 0 || node.y() != 0);
        if (placed) {
            out.line("visual V1 {")
                    .line("\tdefdispform = BELIEFBARS;")
                    .line("\t};")
                    .line("");
        }
        export.nodes().forEach(node -> node(node, export, placed, out));
        out.line("};");
    }

    private static void node(Node node, Export export, boolean placed, TextOutput out) {
        NumericExport numerics = export.numerics();
        Scale scale = numerics.scale(node);
        boolean discrete = scale.kind() != Scale.Kind.INTERVALS && !numerics.isContinuous(node);
        out.line("node " + node.name() + " {");
        out.line("\tkind = NATURE;").line("\tdiscrete = " + (discrete ? "TRUE;" : "FALSE;"));
        out.line("\tchance = CHANCE;");
        if (!node.states().isEmpty()) {
            states(node, scale, out);
            if (numerics.isContinuous(node)) {
                export.warnOfNode("A continuous node with intervals is written as a node with those states", node);
            }
        }
        out.line("\tparents = (" + String.join(", ", node.parents()) + ");");
        if (node.table().isPresent()) {
            TableRows.writeNested(node, "\t\t", ", ", out.line("\tprobs ="));
        }
        numerics.translate(node, NeticaWriter::equation)
                .ifPresent(equation -> out.line("\tequation = " + Fields.quoted(equation) + ";"));
        if (!node.description().isEmpty()) {
            out.line("\ttitle = " + Fields.quoted(node.description()) + ";");
        }
        if (placed) {
            out.line("\tvisual V1 {")
                    .line("\t\tcenter = (" + node.x() + ", " + node.y() + ");")
                    .line("\t\t};");
        }
        out.line("\t};").line("");
    }

    private static void states(Node node, Scale scale, TextOutput out) {
        if (node.states().stream().allMatch(Names.NETICA::allows)) {
            out.line("\tstates = (" + String.join(", ", node.states()) + ");");
        } else { // titles may be any text, so no name has to change
            out.line("\tnumstates = " + node.states().size() + ";");
            out.line("\tstatetitles = " + Fields.quotedList(node.states(), ", ") + ";");
        }
        if (scale.kind() != Scale.Kind.NONE) {
            out.line("\tlevels = (" + Decimals.list(scale.numbers(), ", ", "INFINITY") + ");");
        }
    }
}
