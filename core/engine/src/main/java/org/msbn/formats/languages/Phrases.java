package org.msbn.formats.languages;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.msbn.Limit;
import org.msbn.definition.formula.syntax.Grammar;
import org.msbn.definition.formula.syntax.Span;
import org.msbn.definition.formula.syntax.Syntax;

/**
 * How the functions and operators of one language are said in another. The case of a function's name never counts.
 *
 * <p>A book lists phrases such as {@code clip(lo, hi, x) => MEDIAN(lo, x, hi)}, divided by semicolons, with the other
 * program's on the left and ours on the right. {@code =>} is for reading, {@code <=} for writing, and {@code <=>} for
 * both. A last parameter named {@code rest} takes all further arguments.
 */
final class Phrases {
    private static final String REST = "rest";

    /** A function's parameters, and what stands for it. */
    record Phrase(List<String> parameters, Syntax template) {
        boolean takes(int count) {
            return parameters.contains(REST) ? count >= parameters.size() : count == parameters.size();
        }

        /** Tells whether an argument is used twice, so that a draw in it would be drawn twice. */
        boolean repeats(int argument) {
            String parameter = parameters.get(Math.min(argument, parameters.size() - 1));
            List<Syntax> uses = new ArrayList<>();
            template.forEach(part -> {
                if (part instanceof Syntax.Name name && name.name().equals(parameter)) {
                    uses.add(part);
                }
            });
            return uses.size() > 1;
        }

        Syntax with(List<Syntax> arguments) {
            Syntax said = filled(template, arguments).get(0);
            checkSize(said);
            return said;
        }

        private List<Syntax> filled(Syntax part, List<Syntax> arguments) {
            if (part instanceof Syntax.Name name && parameters.contains(name.name())) {
                int first = parameters.indexOf(name.name());
                return arguments.subList(first, name.name().equals(REST) ? arguments.size() : first + 1);
            }
            List<Syntax> parts = part.parts().stream()
                    .flatMap(inner -> filled(inner, arguments).stream())
                    .toList();
            if (part instanceof Syntax.Call call) {
                return List.of(Syntax.call(call.function(), parts));
            } else if (part instanceof Syntax.Chain chain) {
                return List.of(new Syntax.Chain(parts, chain.operators(), Span.NONE));
            }
            return List.of(part instanceof Syntax.Unary unary ? Syntax.unary(unary.operator(), parts.get(0)) : part);
        }
    }

    private final Map<String, List<Phrase>> phrases = new HashMap<>();

    private Phrases() {}

    static Phrases forReading(Grammar theirs, String book) {
        Phrases reading = new Phrases();
        for (String[] sides : sides(book, " <?=> ")) {
            reading.add(theirs.parse(sides[0]), Grammar.EXCEL.parse(sides[1]));
        }
        return reading;
    }

    static Phrases forWriting(Grammar theirs, String book) {
        Phrases writing = new Phrases();
        for (String[] sides : sides(book, " <=>? ")) {
            writing.add(Grammar.EXCEL.parse(sides[1]), theirs.parse(sides[0]));
        }
        return writing;
    }

    private static List<String[]> sides(String book, String arrow) {
        List<String[]> sides = new ArrayList<>();
        for (String phrase : book.split("[;\n]", -1)) {
            String[] both = phrase.split(arrow, -1);
            if (both.length == 2) {
                sides.add(both);
            }
        }
        return sides;
    }

    private void add(Syntax pattern, Syntax template) {
        String head;
        if (pattern instanceof Syntax.Call call) {
            head = call.function();
        } else {
            head = pattern instanceof Syntax.Unary unary
                    ? unary.operator()
                    : ((Syntax.Chain) pattern).operators().get(0);
        }
        List<String> parameters = pattern.parts().stream()
                .map(part -> ((Syntax.Name) part).name())
                .toList();
        phrases.computeIfAbsent(key(head), first -> new ArrayList<>()).add(new Phrase(parameters, template));
    }

    private static String key(String head) {
        return head.toUpperCase(Locale.ROOT);
    }

    boolean knows(String function) {
        return phrases.containsKey(key(function));
    }

    Optional<Phrase> find(String function, int arguments) {
        return phrases.getOrDefault(key(function), List.of()).stream()
                .filter(phrase -> phrase.takes(arguments))
                .findFirst();
    }

    /** Nested phrases that repeat an argument double a tree at each level, so it is counted before anything walks it. */
    static void checkSize(Syntax syntax) {
        Deque<Syntax> waiting = new ArrayDeque<>(List.of(syntax));
        for (long parts = 1; !waiting.isEmpty(); parts++) {
            Limit.FORMULA_LENGTH.check((double) parts, () -> "The translated formula");
            waiting.addAll(waiting.pop().parts());
        }
    }
}
