package org.msbn.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.msbn.network.Findings;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/** Seeded networks small enough to enumerate, with all kinds of table, one-state variables and separate parts. */
public final class RandomNetworks {
    /** How awkward the numbers are. */
    public enum Zeros {
        /** Every entry is positive. */
        NONE,
        /** Some entries are 0. */
        ENTRIES,
        /** Some entries are 0, and so are a few whole rows. */
        ROWS
    }

    private RandomNetworks() {}

    /** Returns a network of 1 to 8 variables. */
    public static Network small(Random random, Zeros zeros) {
        return of(random, 1 + random.nextInt(8), zeros);
    }

    /** Returns a network of variables {@code v0, v1, ...}, which are not in topological order. */
    public static Network of(Random random, int size, Zeros zeros) {
        int[] sizes = IntStream.range(0, size)
                .map(v -> random.nextInt(10) == 0 ? 1 : 2 + random.nextInt(5) / 2)
                .toArray();
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        Network.Builder builder = Network.builder();
        for (int v = 0; v < size; v++) {
            List<Integer> earlier = new ArrayList<>(order.subList(0, order.indexOf(v)));
            Collections.shuffle(earlier, random);
            List<Integer> parents = earlier.subList(0, Math.min(earlier.size(), random.nextInt(5)));
            List<String> states =
                    IntStream.range(0, sizes[v]).mapToObj(s -> "s" + s).toList();
            builder.add(
                    new Variable("v" + v, states),
                    parents.stream().map(parent -> "v" + parent).toList(),
                    table(
                            random,
                            parents.stream().mapToInt(parent -> sizes[parent]).toArray(),
                            sizes[v],
                            zeros));
        }
        return builder.build();
    }

    /** Returns a full, sparse or noisy-MAX table whose rows do not sum to 1. */
    public static Table table(Random random, int[] parentSizes, int states, Zeros zeros) {
        int kind = random.nextInt(4);
        int count = kind == 0
                ? NoisyMaxTable.uniform(parentSizes, states).rowCount()
                : (int) Table.combinations(parentSizes);
        double[][] rows = new double[count][];
        Arrays.setAll(rows, row -> row(random, states, zeros));
        if (kind == 0) {
            return NoisyMaxTable.of(parentSizes, states, rows);
        }
        if (kind == 1) {
            Map<Integer, double[]> listed = new HashMap<>();
            random.ints(random.nextInt(6), 0, count).forEach(row -> listed.put(row, rows[row]));
            return SparseTable.of(parentSizes, row(random, states, zeros), listed);
        }
        return FullTable.of(
                parentSizes,
                states,
                Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray());
    }

    /** Returns weights. */
    public static double[] row(Random random, int states, Zeros zeros) {
        double[] row = new double[states];
        if (zeros != Zeros.ROWS || random.nextInt(25) != 0) {
            int neverZero = random.nextInt(states);
            Arrays.setAll(
                    row,
                    s -> zeros != Zeros.NONE && s != neverZero && random.nextInt(4) == 0
                            ? 0
                            : 0.02 + random.nextDouble());
        }
        return row;
    }

    /** Returns findings, which may be impossible, on about a third of the variables; if wanted, some are soft. */
    public static Findings findings(Random random, Network network, boolean someSoft) {
        Findings findings = Findings.none();
        for (Variable variable : network.variables()) {
            if (random.nextInt(3) == 0) {
                findings = someSoft && random.nextInt(3) == 0
                        ? findings.andLikelihood(variable.name(), row(random, variable.size(), Zeros.ENTRIES))
                        : findings.and(variable.name(), variable.states().get(random.nextInt(variable.size())));
            }
        }
        return findings;
    }
}
