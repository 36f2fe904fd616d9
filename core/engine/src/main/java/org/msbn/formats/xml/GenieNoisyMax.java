package org.msbn.formats.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.msbn.formats.internal.Negatives;
import org.msbn.formats.internal.NodeDraft;
import org.msbn.formats.internal.Tokenizer;
import org.msbn.internal.Messages;
import org.msbn.network.NoisyMaxTable;

/**
 * The numbers of a {@code noisymax} node. In GeNIe the node's <em>last</em> state is the neutral one, and any state of
 * a parent may be; in a causally independent table they are all first. So rows are kept here in reverse.
 */
final class GenieNoisyMax {
    private final int states;
    /** By parent, then by its state in the file's order. */
    private final double[][][] rows;

    private final double[] leak;

    /** Reads the element of a node whose parents are set. */
    GenieNoisyMax(Element element, NodeDraft node) {
        states = node.size();
        int[] sizes = node.parentSizes();
        double[] numbers = element.only("parameters").numbers().toArray();
        long needed = (Arrays.stream(sizes).asLongStream().sum() + 1) * states;
        if (numbers.length != needed) {
            throw element.error(node.subject() + " has " + numbers.length + " parameters, but needs " + needed
                    + ": a row for each state of each parent, and one for the leak.");
        }
        Negatives.clear(node, numbers, element.only("parameters").line());
        Tokenizer strengths = element.first("strengths").orElse(element).tokens();
        rows = new double[sizes.length][][];
        int next = 0;
        for (int parent = 0; parent < sizes.length; parent++) {
            NodeDraft cause = node.parents().get(parent);
            rows[parent] = new double[sizes[parent]][];
            for (int i = 0; i < sizes[parent]; i++) {
                int line = strengths.line();
                int state = cause.checkedState(strengths.count("a state of " + Messages.quote(cause.name)), line);
                if (rows[parent][state] != null) {
                    throw element.error("The strengths have a state of " + Messages.quote(cause.name) + " twice.");
                }
                rows[parent][state] = row(numbers, next++);
            }
        }
        if (!strengths.atEnd()) {
            throw strengths.expected("the end of the strengths");
        }
        leak = row(numbers, next);
    }

    private double[] row(double[] numbers, int row) {
        return reversed(Arrays.copyOfRange(numbers, row * states, (row + 1) * states));
    }

    static double[] reversed(double[] row) {
        double[] reversed = new double[row.length];
        Arrays.setAll(reversed, i -> row[row.length - 1 - i]);
        return reversed;
    }

    /** Tells whether a parent in that state has no effect. */
    boolean isNeutral(int parent, int state) {
        double[] row = rows[parent][state];
        return row[0] > 0 && IntStream.range(1, states).allMatch(other -> row[other] == 0);
    }

    /** Returns the table for the node's states in reverse, and for the parents' in orders that start with a neutral one. */
    NoisyMaxTable compact(int[][] parentOrders) {
        List<double[]> listed = new ArrayList<>(List.<double[]>of(leak));
        for (int parent = 0; parent < rows.length; parent++) {
            for (int i = 1; i < parentOrders[parent].length; i++) {
                listed.add(rows[parent][parentOrders[parent][i]]);
            }
        }
        int[] sizes =
                Arrays.stream(parentOrders).mapToInt(order -> order.length).toArray();
        return NoisyMaxTable.of(sizes, states, listed.toArray(double[][]::new));
    }

    /** Returns a table in which each parent has a neutral state before all of its own, so that it fits any numbers. */
    NoisyMaxTable padded() {
        return compact(Arrays.stream(rows)
                .map(parent -> IntStream.range(-1, parent.length).toArray())
                .toArray(int[][]::new));
    }
}
