package org.msbn.definition.formula;

import static java.util.Map.entry;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.msbn.definition.formula.syntax.Syntax;
import org.msbn.definition.formula.term.Arity;
import org.msbn.definition.formula.term.Draw;
import org.msbn.definition.formula.term.Operations;
import org.msbn.internal.Messages;

/** The functions that exist, and how many arguments each takes. */
final class Functions {
    /** Those that {@link Binder} builds from others. */
    private static final Map<String, Arity> FORMS = Map.ofEntries(
            entry("IF", Arity.of(2, 3)),
            entry("IFS", Arity.pairsFrom(2)),
            entry("IFERROR", Arity.of(2)),
            entry("SWITCH", Arity.from(3)),
            entry("CHOOSE", Arity.from(2)),
            entry("DISCRETE", Arity.pairsFrom(2)),
            entry("SUM", Arity.from(1)),
            entry("SUMSQ", Arity.from(1)),
            entry("PRODUCT", Arity.from(1)),
            entry("AVERAGE", Arity.from(1)),
            entry("LEVEL", Arity.of(1)),
            entry("POSITION", Arity.of(1)),
            entry("STATE", Arity.of(1)),
            entry("SELF", Arity.of(0)),
            entry("WEIGHT", Arity.of(1)),
            entry("DENSITY", Arity.of(2)),
            entry("CUMULATIVE", Arity.of(2)),
            entry("TRUNCATE", Arity.of(2, 3)));

    private static final Map<String, Arity> ALL = new TreeMap<>(FORMS);

    static {
        Draw.ALL.forEach((name, draw) -> ALL.put(name, draw.arity()));
        Operations.all().forEach((name, operation) -> ALL.put(name, operation.arity()));
        ALL.keySet().removeIf(name -> !Character.isLetter(name.charAt(0)));
    }

    private Functions() {}

    static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    static boolean takes(String name, int arguments) {
        Arity arity = ALL.get(name);
        return arity != null && arity.allows(arguments);
    }

    /** Returns the name of a call's function in capitals, and nothing for other syntax. */
    static String nameOf(Syntax syntax) {
        return syntax instanceof Syntax.Call call ? call.function().toUpperCase(Locale.ROOT) : "";
    }

    /** Refuses the first call of an unknown function, or with a wrong number of arguments. */
    static void check(Syntax formula, String text) {
        formula.forEach(part -> {
            if (part instanceof Syntax.Call call) {
                String name = nameOf(call);
                Arity arity = ALL.get(name);
                if (arity == null) {
                    String hint = Messages.closest(name, names())
                            .map(close -> " Did you mean " + close + "?")
                            .orElse("");
                    throw call.span()
                            .error(text, "There is no function " + Messages.quote(call.function()) + "." + hint);
                }
                if (!takes(name, call.parts().size())) {
                    throw call.span()
                            .error(
                                    text,
                                    name + " takes " + arity + ", not "
                                            + call.parts().size() + ".");
                }
            }
        });
    }
}
