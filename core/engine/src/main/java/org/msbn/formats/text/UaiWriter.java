package org.msbn.formats.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.formats.Document.Node;
import org.msbn.formats.internal.Export;
import org.msbn.formats.internal.States;
import org.msbn.formats.internal.TableRows;
import org.msbn.formats.internal.Tables;
import org.msbn.formats.internal.TextOutput;
import org.msbn.network.Table;

/** Writes UAI, which keeps only the order of nodes and states. */
public final class UaiWriter {
    /** What other formats call a network without a name. */
    private static final List<String> STAND_INS = List.of("", "unknown", "bndefault");

    private UaiWriter() {}

    public static void write(Export export, TextOutput out) {
        export.fitToForeignFormat(Tables.Forms.FULL_ONLY);
        List<Node> nodes = export.nodes();
        if (!IntStream.range(0, nodes.size()).allMatch(variable -> hasMadeUpNames(nodes.get(variable), variable))) {
            export.warn("UAI has no names. Nodes and states are written by their positions, from 0.");
        } else if (!STAND_INS.contains(export.document().header().name())) {
            export.warn("UAI has no names. That of the network is left out.");
        }
        if (nodes.stream().anyMatch(node -> !node.description().isEmpty() || node.x() != 0 || node.y() != 0)) {
            export.warn("UAI has no descriptions or positions. They are left out.");
        }
        Map<String, Integer> variables = new HashMap<>();
        nodes.forEach(node -> variables.put(node.name(), variables.size()));
        out.line("BAYES").line(Integer.toString(nodes.size()));
        out.indexes(nodes.stream().mapToInt(node -> node.states().size()).toArray(), " ")
                .line("");
        out.line(Integer.toString(nodes.size()));
        for (Node node : nodes) {
            out.text(Integer.toString(node.parents().size() + 1));
            node.parents().forEach(parent -> out.text(" " + variables.get(parent)));
            out.line(" " + variables.get(node.name()));
        }
        for (Node node : nodes) {
            Table table = node.table().orElseThrow();
            out.line("").line(Long.toString((long) (Table.combinations(table.parentSizes()) * table.states())));
            TableRows.forEachCombination(
                    node,
                    out,
                    (parentStates, row) -> out.text(" ").numbers(row, " ").line(""));
        }
    }

    private static boolean hasMadeUpNames(Node node, int variable) {
        List<String> states = node.states();
        return node.name().equals(UaiReader.nodeName(variable))
                && IntStream.range(0, states.size())
                        .allMatch(state -> states.get(state).equals(States.madeUp(state)));
    }
}
