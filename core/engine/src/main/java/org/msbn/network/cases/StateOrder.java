package org.msbn.network.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders the states found in a column as a person would, whatever the order of the cases. */
final class StateOrder {
    /** A number that may be signed or bounded, and so also the start of a range: {@code -5}, {@code <18}, {@code (0}. */
    private static final Pattern LEADING_NUMBER =
            Pattern.compile("([<>≤≥]?)[=(\\[ $€£]*+(-?\\d{1,30}(?:\\.\\d{1,30})?)");

    private static final Pattern THOUSANDS = Pattern.compile("(?<=\\d)[,\\h](?=\\d{3}(?!\\d))");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,20}");
    private static final List<String> SCALE =
            List.of("none", "very low", "low", "medium", "normal", "moderate", "high", "very high");

    private StateOrder() {}

    /** Puts numbers and ranges first, by size; then text, with any numbers in it by size too. */
    static List<String> sorted(List<String> states) {
        List<String> sorted = new ArrayList<>(states);
        if (states.stream().map(Spelling::folded).allMatch(SCALE::contains)) {
            sorted.sort(Comparator.comparingInt((String state) -> SCALE.indexOf(Spelling.folded(state)))
                    .thenComparing(Comparator.naturalOrder()));
        } else {
            sorted.sort(Comparator.comparingDouble(StateOrder::size)
                    .thenComparing(StateOrder::padded)
                    .thenComparing(Comparator.naturalOrder()));
        }
        return sorted;
    }

    private static double size(String state) {
        BigDecimal number = Spelling.number(state);
        if (number != null) {
            return number.doubleValue();
        }
        boolean isInterval = state.startsWith("(") || state.startsWith("[");
        Matcher leading = LEADING_NUMBER.matcher(
                isInterval ? state : THOUSANDS.matcher(state).replaceAll(""));
        if (!leading.lookingAt()) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = Double.parseDouble(leading.group(2));
        return switch (leading.group(1)) {
            case "<", "≤" -> Math.nextDown(bound);
            case ">", "≥" -> Math.nextUp(bound);
            default -> bound;
        };
    }

    private static String padded(String state) {
        return DIGITS.matcher(Spelling.folded(state))
                .replaceAll(digits -> "0".repeat(20 - digits.group().length()) + digits.group());
    }
}
