package org.msbn.inference.sampling;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.msbn.Progress;
import org.msbn.internal.Run;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/**
 * Independent cases from the exact posterior, made as they are read. Nothing is rejected or weighted: the nodes that the
 * findings bear on come from an {@link AncestorSampler}, and the barren ones are then drawn forward from their tables.
 * Immutable.
 */
public final class Sampler implements Cases {
    private final Network network;
    private final AncestorSampler ancestors;
    /** The barren nodes, each after its parents. */
    private final int[] barren;

    private final int[][] parents;
    private final long count;
    private final long seed;

    /** Prepares the draws, for findings that are possible. */
    public Sampler(Network network, Findings findings, long count, long seed, Progress progress) {
        this.network = network;
        this.count = count;
        this.seed = seed;
        ancestors = AncestorSampler.of(network, findings, progress);
        barren = Arrays.stream(network.topologicalOrder())
                .filter(node -> !ancestors.draws(node))
                .toArray();
        parents = new int[network.size()][];
        Arrays.setAll(parents, network::parents);
    }

    @Override
    public String name() {
        return "The sample";
    }

    @Override
    public Cursor open() {
        return new Draws();
    }

    private final class Draws implements Cursor {
        private final SplittableRandom random = new SplittableRandom(seed);
        private final AncestorSampler.Source source = ancestors.open(random, count);
        private final int[] states = new int[network.size()];
        /** Room for a row of each barren node. */
        private final double[][] weights = new double[network.size()][];

        private long rows;

        Draws() {
            Arrays.stream(barren).forEach(node -> weights[node] = new double[network.states(node)]);
        }

        @Override
        public @Nullable Row next() {
            if (rows > count) {
                return null;
            }
            if (rows == 0) {
                return new Row(
                        ++rows, network.variables().stream().map(Variable::name).toList());
            }
            // A stage for each case, since the reader may be in another run at each call.
            try (Run.Stage stage = Run.current().stage("cases drawn", count)) {
                stage.reach(rows - 1);
                source.next(states);
            }
            for (int node : barren) {
                states[node] = drawForward(node);
            }
            String[] cells = new String[states.length];
            Arrays.setAll(cells, node -> network.variable(node).states().get(states[node]));
            return new Row(++rows, Arrays.asList(cells));
        }

        private int drawForward(int node) {
            Table table = network.table(node);
            int[] family = parents[node];
            if (table instanceof NoisyMaxTable noisy) {
                int state = drawFromRow(node, 0);
                for (int i = 0; i < family.length; i++) {
                    if (states[family[i]] != 0) {
                        state = Math.max(state, drawFromRow(node, noisy.rowOf(i, states[family[i]])));
                    }
                }
                return state;
            }
            int row = 0;
            for (int i = 0; i < family.length; i++) {
                row = row * table.parentSize(i) + states[family[i]];
            }
            return drawFromRow(node, row);
        }

        private int drawFromRow(int node, int row) {
            Table table = network.table(node);
            double[] values = weights[node];
            for (int state = 0; state < values.length; state++) {
                values[state] = table.value(row, state);
            }
            return AncestorSampler.draw(values, random);
        }
    }
}
