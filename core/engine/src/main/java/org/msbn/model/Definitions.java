package org.msbn.model;

import java.util.Collection;
import java.util.Iterator;
import org.msbn.MsbnException;
import org.msbn.definition.Definition;
import org.msbn.definition.formula.Formula;

/** Turns a model's kinds, scales and formulas into a {@link Definition}, and back. */
final class Definitions {
    private Definitions() {}

    static Definition of(Model model) {
        model.formulas.settle();
        Definition.Builder definition = Definition.builder();
        for (Node node : model.nodes.items) {
            Definition.Node stated = Definition.Node.chance(node.name, node.states.names())
                    .withKind(node.kind)
                    .withScale(node.scale)
                    .withParents(node.parents.names());
            stated = node.formula == null ? stated : stated.withFormula(node.formula.text());
            definition.add(node.dist == null ? stated : stated.withTable(node.dist.table()));
        }
        return definition.build();
    }

    /**
     * Gives nodes that are not yet in their model what the definition says of them, in its order, and the tables that
     * their formulas make where it stores none.
     */
    static void fill(Collection<Node> nodes, Definition definition) {
        Iterator<Definition.Node> stated = definition.nodes().iterator();
        for (Node node : nodes) {
            Definition.Node source = stated.next();
            node.kind = source.kind();
            node.scale = source.scale();
            node.formula = source.formula().map(Formula::parse).orElse(null);
            node.tableWins = node.dist != null;
        }
        for (Node node : nodes) {
            if (node.formula != null && node.dist == null && node.kind == Definition.Kind.CHANCE) {
                tabulate(node, node.formula);
            }
        }
    }

    /** A faulty formula leaves its node without a table, so that the file opens and the formula can be mended. */
    private static void tabulate(Node node, Formula formula) {
        try {
            Recipe.of(formula, node).work().ifPresent(result -> {
                node.dist = new Dist(node, result.table());
                node.formulaWarnings = result.warnings();
            });
        } catch (MsbnException fault) {
            if (FormulaTables.isInterruption(fault)) {
                throw fault;
            }
        }
    }
}
