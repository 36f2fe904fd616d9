package org.msbn.benchmarks.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.msbn.network.Network;
import org.msbn.network.Variable;

/** Networks in which each node depends on those above it and to its left. Cliques grow with the shorter side. */
final class Grids {
    private Grids() {}

    static Network of(int rows, int columns, int states) {
        Random random = new Random(0);
        List<String> names = IntStream.range(0, states).mapToObj(s -> "s" + s).toList();
        Network.Builder builder = Network.builder();
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                List<String> parents = new ArrayList<>();
                if (row > 0) {
                    parents.add(name(row - 1, column));
                }
                if (column > 0) {
                    parents.add(name(row, column - 1));
                }
                long cells = Math.round(Math.pow(states, parents.size() + 1));
                builder.add(
                        new Variable(name(row, column), names),
                        parents,
                        random.doubles(cells, 0.05, 1).toArray());
            }
        }
        return builder.build();
    }

    private static String name(int row, int column) {
        return "r" + row + "c" + column;
    }
}
