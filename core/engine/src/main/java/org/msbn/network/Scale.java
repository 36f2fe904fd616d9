package org.msbn.network;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/** The numbers that a node's states stand for: none, an interval each, or a value each. Immutable. */
public final class Scale {
    /** The scale of states that are only names. */
    public static final Scale NONE = new Scale(Kind.NONE, new double[0]);

    /** What {@link #stateOf} gives for a number that no state holds. */
    public static final int OUTSIDE = -1;

    /** How far, in proportion, arithmetic may miss a state's value: 0.1 + 0.2 picks 0.3. */
    private static final double ROUNDING = 1e-13;

    /** What a state stands for. */
    public enum Kind {
        /** Only its name. */
        NONE,
        /** The numbers between two bounds. */
        INTERVALS,
        /** One number. */
        VALUES
    }

    private final Kind kind;
    private final double[] numbers;

    private Scale(Kind kind, double[] numbers) {
        this.kind = kind;
        // Adding 0 turns -0.0 into 0.0, which it must equal.
        this.numbers = Arrays.stream(numbers).map(number -> number + 0.0).toArray();
    }

    /**
     * Returns the scale of n intervals between n + 1 bounds, which all rise or all fall. The ends may be infinite. Two
     * equal bounds make a state of a single point.
     *
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT}
     */
    public static Scale intervals(double... bounds) {
        if (bounds.length < 2) {
            throw invalid("Intervals need at least two bounds.");
        }
        boolean falling = bounds[0] > bounds[bounds.length - 1];
        for (int i = 0; i < bounds.length; i++) {
            if (Double.isNaN(bounds[i])) {
                throw invalid("Bound " + (i + 1) + " of the intervals is not a number.");
            }
            if (i > 0 && (falling ? bounds[i] > bounds[i - 1] : bounds[i] < bounds[i - 1])) {
                throw invalid("The bounds of intervals must be in order, but " + text(bounds[i]) + " follows "
                        + text(bounds[i - 1]) + ".");
            }
            if (i > 0
                    && bounds[i] == bounds[i - 1]
                    && (Double.isInfinite(bounds[i]) || (i > 1 && bounds[i] == bounds[i - 2]))) {
                throw invalid("The bound " + text(bounds[i]) + " is given too often.");
            }
        }
        return new Scale(Kind.INTERVALS, bounds);
    }

    /**
     * Returns the scale of one finite number for each state, in any order.
     *
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT}
     */
    public static Scale values(double... values) {
        if (values.length == 0) {
            throw invalid("At least one value is needed.");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw invalid("Value " + (i + 1) + " is not a finite number.");
            }
        }
        return new Scale(Kind.VALUES, values);
    }

    private static MsbnException invalid(String message) {
        return new MsbnException(ErrorCode.INVALID_ARGUMENT, message);
    }

    /** Returns what the states stand for. */
    public Kind kind() {
        return kind;
    }

    /** Returns the number of states, or 0 for {@link #NONE}. */
    public int size() {
        return kind == Kind.INTERVALS ? numbers.length - 1 : numbers.length;
    }

    /** Returns the bounds or the values, as they were given. */
    public double[] numbers() {
        return numbers.clone();
    }

    /**
     * Returns the state that holds a number, or {@link #OUTSIDE}. A border belongs to the interval of higher numbers,
     * unless a state is that very point, and the top bound is inside. Of states with equal values the first is taken.
     */
    public int stateOf(double number) {
        return kind == Kind.INTERVALS ? intervalOf(number) : nearestValue(number);
    }

    private int intervalOf(double number) {
        if (!(number >= rising(0) && number <= rising(size()))) {
            return OUTSIDE;
        }
        int first = 0;
        int last = size() - 1;
        while (first < last) {
            int middle = (first + last + 1) >>> 1;
            if (rising(middle) <= number) {
                first = middle;
            } else {
                last = middle - 1;
            }
        }
        int rank = first > 0 && rising(first - 1) == number ? first - 1 : first;
        return isFalling() ? size() - 1 - rank : rank;
    }

    private int nearestValue(double number) {
        int nearest = OUTSIDE;
        double least = Double.POSITIVE_INFINITY;
        for (int state = 0; state < numbers.length; state++) {
            double distance = Math.abs(numbers[state] - number);
            if (distance < least && distance <= ROUNDING * Math.abs(numbers[state])) {
                nearest = state;
                least = distance;
            }
        }
        return nearest;
    }

    private boolean isFalling() {
        return numbers[0] > numbers[numbers.length - 1];
    }

    private double rising(int rank) {
        return numbers[isFalling() ? numbers.length - 1 - rank : rank];
    }

    /** Returns a state's lower bound, which may be infinite, or its value. */
    public double lowerBound(int state) {
        Objects.checkIndex(state, size());
        return kind == Kind.VALUES ? numbers[state] : Math.min(numbers[state], numbers[state + 1]);
    }

    /** Returns a state's upper bound, which may be infinite, or its value. */
    public double upperBound(int state) {
        Objects.checkIndex(state, size());
        return kind == Kind.VALUES ? numbers[state] : Math.max(numbers[state], numbers[state + 1]);
    }

    /** Tells whether a state's interval has an infinite bound. */
    public boolean isEndless(int state) {
        return Double.isInfinite(lowerBound(state)) || Double.isInfinite(upperBound(state));
    }

    /** Returns where a state's numbers start. An endless interval counts as wide as its neighbour, or else as 1 wide. */
    public double low(int state) {
        double bound = lowerBound(state);
        if (Double.isFinite(bound)) {
            return bound;
        }
        return Double.isFinite(upperBound(state)) ? upperBound(state) - neighbourWidth(state) : -0.5;
    }

    /** Returns where a state's numbers end, by the rule of {@link #low}. */
    public double high(int state) {
        double bound = upperBound(state);
        return Double.isFinite(bound) ? bound : low(state) + neighbourWidth(state);
    }

    /** Returns the mean of a state's numbers: halfway from {@link #low} to {@link #high}. */
    public double middle(int state) {
        return low(state) / 2 + high(state) / 2;
    }

    private double neighbourWidth(int end) {
        int step = end == 0 ? 1 : -1;
        for (int state = end + step; state >= 0 && state < size(); state += step) {
            double width = upperBound(state) - lowerBound(state);
            if (width > 0 && Double.isFinite(width)) {
                return width;
            }
        }
        return 1;
    }

    /** Returns a name for each state: {@code 0 to 10}, {@code 10 to inf}, or for a value or a point {@code 2.5}. */
    public List<String> stateNames() {
        return IntStream.range(0, size())
                .mapToObj(state -> lowerBound(state) == upperBound(state)
                        ? text(lowerBound(state))
                        : text(lowerBound(state)) + " to " + text(upperBound(state)))
                .toList();
    }

    private static String text(double number) {
        if (Double.isInfinite(number)) {
            return number > 0 ? "inf" : "-inf";
        }
        return Cells.text(number);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Scale scale && kind == scale.kind && Arrays.equals(numbers, scale.numbers);
    }

    @Override
    public int hashCode() {
        return 31 * kind.name().hashCode() + Arrays.hashCode(numbers);
    }

    @Override
    public String toString() {
        return kind + " " + Arrays.toString(numbers);
    }
}
