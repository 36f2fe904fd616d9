package org.msbn.network.cases;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** States that are named as ranges which follow each other, such as {@code <5}, {@code 5-12} and {@code 12+}. Immutable. */
public final class NamedRanges {
    private static final int LONGEST_NAME = 80;
    private static final String NUMBER = "([-+]?(?:inf(?:inity)?|∞|[\\d.,]*\\d(?:e[-+]?\\d+)?%?))";
    private static final String TO = " *(?:-|–|—|to|\\.\\.|~) *";
    private static final String POINT_DECIMAL = NUMBER.replace(".,", ".");

    private static final Pattern BETWEEN = Pattern.compile(NUMBER + TO + NUMBER);
    private static final Pattern BRACKETED = Pattern.compile(
            "([\\[(\\]]) *" + POINT_DECIMAL + "(?: *[,;] *|" + TO + ")" + POINT_DECIMAL + " *([\\])\\[])");
    private static final Pattern BELOW = Pattern.compile("(?:(<=|≤|up to|at most)|<|under|below|less than) *" + NUMBER);
    private static final Pattern ABOVE = Pattern.compile("(?:(>=|≥|at least)|>|over|above|more than) *" + NUMBER);
    private static final Pattern AND_MORE = Pattern.compile(NUMBER + " *(?:\\+|(?:and|or) (?:over|above|more|up))");
    private static final Pattern AND_LESS = Pattern.compile(NUMBER + " *(?:and|or) (?:under|below|less)");

    /** How a name treats its bound, from the weakest claim on that number to the strongest. */
    private enum Claim {
        EXCLUDED,
        UNSAID,
        INCLUDED;

        static Claim of(boolean included) {
            return included ? INCLUDED : EXCLUDED;
        }
    }

    private record Range(int state, double low, Claim onLow, double high, Claim onHigh) {
        Claim on(double number) {
            if (number == low || number == high) {
                return number == low ? onLow : onHigh;
            }
            return low < number && number < high ? Claim.INCLUDED : Claim.EXCLUDED;
        }
    }

    /** Rising. */
    private final List<Range> ranges;

    private NamedRanges(List<Range> ranges) {
        this.ranges = ranges;
    }

    /**
     * Returns the ranges of some states, in any order, unless they overlap or are none. Single numbers may be among them,
     * and so may words without a digit, such as {@code Unknown}.
     */
    public static Optional<NamedRanges> of(List<String> states) {
        List<Range> ranges = new ArrayList<>();
        for (int state = 0; state < states.size(); state++) {
            String name = Spelling.folded(states.get(state)).replace('−', '-');
            if (name.chars().anyMatch(Character::isDigit)) {
                Range range = name.length() > LONGEST_NAME ? null : parse(state, name);
                if (range == null || !(range.low <= range.high)) {
                    return Optional.empty();
                }
                ranges.add(range);
            }
        }
        ranges.sort(Comparator.comparingDouble(Range::low).thenComparingDouble(Range::high));
        for (int i = 1; i < ranges.size(); i++) {
            if (ranges.get(i).low < ranges.get(i - 1).high) {
                return Optional.empty();
            }
        }
        return ranges.size() > 1 && ranges.stream().anyMatch(range -> range.low < range.high)
                ? Optional.of(new NamedRanges(ranges))
                : Optional.empty();
    }

    private static @Nullable Range parse(int state, String name) {
        double endless = Double.POSITIVE_INFINITY;
        Matcher form = BETWEEN.matcher(name);
        if (form.matches()) {
            // In 10-20% the sign belongs to both numbers.
            String low = form.group(1) + (name.endsWith("%") && !form.group(1).endsWith("%") ? "%" : "");
            return new Range(state, bound(low), Claim.UNSAID, bound(form.group(2)), Claim.UNSAID);
        } else if (form.usePattern(BRACKETED).matches()) {
            Claim onLow = Claim.of(form.group(1).equals("["));
            Claim onHigh = Claim.of(form.group(4).equals("]"));
            return new Range(state, bound(form.group(2)), onLow, bound(form.group(3)), onHigh);
        } else if (form.usePattern(BELOW).matches()) {
            return new Range(state, -endless, Claim.UNSAID, bound(form.group(2)), Claim.of(form.group(1) != null));
        } else if (form.usePattern(ABOVE).matches()) {
            return new Range(state, bound(form.group(2)), Claim.of(form.group(1) != null), endless, Claim.UNSAID);
        } else if (form.usePattern(AND_MORE).matches()) {
            return new Range(state, bound(form.group(1)), Claim.UNSAID, endless, Claim.UNSAID);
        } else if (form.usePattern(AND_LESS).matches()) {
            return new Range(state, -endless, Claim.UNSAID, bound(form.group(1)), Claim.INCLUDED);
        }
        double point = bound(name);
        return Double.isFinite(point) ? new Range(state, point, Claim.INCLUDED, point, Claim.INCLUDED) : null;
    }

    /** Returns NaN for what is no number. */
    private static double bound(String text) {
        if (text.contains("inf") || text.contains("∞")) {
            return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        BigDecimal number = Spelling.number(text);
        return number == null ? Double.NaN : number.doubleValue();
    }

    /**
     * Returns the state that holds a number, or {@link NameIndex#UNKNOWN}. Of two that could, it is the higher, unless
     * brackets or signs say otherwise.
     */
    public int stateOf(double number) {
        int state = NameIndex.UNKNOWN;
        Claim strongest = Claim.UNSAID;
        for (Range range : ranges) {
            Claim claim = range.on(number);
            if (claim.compareTo(strongest) >= 0) {
                state = range.state;
                strongest = claim;
            }
        }
        return state;
    }

    /** Returns all the bounds, rising, each once. */
    public double[] bounds() {
        return ranges.stream()
                .flatMapToDouble(range -> DoubleStream.of(range.low, range.high))
                .sorted()
                .distinct()
                .toArray();
    }
}
