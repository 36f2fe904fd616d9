package org.msbn.diagnosis.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.msbn.Progress;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.NoisyMaxTable;
import org.msbn.network.Table;
import org.msbn.network.Variable;

/**
 * Independent cases from the exact posterior, made as they are read. Nothing is rejected or weighted: the nodes that the
 * findings bear on are drawn back through an elimination, and the barren ones forward from their tables. Immutable.
 */
public final class Sampler implements Cases {
    private final Network network;
    private final Reduction problem;
    private final List<Bucket> buckets;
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
        problem = new Reduction(network, findings, new int[0]);
        buckets = new Schedule(problem, new boolean[problem.sizes.length])
                .run("Sampling with this evidence", variable -> true, new Effort(progress));
        barren = Arrays.stream(network.topologicalOrder())
                .filter(node -> !problem.relevant.get(node))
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
        /** In the numbers of the reduction. */
        private final int[] world = new int[problem.sizes.length];

        private final int[] states = new int[network.size()];
        /** Room for the weights of each variable's states. */
        private final double[][] weights = new double[world.length][];

        private long rows;

        Draws() {
            buckets.forEach(bucket -> weights[bucket.variable] = new double[bucket.states]);
            Arrays.stream(barren).forEach(node -> weights[node] = new double[network.states(node)]);
        }

        @Override
        public @Nullable Row next() {
            if (rows > count) {
                return null;
            }
            if (rows++ == 0) {
                return new Row(
                        rows, network.variables().stream().map(Variable::name).toList());
            }
            drawRelevant();
            for (int node : barren) {
                states[node] = drawForward(node);
            }
            String[] cells = new String[states.length];
            Arrays.setAll(cells, node -> network.variable(node).states().get(states[node]));
            return new Row(rows, Arrays.asList(cells));
        }

        private void drawRelevant() {
            for (Bucket bucket : buckets) {
                double[] row = weights[bucket.variable];
                bucket.weigh(world, row);
                double peak = LogFactor.max(row);
                for (int state = 0; state < row.length; state++) {
                    row[state] = row[state] == peak ? 1 : Math.exp(row[state] - peak);
                }
                world[bucket.variable] = draw(row);
            }
            problem.relevant.stream().forEach(node -> states[node] = problem.originalState(node, world[node]));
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
            return draw(values);
        }

        /** Never draws a state of weight 0, however the sums round. */
        private int draw(double[] row) {
            double total = 0;
            for (double weight : row) {
                total += weight;
            }
            double left = random.nextDouble() * total;
            int drawn = 0;
            for (int state = 0; state < row.length && left >= 0; state++) {
                if (row[state] > 0) {
                    drawn = state;
                    left -= row[state];
                }
            }
            return drawn;
        }
    }
}
