package org.msbn.definition.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.msbn.definition.formula.law.Law;
import org.msbn.definition.formula.law.Mixture;
import org.msbn.internal.Messages;
import org.msbn.network.Scale;
import org.msbn.network.cases.NameIndex;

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
    private final Map<Double, Integer> namedAsNumbers = new HashMap<>();

    States(NodeShape node) {
        this.node = node;
        List<String> names = node.states();
        index = new NameIndex(names);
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
        return isNumeric() || takesTruths() || !namedAsNumbers.isEmpty();
    }

    /** Tells whether a state stands for a range of numbers. */
    boolean hasRanges() {
        return node.isContinuous() || scale.kind() == Scale.Kind.INTERVALS;
    }

    double[] positions() {
        return IntStream.range(0, size()).asDoubleStream().toArray();
    }

    /** Returns the law of the state that a number picks, with {@link Scale#OUTSIDE} for none. */
    Law pick(Law number) {
        return pick(number, scale, true);
    }

    /** Returns the like of {@link #pick(Law)} for states that share the range from 0 to 1 evenly. */
    UnaryOperator<Law> evenPicker() {
        Scale even = Scale.intervals(IntStream.rangeClosed(0, size())
                .mapToDouble(k -> (double) k / size())
                .toArray());
        return number -> pick(number, even, false);
    }

    private Law pick(Law number, Scale by, boolean namesFirst) {
        Mixture picked = new Mixture();
        for (int point = 0; point < number.pointCount(); point++) {
            double value = number.value(point);
            picked.add(namesFirst ? stateOf(value) : by.stateOf(value), number.mass(point));
        }
        if (number.curveCount() == 0 || by.kind() != Scale.Kind.INTERVALS) {
            return picked.add(Scale.OUTSIDE, number.curveMass()).law();
        }
        double[] given = by.numbers();
        boolean falling = given[0] > given[size()];
        // A cell below the states and one above them catch the rest.
        double[] bounds = new double[given.length + 2];
        bounds[0] = Double.NEGATIVE_INFINITY;
        bounds[bounds.length - 1] = Double.POSITIVE_INFINITY;
        for (int i = 0; i < given.length; i++) {
            bounds[i + 1] = given[falling ? size() - i : i];
        }
        double[] mass = new double[size() + 2];
        number.addCurves(bounds, mass, null);
        picked.add(Scale.OUTSIDE, mass[0] + mass[size() + 1]);
        for (int state = 0; state < size(); state++) {
            picked.add(state, mass[falling ? size() - state : state + 1]);
        }
        return picked.law();
    }

    private int stateOf(double number) {
        Integer named = namedAsNumbers.get(number);
        if (named != null) {
            return named;
        }
        if (scale.kind() != Scale.Kind.NONE) {
            return scale.stateOf(number);
        }
        return number == 1 ? whenTrue : number == 0 ? whenFalse : Scale.OUTSIDE;
    }
}
