package org.msbn.inference.map;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.msbn.factor.Question;
import org.msbn.network.NoisyMaxTable;

/**
 * The most that a noisy-MAX table can give while its parents are chosen one by one, which is its exact value once all
 * are. The chance of a state is F(state) - F(state - 1), where F, the chance of at most that state, is a product with a
 * term for each parent. So an open parent counts with its largest term in the first and its least in the second. All
 * numbers are logarithms. Not thread-safe.
 */
final class NoisyBound {
    /** The parents that have several states left, in the order in which they are chosen. */
    final int[] parents;

    final int node;

    private final Question question;

    /** For each of {@link #parents} and each of its states that is left, its terms of F. */
    private final double[][][] terms;

    /** For each count of chosen parents: the product of their terms, and the extremes of that of the rest. */
    private final double[][] chosen;

    private final double[][] most;
    private final double[][] least;

    /** Prepares the table of a node, given the turn at which each variable is chosen. */
    NoisyBound(Question question, int node, int[] turns) {
        this.question = question;
        this.node = node;
        NoisyMaxTable table = (NoisyMaxTable) question.network.table(node);
        int[] family = question.network.parents(node);
        int[] open = IntStream.range(0, family.length)
                .filter(i -> question.sizes[family[i]] > 1)
                .boxed()
                .sorted(Comparator.comparingInt(i -> turns[family[i]]))
                .mapToInt(Integer::intValue)
                .toArray();
        parents = Arrays.stream(open).map(i -> family[i]).toArray();
        terms = new double[open.length][][];
        chosen = new double[open.length + 1][table.states()];
        most = new double[open.length + 1][table.states()];
        least = new double[open.length + 1][table.states()];

        chosen[0] = cumulative(table.row(0));
        for (int i = 0; i < family.length; i++) {
            if (question.sizes[family[i]] == 1) {
                add(chosen[0], termsOf(table, i, question.originalState(family[i], 0)), chosen[0]);
            }
        }
        for (int place = open.length - 1; place >= 0; place--) {
            int position = open[place];
            terms[place] = new double[question.sizes[family[position]]][];
            Arrays.setAll(terms[place], s -> termsOf(table, position, question.originalState(family[position], s)));
            for (int state = 0; state < table.states(); state++) {
                double high = Double.NEGATIVE_INFINITY;
                double low = 0;
                for (double[] term : terms[place]) {
                    high = Math.max(high, term[state]);
                    low = Math.min(low, term[state]);
                }
                most[place][state] = most[place + 1][state] + high;
                least[place][state] = least[place + 1][state] + low;
            }
        }
    }

    private static double[] termsOf(NoisyMaxTable table, int parent, int state) {
        return state == 0 ? new double[table.states()] : cumulative(table.row(table.rowOf(parent, state)));
    }

    /** Takes each sum from its smaller side, so that a tiny leak is not rounded away. */
    private static double[] cumulative(double[] row) {
        double[] above = new double[row.length];
        for (int state = row.length - 2; state >= 0; state--) {
            above[state] = above[state + 1] + row[state + 1];
        }
        double[] logs = new double[row.length];
        double upTo = 0;
        for (int state = 0; state < row.length; state++) {
            upTo += row[state];
            logs[state] = upTo < 0.5 ? Math.log(upTo) : Math.log1p(-above[state]);
        }
        return logs;
    }

    private static void add(double[] a, double[] b, double[] sum) {
        for (int state = 0; state < sum.length; state++) {
            sum[state] = a[state] + b[state];
        }
    }

    /** Chooses the state of one of {@link #parents}, after those before it. */
    void choose(int place, int state) {
        add(chosen[place], terms[place][state], chosen[place + 1]);
    }

    /**
     * Returns the bound with that many parents chosen.
     *
     * @param state of the node, or -1 while it is open
     */
    double bound(int count, int state) {
        if (state >= 0) {
            return boundOf(count, question.originalState(node, state));
        }
        double best = Double.NEGATIVE_INFINITY;
        for (int each = 0; each < question.sizes[node]; each++) {
            best = Math.max(best, bound(count, each));
        }
        return best;
    }

    private double boundOf(int count, int state) {
        double upTo = chosen[count][state] + most[count][state];
        if (state == 0 || upTo == Double.NEGATIVE_INFINITY) {
            return upTo;
        }
        double below = chosen[count][state - 1] + least[count][state - 1];
        return upTo + Math.log(-Math.expm1(Math.min(below - upTo, 0)));
    }
}
