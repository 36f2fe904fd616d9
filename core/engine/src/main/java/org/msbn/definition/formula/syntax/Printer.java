package org.msbn.definition.formula.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/** Writes a tree in our language, with the fewest brackets, so that reading it gives the same tree. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();

    private Printer() {}

    /** Returns the text of a tree that has only our operators. */
    public static String print(Syntax syntax) {
        Printer printer = new Printer();
        printer.write(syntax, 0, 1);
        return printer.out.toString();
    }

    /** Returns a node's name as a formula has it: in square brackets if it is awkward. */
    public static String name(String name, int lag) {
        boolean plain = !name.isEmpty()
                && Lexer.startsWord(name.charAt(0))
                && name.chars().allMatch(c -> Lexer.continuesWord((char) c))
                && !isTruth(name);
        return (plain ? name : "[" + name.replace("]", "]]") + "]") + (lag == 0 ? "" : "[-" + lag + "]");
    }

    /** Returns a text in quotes. */
    public static String text(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** Returns the fewest digits that give a finite number back, the same on every JDK. */
    public static String number(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
            String text = rounded.scale() < -15 ? rounded.toString() : plainUnlessTiny(rounded);
            if (Double.parseDouble(text) == value) {
                return text;
            }
        }
    }

    private static String plainUnlessTiny(BigDecimal number) {
        return number.scale() <= 0 ? number.toPlainString() : number.toString();
    }

    static boolean isTruth(String word) {
        return word.equalsIgnoreCase("TRUE") || word.equalsIgnoreCase("FALSE");
    }

    private void write(Syntax syntax, int loosest, int depth) {
        if (depth > Parser.DEEPEST) {
            throw new MsbnException(ErrorCode.LIMIT_EXCEEDED, "The formula cannot be written. " + Parser.TOO_DEEP);
        }
        int level = level(syntax);
        out.append(level < loosest ? "(" : "");
        if (syntax instanceof Syntax.Numeral numeral) {
            out.append(number(numeral.value()));
        } else if (syntax instanceof Syntax.Text text) {
            out.append(text(text.value()));
        } else if (syntax instanceof Syntax.Name name) {
            out.append(name(name.name(), name.lag()));
        } else if (syntax instanceof Syntax.Unary unary) {
            boolean follows = unary.operator().equals("%");
            out.append(follows ? "" : unary.operator());
            write(unary.operand(), level, depth + 1);
            out.append(follows ? unary.operator() : "");
        } else if (syntax instanceof Syntax.Chain chain) {
            write(chain.parts().get(0), level + 1, depth + 1);
            for (int i = 0; i < chain.operators().size(); i++) {
                String operator = chain.operators().get(i);
                out.append(operator.equals("^") ? operator : " " + operator + " ");
                write(chain.parts().get(i + 1), level + 1, depth + 1);
            }
        } else if (syntax instanceof Syntax.Call call) {
            writeCall(call, depth);
        }
        out.append(level < loosest ? ")" : "");
    }

    private void writeCall(Syntax.Call call, int depth) {
        out.append(call.function());
        if (call.parts().isEmpty() && isTruth(call.function())) {
            return;
        }
        out.append('(');
        for (int i = 0; i < call.parts().size(); i++) {
            out.append(i == 0 ? "" : ", ");
            write(call.parts().get(i), 0, depth + 1);
        }
        out.append(')');
    }

    private static int level(Syntax syntax) {
        int level = Integer.MAX_VALUE;
        if (syntax instanceof Syntax.Chain chain) {
            level = Grammar.EXCEL.infixLevel(chain.operators().get(0));
        } else if (syntax instanceof Syntax.Unary unary) {
            level = Math.max(Grammar.EXCEL.prefixLevel(unary.operator()), Grammar.EXCEL.postfixLevel(unary.operator()));
        }
        if (level == Grammar.NO_LEVEL) {
            throw new IllegalArgumentException("Our language lacks the operator of " + syntax);
        }
        return level;
    }
}
