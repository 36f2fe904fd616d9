package org.msbn.formats.languages;

import java.util.List;
import java.util.stream.Collectors;
import org.msbn.definition.formula.syntax.Printer;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.formats.internal.Escapes;

/** Prints a tree of another program's language. It relies on no precedence but that of products over sums over comparisons. */
final class ForeignText {
    private static final List<List<String>> LEVELS =
            List.of(List.of("=", "==", "<>", "!=", "<", "<=", ">", ">="), List.of("+", "-"), List.of("*", "/"));

    private ForeignText() {}

    static String of(Syntax part) {
        if (part instanceof Syntax.Numeral numeral) {
            return Printer.number(numeral.value());
        } else if (part instanceof Syntax.Text text) {
            return '"' + Escapes.C_LIKE.encode(text.value()) + '"';
        } else if (part instanceof Syntax.Name name) {
            return name.name();
        } else if (part instanceof Syntax.Unary unary) {
            return unary.operator() + operand(unary.operand(), LEVELS.size());
        } else if (part instanceof Syntax.Chain chain) {
            int level = level(chain);
            StringBuilder text = new StringBuilder(operand(chain.parts().get(0), level));
            for (int i = 1; i < chain.parts().size(); i++) {
                text.append(' ').append(chain.operators().get(i - 1)).append(' ');
                text.append(operand(chain.parts().get(i), level));
            }
            return text.toString();
        }
        return part.parts().stream()
                .map(ForeignText::of)
                .collect(Collectors.joining(", ", ((Syntax.Call) part).function() + "(", ")"));
    }

    private static int level(Syntax.Chain chain) {
        int level = 0;
        while (level < LEVELS.size()
                && !LEVELS.get(level).contains(chain.operators().get(0))) {
            level++;
        }
        return level;
    }

    private static String operand(Syntax part, int outerLevel) {
        boolean brackets = part instanceof Syntax.Chain chain
                ? level(chain) <= outerLevel
                : part instanceof Syntax.Unary sign && !sign.operator().equals("#");
        return brackets ? "(" + of(part) + ")" : of(part);
    }
}
