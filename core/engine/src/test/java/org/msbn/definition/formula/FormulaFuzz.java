package org.msbn.definition.formula;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.definition.formula.syntax.Printer;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.internal.Run;
import org.msbn.network.Table;

/** Jazzer's target. Any text must give an error with its place, or a formula that prints, renames and evaluates. */
public final class FormulaFuzz {
    private static final long NANOS_TO_EVALUATE = 30_000_000;
    private static final List<NodeShape> PARENTS = List.of(
            Shapes.intervals("A", -1, 2),
            Shapes.intervals("B", 0, 0, Shapes.INF),
            Shapes.valued("C", 3),
            Shapes.labels("D", "Yes", "No"),
            Shapes.labels("E", "x"));
    private static final List<NodeShape> NODES =
            List.of(Shapes.intervals("Y", -Shapes.INF, 0, 1, Shapes.INF), Shapes.labels("Y", "No", "Yes", "x"));

    private FormulaFuzz() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        check(new String(bytes, UTF_8));
    }

    /** Returns how many tables the text gave. */
    static int check(String text) {
        Formula formula;
        try {
            formula = Formula.parse(text);
        } catch (MsbnException refusal) {
            require(
                    refusal.code() == ErrorCode.LIMIT_EXCEEDED
                            || refusal.getMessage().startsWith("At character "),
                    text);
            return 0;
        }
        require(shape(Formula.of(formula.syntax()).syntax()).equals(shape(formula.syntax())), text);
        Formula renamed = formula.withNodesRenamed(name -> name + " ]");
        require(
                shape(renamed.withNodesRenamed(name -> name.substring(0, name.length() - 2))
                                .syntax())
                        .equals(shape(formula.syntax())),
                text);
        require(
                formula.withStatesRenamed(Optional.of("E"), List.of("x"), List.of("\""))
                        .names()
                        .equals(formula.names()),
                text);
        return (int) NODES.stream().filter(node -> tabulates(formula, node)).count();
    }

    private static boolean tabulates(Formula formula, NodeShape node) {
        Table table;
        try {
            table = Run.supervise(
                    Progress.NONE,
                    NANOS_TO_EVALUATE,
                    Run.NO_LIMIT,
                    () -> formula.bind(node, PARENTS).tabulate().table());
        } catch (MsbnException refusal) {
            return false;
        }
        for (int row = 0; row < table.rowCount(); row++) {
            double[] cells = table.row(row);
            require(
                    Arrays.stream(cells).allMatch(cell -> cell >= 0)
                            && Math.abs(Arrays.stream(cells).sum() - 1) < 1e-9,
                    formula.text());
        }
        return true;
    }

    /** Returns the tree with every bracket, and without its places. */
    private static String shape(Syntax syntax) {
        String head = syntax instanceof Syntax.Chain chain
                ? chain.operators().toString()
                : syntax instanceof Syntax.Unary unary
                        ? unary.operator()
                        : syntax instanceof Syntax.Call call
                                ? call.function()
                                : syntax instanceof Syntax.Numeral numeral
                                        ? Double.toString(numeral.value())
                                        : Printer.print(syntax);
        return syntax.parts().stream().map(FormulaFuzz::shape).collect(Collectors.joining(",", head + "(", ")"));
    }

    private static void require(boolean holds, String text) {
        if (!holds) {
            throw new AssertionError("A rule is broken by the formula " + text);
        }
    }
}
