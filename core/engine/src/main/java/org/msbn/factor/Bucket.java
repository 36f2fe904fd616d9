package org.msbn.factor;

import java.util.Arrays;
import java.util.List;

/**
 * The factors that hold a variable when its turn comes. Their product is its distribution, or its score, given the
 * variables that are eliminated later. Immutable.
 */
public final class Bucket implements Potential {
    /** A message is made in blocks of up to this many terms, which stay in the fastest cache. */
    private static final int TERMS_PER_BLOCK = 1 << 10;

    public final int variable;
    public final int states;

    private final int[] sizes;
    private final LogFactor[] factors;
    private final int[][] scopes;

    /** The stride of the variable in each factor. */
    private final int[] strides;

    /** Creates the bucket of factors that all have the variable. */
    public Bucket(int[] sizes, int variable, List<LogFactor> factors) {
        this.variable = variable;
        this.states = sizes[variable];
        this.sizes = sizes;
        this.factors = factors.toArray(LogFactor[]::new);
        scopes = factors.stream().map(LogFactor::scope).toArray(int[][]::new);
        strides = new int[scopes.length];
        Arrays.setAll(strides, factor -> Scopes.strideOf(variable, scopes[factor], sizes));
    }

    public int factorCount() {
        return factors.length;
    }

    /** Returns the variables of all factors, ascending. */
    @Override
    public int[] scope() {
        return Scopes.union(scopes);
    }

    /** Returns the product of the factors, with the variable maximised or summed out. */
    public LogFactor eliminate(boolean maximise, Effort effort) {
        int[] scope = Scopes.without(scope(), variable);
        // The last variables make up a block. Where its cells lie in each factor is the same for every block.
        int split = scope.length;
        for (long terms = states; split > 0 && terms * sizes[scope[split - 1]] <= TERMS_PER_BLOCK; ) {
            terms *= sizes[scope[--split]];
        }
        int[] inner = Arrays.copyOfRange(scope, split, scope.length);
        int[][] withinBlock = new int[factors.length][];
        Arrays.setAll(withinBlock, factor -> Scopes.matchingCells(inner, scopes[factor], sizes));
        Odometer blocks = new Odometer(sizes, Arrays.copyOf(scope, split), scopes);
        double[][] terms = new double[states][withinBlock[0].length];
        double[] message = new double[(int) Scopes.cells(scope, sizes)];
        for (int start = 0; start < message.length; start += terms[0].length, blocks.advance()) {
            multiply(blocks.offsets, withinBlock, terms);
            maximise(terms, message, start);
            if (!maximise) {
                sum(terms, message, start);
            }
            effort.add((long) terms[0].length * states * factors.length);
        }
        return new LogFactor(scope, message);
    }

    /** Fills {@code terms}, laid out [state][cell of the block], with the product of the factors. */
    private void multiply(int[] offsets, int[][] withinBlock, double[][] terms) {
        for (int state = 0; state < states; state++) {
            double[] product = terms[state];
            Arrays.fill(product, 0);
            for (int factor = 0; factor < factors.length; factor++) {
                double[] logs = factors[factor].logs();
                int[] cells = withinBlock[factor];
                int first = offsets[factor] + state * strides[factor];
                for (int i = 0; i < product.length; i++) {
                    product[i] += logs[first + cells[i]];
                }
            }
        }
    }

    private static void maximise(double[][] terms, double[] message, int start) {
        System.arraycopy(terms[0], 0, message, start, terms[0].length);
        for (int state = 1; state < terms.length; state++) {
            double[] term = terms[state];
            for (int i = 0; i < term.length; i++) {
                message[start + i] = Math.max(message[start + i], term[i]);
            }
        }
    }

    /** Turns each cell's largest term, which the message holds, into the sum of its terms. */
    private static void sum(double[][] terms, double[] message, int start) {
        for (int i = 0; i < terms[0].length; i++) {
            double max = message[start + i];
            double sum = 0;
            for (double[] term : terms) {
                sum += LogFactor.ratio(term[i], max);
            }
            message[start + i] = sum == 1 ? max : max + Math.log(sum);
        }
    }

    /** Fills {@code logs} with the weight of each state, given the states of the later variables in {@code world}. */
    public void weigh(int[] world, double[] logs) {
        Arrays.fill(logs, 0);
        for (int factor = 0; factor < factors.length; factor++) {
            double[] values = factors[factor].logs();
            int first = Scopes.cellAt(scopes[factor], sizes, world) - world[variable] * strides[factor];
            for (int state = 0; state < states; state++) {
                logs[state] += values[first + state * strides[factor]];
            }
        }
    }

    /** Returns the first of the best states, given the states of the later variables in {@code world}. */
    public int bestState(int[] world) {
        double[] logs = new double[states];
        weigh(world, logs);
        return LogFactor.indexOfMax(logs);
    }
}
