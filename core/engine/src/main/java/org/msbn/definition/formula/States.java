package org.msbn.definition.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleToIntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Mixture;
import org.msbn.internal.Messages;
import org.msbn.network.Scale;
import org.msbn.network.cases.NameIndex;
import org.msbn.network.cases.NamedRanges;

/** A node's states, as texts, truths and numbers pick them. Immutable. */
final class States {
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]{1,2})?");
    private static final List<String> TRUE_NAMES = List.of("True", "Yes", "Present", "On");
    private static final List<String> FALSE_NAMES = List.of("False", "No", "Absent", "Off");

    final NodeShape node;
    /** The node's scale; without one, the values that its states are named as, if all are. */
    final Scale scale;
    /** The states that FALSE and TRUE pick, or {@link Scale#OUTSIDE}. */
    final int whenFalse;

    final int whenTrue;
    private final NameIndex index;
    private final Optional<NamedRanges> namedRanges;
    private final Map<Double, Integer> namedAsNumbers = new HashMap<>();

    States(NodeShape node) {
        this.node = node;
        List<String> names = node.states();
        index = new NameIndex(names);
        namedRanges = node.scale().kind() == Scale.Kind.NONE ? NamedRanges.of(names) : Optional.empty();
        whenTrue = firstOf(TRUE_NAMES);
        whenFalse = firstOf(FALSE_NAMES);
        for (int state = 0; state < names.size(); state++) {
            if (names.get(state).length() < 60
                    && NUMBER.matcher(names.get(state)).matches()) {
                namedAsNumbers.putIfAbsent(Double.parseDouble(names.get(state)) + 0.0, state);
            }
        }
        boolean implied =
                node.scale().kind() == Scale.Kind.NONE && !names.isEmpty() && namedAsNumbers.size() == names.size();
        scale = implied
                ? Scale.values(names.stream().mapToDouble(Double::parseDouble).toArray())
                : node.scale();
    }

    private int firstOf(List<String> names) {
        return names.stream()
                .mapToInt(this::find)
                .filter(state -> state >= 0)
                .findFirst()
                .orElse(Scale.OUTSIDE);
    }

    int size() {
        return node.states().size();
    }

    /** Returns {@code Node "Cost"}. */
    String subject() {
        return "Node " + Messages.quote(node.name());
    }

    /** Returns the state that a text names, or {@link Scale#OUTSIDE}. */
    int find(String text) {
        return Math.max(Scale.OUTSIDE, index.findState(text));
    }

    /** Tells whether TRUE and FALSE each pick a state. */
    boolean takesTruths() {
        return whenTrue >= 0 && whenFalse >= 0;
    }

    /** Tells whether the node is nothing but a truth. */
    boolean isTruth() {
        return takesTruths() && size() == 2;
    }

    /** Tells whether every state stands for numbers. */
    boolean isNumeric() {
        return node.isContinuous() || scale.kind() != Scale.Kind.NONE;
    }

    /** Tells whether any number picks a state. */
    boolean takesNumbers() {
        return isNumeric() || takesTruths() || namedRanges.isPresent() || !namedAsNumbers.isEmpty();
    }

    /** Tells whether a state stands for a range of numbers. */
    boolean hasRanges() {
        return node.isContinuous() || scale.kind() == Scale.Kind.INTERVALS;
    }

    double[] positions() {
        return IntStream.range(0, size()).asDoubleStream().toArray();
    }

    /** Returns what turns the law of a number into that of the state which it picks, with {@link Scale#OUTSIDE} for none. */
    UnaryOperator<Law> picker() {
        if (scale.kind() == Scale.Kind.INTERVALS) {
            return picker(this::stateOf, scale.numbers(), scale::stateOf);
        }
        return picker(this::stateOf, namedRanges.map(NamedRanges::bounds).orElse(new double[0]), this::namedRangeOf);
    }

    /** Returns the like of {@link #picker()} for states that share the range from 0 to 1 evenly. */
    UnaryOperator<Law> evenPicker() {
        Scale even = Scale.intervals(IntStream.rangeClosed(0, size())
                .mapToDouble(k -> (double) k / size())
                .toArray());
        return picker(even::stateOf, even.numbers(), even::stateOf);
    }

    /** Cuts the curves at the borders, and gives each cell to the state of a number inside it. */
    private static UnaryOperator<Law> picker(
            DoubleToIntFunction ofPoint, double[] borders, DoubleToIntFunction ofCell) {
        double[] bounds = DoubleStream.concat(
                        Arrays.stream(borders), DoubleStream.of(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))
                .map(bound -> bound + 0.0)
                .sorted()
                .distinct()
                .toArray();
        int[] states = IntStream.range(1, bounds.length)
                .map(end -> ofCell.applyAsInt(
                        Math.max(bounds[end - 1], -Double.MAX_VALUE) / 2 + Math.min(bounds[end], Double.MAX_VALUE) / 2))
                .toArray();
        return number -> {
            Mixture picked = new Mixture();
            for (int point = 0; point < number.pointCount(); point++) {
                picked.add(ofPoint.applyAsInt(number.value(point)), number.mass(point));
            }
            double[] mass = new double[number.curveCount() == 0 ? 0 : states.length];
            number.addCurves(bounds, mass, null);
            for (int cell = 0; cell < mass.length; cell++) {
                picked.add(states[cell], mass[cell]);
            }
            return picked.law();
        };
    }

    private int stateOf(double number) {
        Integer named = namedAsNumbers.get(number);
        if (named != null) {
            return named;
        }
        if (scale.kind() != Scale.Kind.NONE) {
            return scale.stateOf(number);
        }
        if (namedRanges.isPresent()) {
            return namedRangeOf(number);
        }
        return number == 1 ? whenTrue : number == 0 ? whenFalse : Scale.OUTSIDE;
    }

    private int namedRangeOf(double number) {
        return Math.max(
                Scale.OUTSIDE, namedRanges.map(ranges -> ranges.stateOf(number)).orElse(Scale.OUTSIDE));
    }
}
