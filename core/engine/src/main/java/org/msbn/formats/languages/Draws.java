package org.msbn.formats.languages;

import java.util.Locale;
import java.util.Set;
import org.msbn.definition.formula.syntax.Syntax;

/** Sorts those of our draws that other languages have by what they give. */
final class Draws {
    static final Set<String> ENDLESS_COUNTS = Set.of("POISSON", "GEOMETRIC", "NEGBINOMIAL");

    private static final Set<String> TRUTHS = Set.of("BERNOULLI", "NOISYOR", "NOISYAND");
    private static final Set<String> COUNTS =
            Set.of("BINOMIAL", "POISSON", "GEOMETRIC", "NEGBINOMIAL", "HYPERGEOMETRIC", "RANDBETWEEN");

    private Draws() {}

    /** Returns the function that a part calls, in capitals, or else the empty text. */
    static String functionOf(Syntax part) {
        return part instanceof Syntax.Call call ? call.function().toUpperCase(Locale.ROOT) : "";
    }

    static boolean givesTruth(Syntax draw) {
        return TRUTHS.contains(functionOf(draw));
    }

    static boolean givesCount(Syntax draw) {
        return COUNTS.contains(functionOf(draw));
    }
}
