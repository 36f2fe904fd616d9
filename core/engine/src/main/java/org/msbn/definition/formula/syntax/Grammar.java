package org.msbn.definition.formula.syntax;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What tells one language of formulas from another: its operators, their precedence, and a few features. Immutable. */
public final class Grammar {
    /** Our own language, which is Excel's. */
    public static final Grammar EXCEL = builder()
            .with(Feature.EXCEL_WORDS)
            .infix("=", "<>", "<", "<=", ">", ">=")
            .infix("&")
            .infix("+", "-")
            .infix("*", "/")
            .infix("^")
            .postfix("%")
            .prefix("-", "+")
            .build();

    /** The level of a symbol that is no such operator. */
    static final int NO_LEVEL = -1;

    /** A rule that only some languages have. */
    public enum Feature {
        /** A leading {@code =}, {@code [Oil level]}, {@code Wear[-1]}, and {@code TRUE} and {@code FALSE} as calls. */
        EXCEL_WORDS,
        /** {@code c ? a : b}, which binds loosest. */
        TERNARY,
        /** Comments as in C, to the end of a line or between stars. */
        C_COMMENTS,
        /** A backslash in a text quotes the next character. Otherwise a quote in a text is doubled. */
        BACKSLASH_ESCAPES,
        /** {@code High--Node}, without spaces, is one name. */
        DASHED_NAMES
    }

    private final Map<String, Integer> infix;
    private final Map<String, Integer> prefix;
    private final Map<String, Integer> postfix;
    private final Set<String> fromRight;
    private final Set<Feature> features;

    private Grammar(Builder builder) {
        infix = Map.copyOf(builder.infix);
        prefix = Map.copyOf(builder.prefix);
        postfix = Map.copyOf(builder.postfix);
        fromRight = Set.copyOf(builder.fromRight);
        features = Set.copyOf(builder.features);
    }

    /** Starts a grammar. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Reads a formula of this language.
     *
     * @throws org.msbn.MsbnException with the place of a slip, or if the text is too long or too deeply nested
     */
    public Syntax parse(String text) {
        return new Parser(this, text).formula();
    }

    boolean has(Feature feature) {
        return features.contains(feature);
    }

    boolean isOperator(String symbol) {
        return infix.containsKey(symbol) || prefix.containsKey(symbol) || postfix.containsKey(symbol);
    }

    int infixLevel(String symbol) {
        return infix.getOrDefault(symbol, NO_LEVEL);
    }

    int prefixLevel(String symbol) {
        return prefix.getOrDefault(symbol, NO_LEVEL);
    }

    int postfixLevel(String symbol) {
        return postfix.getOrDefault(symbol, NO_LEVEL);
    }

    boolean groupsFromRight(String symbol) {
        return fromRight.contains(symbol);
    }

    /** Takes the levels of precedence, the loosest first. An operator is one or two signs, and never a word. */
    public static final class Builder {
        private final Map<String, Integer> infix = new HashMap<>();
        private final Map<String, Integer> prefix = new HashMap<>();
        private final Map<String, Integer> postfix = new HashMap<>();
        private final Set<String> fromRight = new HashSet<>();
        private final Set<Feature> features = EnumSet.noneOf(Feature.class);
        private int levels;

        private Builder() {}

        /** Adds features. */
        public Builder with(Feature... more) {
            features.addAll(List.of(more));
            return this;
        }

        /** Adds a level of operators that group from the left. */
        public Builder infix(String... symbols) {
            return level(infix, symbols);
        }

        /** Adds a level of operators that group from the right. */
        public Builder infixFromRight(String... symbols) {
            fromRight.addAll(List.of(symbols));
            return level(infix, symbols);
        }

        /** Adds a level of operators that stand before their operand. */
        public Builder prefix(String... symbols) {
            return level(prefix, symbols);
        }

        /** Adds a level of operators that stand after their operand. */
        public Builder postfix(String... symbols) {
            return level(postfix, symbols);
        }

        private Builder level(Map<String, Integer> operators, String[] symbols) {
            for (String symbol : symbols) {
                operators.put(symbol, levels);
            }
            levels++;
            return this;
        }

        /** Returns the grammar. */
        public Grammar build() {
            return new Grammar(this);
        }
    }
}
