package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.util.List;
import java.util.Optional;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.formula.BoundFormula;
import org.msbn.definition.formula.Formula;
import org.msbn.definition.formula.NodeShape;
import org.msbn.definition.formula.Tabulation;
import org.msbn.network.Observable;
import org.msbn.network.Scale;
import org.msbn.network.Table;

/**
 * All that the table of a node with a formula follows from. Equal recipes give equal tables. Immutable.
 *
 */
record Recipe(Formula formula, NodeShape own, List<NodeShape> parents, boolean continuous, boolean continuousParent) {
    /** A continuous node's formula is tried in each row only up to this many. Inference finds the other faults. */
    private static final int MOST_ROWS_TRIED = 1024;
    /** Where in an interval a parent is tried: off the middle, which is often a formula's one singular point. */
    private static final double TRIED_SHARE = 0.382;

    static Recipe of(Formula formula, Observable own, List<Observable> parents) {
        return new Recipe(
                formula,
                own.isContinuous() ? NodeShape.continuous(own.name()) : shapeOf(own),
                parents.stream().map(Recipe::shapeOf).toList(),
                own.isContinuous(),
                parents.stream().anyMatch(Observable::isContinuous));
    }

    static Recipe of(Formula formula, Node node) {
        return of(
                formula,
                node.observable(),
                node.parents.list.stream().map(Node::observable).toList());
    }

    private static NodeShape shapeOf(Observable node) {
        if (node.states().isEmpty() && !node.isContinuous()) {
            throw new MsbnException(
                    ErrorCode.TABLE_IMPOSSIBLE,
                    "Node " + quote(node.name()) + " has no states. Give it states, intervals or a formula first.");
        }
        return new NodeShape(node.name(), node.states(), node.scale());
    }

    /** Refuses a formula that does not fit its node and parents, with the place in its text. */
    BoundFormula bind() {
        return formula.bind(own, parents);
    }

    /**
     * Returns the table. There is none if the node or a parent is continuous, since inference then goes by the numbers.
     *
     * @throws MsbnException with the place in the text, or the row in which the formula has no result
     */
    Optional<Tabulation> work() {
        BoundFormula bound = bind();
        if (continuousParent) {
            return Optional.empty();
        } else if (continuous) {
            tryEachRow(bound);
            return Optional.empty();
        }
        return Optional.of(bound.tabulate());
    }

    private void tryEachRow(BoundFormula bound) {
        int[] sizes =
                parents.stream().mapToInt(parent -> parent.states().size()).toArray();
        double rows = Table.combinations(sizes);
        for (int row = 0; row < Math.min(rows, MOST_ROWS_TRIED); row++) {
            int[] states = new int[sizes.length];
            double[] numbers = new double[sizes.length];

            for (int i = 0, rest = row; i < sizes.length; rest /= sizes[i++]) {
                Scale scale = parents.get(i).scale();
                int state = rest % sizes[i];
                states[i] = state;
                if (scale.kind() != Scale.Kind.NONE) {
                    numbers[i] = scale.low(state) + TRIED_SHARE * (scale.high(state) - scale.low(state));
                }
            }
            bound.given(states, numbers, numbers);
        }
    }
}
