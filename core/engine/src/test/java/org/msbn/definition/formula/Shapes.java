package org.msbn.definition.formula;

import java.util.List;
import java.util.stream.IntStream;
import org.msbn.network.Scale;
import org.msbn.network.Table;

/** Short ways to make nodes and to evaluate formulas. */
final class Shapes {
    static final double INF = Double.POSITIVE_INFINITY;

    private Shapes() {}

    static NodeShape labels(String name, String... states) {
        return new NodeShape(name, List.of(states), Scale.NONE);
    }

    static NodeShape intervals(String name, double... bounds) {
        Scale scale = Scale.intervals(bounds);
        return new NodeShape(name, scale.stateNames(), scale);
    }

    static NodeShape valued(String name, double... values) {
        Scale scale = Scale.values(values);
        return new NodeShape(name, scale.stateNames(), scale);
    }

    static double[] even(double low, double high, int cells) {
        return IntStream.rangeClosed(0, cells)
                .mapToDouble(k -> low + (high - low) * k / cells)
                .toArray();
    }

    static Tabulation tabulate(String text, NodeShape node, NodeShape... parents) {
        return Formula.parse(text).bind(node, List.of(parents)).tabulate();
    }

    static Table table(String text, NodeShape node, NodeShape... parents) {
        return tabulate(text, node, parents).table();
    }

    /** Returns a formula's distribution, where A, B, C and D fill the ranges that are given as pairs. */
    static Outcome outcome(String text, double... ranges) {
        int count = ranges.length / 2;
        List<NodeShape> parents = IntStream.range(0, count)
                .mapToObj(i -> NodeShape.continuous(String.valueOf((char) ('A' + i))))
                .toList();
        return Formula.parse(text)
                .bind(NodeShape.continuous("Y"), parents)
                .given(
                        new int[count],
                        IntStream.range(0, count)
                                .mapToDouble(i -> ranges[2 * i])
                                .toArray(),
                        IntStream.range(0, count)
                                .mapToDouble(i -> ranges[2 * i + 1])
                                .toArray());
    }

    static double between(Outcome outcome, double low, double high) {
        double[] mass = new double[1];
        outcome.cells(new double[] {low, high}, mass, null);
        return mass[0];
    }
}
