package org.msbn.definition.formula.syntax;

import java.util.ArrayList;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.definition.formula.syntax.Grammar.Feature;
import org.msbn.definition.formula.syntax.Lexer.Kind;
import org.msbn.definition.formula.syntax.Lexer.Token;

/** Reads one formula by precedence climbing. No tree that it gives is deeper than {@link #DEEPEST}. */
final class Parser {
    /** Room for Excel's 64 levels of functions, each with an operator. No setting, since it guards the host's stack. */
    static final int DEEPEST = 200;

    static final String TOO_DEEP = "It is nested more than " + DEEPEST + " levels deep.";

    private final Grammar grammar;
    private final String text;
    private final Lexer lexer;
    private Token token;
    private Span previous = Span.NONE;
    private int nesting;

    /** A tree with its depth, which can pass the parser's own nesting, as in {@code 1%%%}. */
    private record Tree(Syntax syntax, int depth) {}

    Parser(Grammar grammar, String text) {
        Limit.FORMULA_LENGTH.check(text.length(), () -> "The formula");
        this.grammar = grammar;
        this.text = text;
        this.lexer = new Lexer(grammar, text);
        this.token = lexer.next();
    }

    Syntax formula() {
        if (grammar.has(Feature.EXCEL_WORDS)) {
            accept("=");
        }
        Tree tree = expression();
        if (token.kind() != Kind.END) {
            throw token.is(")") ? token.span().error(text, "This bracket was never opened.") : expected("An operator");
        }
        return tree.syntax();
    }

    private Tree expression() {
        Span start = token.span();
        Tree condition = operation(0);
        if (!grammar.has(Feature.TERNARY) || !accept("?")) {
            return condition;
        }
        checkDepth(++nesting);
        Tree then = expression();
        expect(":", "A colon");
        List<Tree> parts = List.of(condition, then, expression());
        nesting--;
        return over(parts, new Syntax.Call("if", syntaxOf(parts), start.to(previous)));
    }

    /** Reads operands joined by operators of that level and tighter ones. */
    private Tree operation(int loosest) {
        checkDepth(++nesting);
        Span start = token.span();
        Tree left = operand(loosest);
        while (true) {
            if (grammar.postfixLevel(token.symbol()) >= loosest) {
                String operator = take().value();
                left = over(List.of(left), new Syntax.Unary(operator, left.syntax(), start.to(previous)));
            } else if (grammar.infixLevel(token.symbol()) >= loosest) {
                left = chain(left, start);
            } else {
                nesting--;
                return left;
            }
        }
    }

    private Tree chain(Tree first, Span start) {
        int level = grammar.infixLevel(token.symbol());
        List<Tree> parts = new ArrayList<>(List.of(first));
        List<String> operators = new ArrayList<>();
        while (grammar.infixLevel(token.symbol()) == level) {
            String operator = take().value();
            operators.add(operator);
            parts.add(operation(grammar.groupsFromRight(operator) ? level : level + 1));
        }
        return over(parts, new Syntax.Chain(syntaxOf(parts), operators, start.to(previous)));
    }

    private Tree operand(int loosest) {
        int level = grammar.prefixLevel(token.symbol());
        if (level != Grammar.NO_LEVEL) {
            Token sign = take();
            Tree operand = operation(Math.max(level, loosest));
            return over(
                    List.of(operand),
                    new Syntax.Unary(sign.value(), operand.syntax(), sign.span().to(previous)));
        }
        if (accept("(")) {
            Tree inner = expression();
            expect(")", "An operator or a closing bracket");
            return inner;
        }
        return switch (token.kind()) {
            case NUMBER -> new Tree(numeral(take()), 1);
            case TEXT -> new Tree(new Syntax.Text(take().value(), previous), 1);
            case WORD, BRACKETED -> nameOrCall(take());
            case SYMBOL, END -> throw expected("A value");
        };
    }

    private Syntax numeral(Token number) {
        double value = Double.parseDouble(number.value());
        if (Double.isInfinite(value)) {
            throw number.span().error(text, "The number is too large.");
        }
        return new Syntax.Numeral(value, number.span());
    }

    private Tree nameOrCall(Token name) {
        boolean plain = name.kind() == Kind.WORD && name.lag() == 0;
        List<Tree> arguments = new ArrayList<>();
        if (plain && accept("(")) {
            if (!token.is(")")) {
                do {
                    arguments.add(expression());
                } while (accept(","));
            }
            expect(")", "A comma or a closing bracket");
        } else if (!plain || !grammar.has(Feature.EXCEL_WORDS) || !Printer.isTruth(name.value())) {
            return new Tree(new Syntax.Name(name.value(), name.lag(), name.span()), 1);
        }
        return over(
                arguments,
                new Syntax.Call(name.value(), syntaxOf(arguments), name.span().to(previous)));
    }

    private Tree over(List<Tree> parts, Syntax syntax) {
        int depth = 1 + parts.stream().mapToInt(Tree::depth).max().orElse(0);
        checkDepth(depth);
        return new Tree(syntax, depth);
    }

    private static List<Syntax> syntaxOf(List<Tree> trees) {
        return trees.stream().map(Tree::syntax).toList();
    }

    private void checkDepth(int depth) {
        if (depth > DEEPEST) {
            throw token.span().error(ErrorCode.LIMIT_EXCEEDED, text, TOO_DEEP);
        }
    }

    private Token take() {
        Token taken = token;
        previous = taken.span();
        token = lexer.next();
        return taken;
    }

    private boolean accept(String symbol) {
        boolean found = token.is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    private void expect(String symbol, String what) {
        if (!accept(symbol)) {
            throw expected(what);
        }
    }

    private MsbnException expected(String what) {
        return token.span().error(text, what + " is expected." + (grammar.has(Feature.EXCEL_WORDS) ? hint() : ""));
    }

    /** Meets the habits of other languages and locales. */
    private String hint() {
        if (token.kind() == Kind.WORD && previous.end() > 0 && Lexer.startsWord(text.charAt(previous.start()))) {
            return " A name with spaces stands in square brackets, as in [Oil level].";
        }
        return switch (token.symbol()) {
            case ";", "," -> " Commas divide arguments and the point is decimal, in every locale.";
            case "'", "\u201C", "\u201D" -> " A text stands in straight double quotes.";
            case "=", "!" -> " Compare with = and <>.";
            case "&", "|" -> " Join conditions with AND(a, b) and OR(a, b).";
            case "?" -> " Choose with IF(condition, a, b).";
            default -> "";
        };
    }
}
