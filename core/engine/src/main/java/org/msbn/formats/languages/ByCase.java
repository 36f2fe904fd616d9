package org.msbn.formats.languages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.formula.Formula;
import org.msbn.definition.formula.NodeShape;
import org.msbn.definition.formula.syntax.Printer;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.internal.Messages;

/** Makes one formula of the results that a file lists for the combinations of some parents' states. */
public final class ByCase {
    private ByCase() {}

    /** Takes a number for each combination of all the parents' states. */
    public static Formula ofNumbers(Family family, double[] numbers) {
        if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
            throw new MsbnException(ErrorCode.INVALID_ARGUMENT, "A result is no number.");
        }
        return of(
                family.parents(),
                Arrays.stream(numbers).mapToObj(Syntax::number).toList());
    }

    /** Takes a result for each combination of the selectors' states, the last varying fastest. */
    static Formula of(List<NodeShape> selectors, List<Syntax> cases) {
        double needed = 1;
        for (NodeShape selector : selectors) {
            needed *= selector.states().size();
        }
        if (cases.size() != needed || cases.isEmpty()) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "It has " + Messages.counted(cases.size(), "expression") + " for " + (long) needed
                            + " combinations of parent states.");
        }
        // A node of one state selects nothing, and so the depth is at most the logarithm of the count.
        return Formula.of(selected(
                selectors.stream().filter(node -> node.states().size() > 1).toList(), cases));
    }

    private static Syntax selected(List<NodeShape> selectors, List<Syntax> cases) {
        if (selectors.isEmpty()) {
            return cases.get(0);
        }
        NodeShape first = selectors.get(0);
        int share = cases.size() / first.states().size();
        List<Syntax> arguments = new ArrayList<>(List.of(Syntax.name(first.name())));
        List<String> texts = new ArrayList<>();
        for (int state = 0; state < first.states().size(); state++) {
            Syntax branch =
                    selected(selectors.subList(1, selectors.size()), cases.subList(state * share, (state + 1) * share));
            arguments.addAll(List.of(FormulaReader.stateName(first, state), branch));
            texts.add(Printer.print(branch));
        }
        return texts.stream().distinct().count() == 1 ? arguments.get(2) : Syntax.call("SWITCH", arguments);
    }
}
