package org.msbn.formats.languages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.msbn.definition.formula.syntax.Span;
import org.msbn.definition.formula.syntax.Syntax;

/** Says some of our functions in simpler ones of ours, which every language has. */
final class Rewrites {
    private Rewrites() {}

    /** Returns the conditions and results of a choice by turns, and last the result if none holds. */
    static Optional<List<Syntax>> cases(Syntax part) {
        List<Syntax> parts = part.parts();
        List<Syntax> cases = new ArrayList<>();
        switch (Draws.functionOf(part)) {
            case "IF" -> {
                cases.addAll(parts);
                if (parts.size() == 2) {
                    cases.add(Syntax.call("FALSE"));
                }
            }
            case "IFS" -> cases.addAll(parts);
            case "CHOOSE" -> {
                for (int i = 1; i < parts.size(); i++) {
                    cases.addAll(List.of(Syntax.infix("<", parts.get(0), Syntax.number(i + 1)), parts.get(i)));
                }
            }
            case "SWITCH" -> {
                for (int i = 1; i + 1 < parts.size(); i += 2) {
                    cases.addAll(List.of(Syntax.infix("=", parts.get(0), parts.get(i)), parts.get(i + 1)));
                }
                if (parts.size() % 2 == 0) {
                    cases.add(parts.get(parts.size() - 1));
                }
            }
            default -> {
                return Optional.empty();
            }
        }
        if (cases.size() % 2 == 0) { // where no case holds our formula has no result, so the last may stand in
            cases.remove(cases.size() - 2);
        }
        return Optional.of(cases);
    }

    /** Returns a sum, product or mean of a list as plain arithmetic, and any other part as it is. */
    static Syntax arithmetic(Syntax part) {
        List<Syntax> parts = part.parts();
        return switch (Draws.functionOf(part)) {
            case "SUM" -> joined("+", parts);
            case "PRODUCT" -> joined("*", parts);
            case "AVERAGE" -> Syntax.infix("/", joined("+", parts), Syntax.number(parts.size()));
            case "WMEAN" -> weightedMean(parts);
            default -> part;
        };
    }

    private static Syntax weightedMean(List<Syntax> parts) {
        List<Syntax> weights = new ArrayList<>();
        List<Syntax> products = new ArrayList<>();
        for (int i = 0; i + 1 < parts.size(); i += 2) {
            weights.add(parts.get(i));
            products.add(Syntax.infix("*", parts.get(i), parts.get(i + 1)));
        }
        return Syntax.infix("/", joined("+", products), joined("+", weights));
    }

    static Syntax joined(String operator, List<Syntax> parts) {
        return parts.size() == 1
                ? parts.get(0)
                : new Syntax.Chain(
                        parts, parts.stream().skip(1).map(part -> operator).toList(), Span.NONE);
    }

    /** Returns {@code NORMAL(a + m, s)} for {@code a + NORMAL(m, s)}, and any other part as it is. */
    static Syntax noiseOutermost(Syntax part) {
        if (!(part instanceof Syntax.Chain sum) || !List.of("+", "-").containsAll(sum.operators())) {
            return part;
        }
        List<Syntax> terms = new ArrayList<>(sum.parts());
        for (int i = 0; i < terms.size(); i++) {
            Syntax term = terms.get(i);
            if (Draws.functionOf(term).equals("NORMAL")) {
                terms.set(i, term.parts().get(0));
                return Syntax.call(
                        "NORMAL",
                        new Syntax.Chain(terms, sum.operators(), Span.NONE),
                        term.parts().get(1));
            }
        }
        return part;
    }

    /** Returns the probability that {@code BERNOULLI} or {@code NOISYOR} is true. */
    static Optional<Syntax> probabilityOfTruth(Syntax part) {
        List<Syntax> parts = part.parts();
        if (Draws.functionOf(part).equals("BERNOULLI")) {
            return Optional.of(parts.get(0));
        } else if (!Draws.functionOf(part).equals("NOISYOR")) {
            return Optional.empty();
        }
        List<Syntax> failures = new ArrayList<>(List.of(complement(parts.get(0))));
        for (int i = 1; i + 1 < parts.size(); i += 2) {
            failures.add(Syntax.call("IF", parts.get(i), complement(parts.get(i + 1)), Syntax.number(1)));
        }
        return Optional.of(complement(joined("*", failures)));
    }

    static Syntax complement(Syntax probability) {
        return Syntax.infix("-", Syntax.number(1), probability);
    }
}
