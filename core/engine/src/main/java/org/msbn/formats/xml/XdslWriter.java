package org.msbn.formats.xml;

import java.util.List;
import java.util.StringJoiner;
import org.msbn.definition.Definition;
import org.msbn.formats.Document.Node;
import org.msbn.formats.internal.Decimals;
import org.msbn.formats.internal.Escapes;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.Names;
import org.msbn.formats.internal.NumericExport;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.Tables;
import org.msbn.formats.internal.TextOutput;
import org.msbn.formats.languages.GenieWriter;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Scale;
import org.msbn.network.Table;

/** Writes GeNIe's XDSL. A causally independent node stays compact, for which its states are listed in reverse. */
public final class XdslWriter {
    private static final long NODE_WIDTH = 100;
    private static final long NODE_HEIGHT = 40;

    private final Export export;
    private final XmlOutput xml;

    private XdslWriter(Export export, TextOutput out) {
        this.export = export;
        xml = new XmlOutput(out, XmlOutput.UTF8_DECLARATION);
    }

    public static void write(Export export, TextOutput out) {
        export.numerics().allow(XdslWriter::holdsScale);
        export.putParentsFirst();
        export.fitToForeignFormat(Tables.Forms.NOISY_MAX);
        export.rename(Names.LETTER_FIRST, Names.LETTER_FIRST);
        new XdslWriter(export, out).smile();
    }

    /** GeNIe's intervals rise, so they cannot be those of a node whose states are reversed. */
    private static boolean holdsScale(Definition.Node node) {
        Scale scale = node.scale();
        return scale.kind() == Scale.Kind.INTERVALS
                && scale.numbers()[0] <= scale.numbers()[scale.size()]
                && !(node.table().orElse(null) instanceof NoisyMaxTable);
    }

    private void smile() {
        String name = export.networkName(Names.LETTER_FIRST, "unknown");
        xml.open("smile", "version", "1.0", "id", name, "numsamples", "10000");
        xml.open("nodes");
        export.nodes().forEach(this::node);
        xml.close();
        xml.open("extensions");
        xml.open("genie", "version", "1.0", "app", "MSBN for Java", "name", name);
        export.nodes().forEach(this::layout);
        xml.finish();
    }

    private static boolean isReversed(Node node) {
        return node.table().orElse(null) instanceof NoisyMaxTable;
    }

    /** Returns a state's position in the file, and from that its position in the model. */
    private static int mirrored(Node node, int state) {
        return isReversed(node) ? node.states().size() - 1 - state : state;
    }

    private void equation(Node node) {
        xml.open("equation", "id", node.name());
        parents(node);
        String equation =
                export.numerics().translate(node, GenieWriter::equation).orElseThrow();
        Scale scale = export.numerics().scale(node);
        if (scale.kind() == Scale.Kind.NONE) {
            xml.text("definition", equation);
        } else {
            String upper = bounds(scale.upperBound(scale.size() - 1));
            xml.text("definition", equation, "lower", bounds(scale.lowerBound(0)), "upper", upper);
            xml.open("discretization");
            boolean unnamed = export.numerics().hasUnnamedStates(node);
            for (int state = 0; state < scale.size(); state++) {
                String bound = bounds(scale.upperBound(state));
                if (unnamed) {
                    xml.empty("interval", "upper", bound);
                } else {
                    xml.empty("interval", "label", node.states().get(state), "upper", bound);
                }
            }
            xml.close();
        }
        xml.close();
    }

    private static String bounds(double... numbers) {
        return Decimals.list(numbers, " ", "inf");
    }

    private void parents(Node node) {
        if (!node.parents().isEmpty()) {
            xml.text("parents", String.join(" ", node.parents()));
        }
    }

    private void node(Node node) {
        NumericExport numerics = export.numerics();
        if (numerics.isContinuous(node)) {
            equation(node);
            return;
        } else if (numerics.hasFormula(node)) {
            numerics.leaveOutFormula(node); // GeNIe's equations are for continuous nodes alone
        }
        xml.open(isReversed(node) ? "noisymax" : "cpt", "id", node.name());
        for (int state = 0; state < node.states().size(); state++) {
            xml.empty("state", "id", node.states().get(mirrored(node, state)));
        }
        if (numerics.scale(node).kind() != Scale.Kind.NONE) {
            xml.text("intervals", bounds(numerics.scale(node).numbers()));
        }
        parents(node);
        if (node.table().orElseThrow() instanceof NoisyMaxTable table) {
            noisyMax(table, export.parents(node));
            export.warnOfNode(
                    "The states of a noisy-MAX node are written in reverse, since GeNIe has the normal one last", node);
        } else {
            probabilities(node, export.parents(node));
        }
        xml.close();
    }

    private void probabilities(Node node, List<Node> parents) {
        Table table = node.table().orElseThrow();
        int[] parentStates = new int[parents.size()];
        xml.open("probabilities");
        TableRows.forEachParentStates(node, xml.out, inFile -> {
            for (int parent = 0; parent < inFile.length; parent++) {
                parentStates[parent] = mirrored(parents.get(parent), inFile[parent]);
            }
            xml.row(table.distribution(parentStates));
        });
        xml.close();
    }

    private void noisyMax(NoisyMaxTable table, List<Node> parents) {
        StringJoiner strengths = new StringJoiner(" ");
        for (Node parent : parents) {
            for (int state = parent.states().size() - 1; state >= 0; state--) {
                strengths.add(Integer.toString(mirrored(parent, state)));
            }
        }
        xml.text("strengths", strengths.toString());
        double[] neutral = new double[table.states()];
        neutral[neutral.length - 1] = 1;
        xml.open("parameters");
        for (int parent = 0; parent < parents.size(); parent++) {
            for (int state = table.parentSize(parent) - 1; state > 0; state--) {
                xml.row(GenieNoisyMax.reversed(table.row(table.rowOf(parent, state))));
            }
            xml.row(neutral);
        }
        xml.row(GenieNoisyMax.reversed(table.row(0)));
        xml.close();
        xml.text("property", "yes", "id", XdslReader.REVERSED);
    }

    private void layout(Node node) {
        boolean described = !node.description().isEmpty();
        xml.open("node", "id", node.name());
        xml.text("name", described ? Escapes.CODES.encodeForTrimming(node.description()) : node.name());
        xml.empty("interior", "color", XdslOmissions.PLAIN_COLOUR);
        xml.empty("outline", "color", "000080");
        xml.empty("font", "color", "000000", "name", "Arial", "size", "8");
        xml.text(
                "position", node.x() + " " + node.y() + " " + (node.x() + NODE_WIDTH) + " " + (node.y() + NODE_HEIGHT));
        if (!described) {
            xml.text("comment", "");
        }
        xml.close();
    }
}
