package org.msbn.diagnosis.internal;

import java.util.Arrays;
import java.util.List;

/**
 * The factors that hold a variable when its turn comes. Their product is its distribution, or its score, given the
 * variables that are eliminated later. Immutable.
 */
final class Bucket {
    final int variable;
    final int states;
    private final int[] sizes;
    private final LogFactor[] factors;
    private final int[] strides;

    Bucket(int[] sizes, int variable, List<LogFactor> factors) {
        this.variable = variable;
        this.states = sizes[variable];
        this.sizes = sizes;
        this.factors = factors.toArray(LogFactor[]::new);
        this.strides = Odometer.strides(sizes, variable, scopes());
    }

    private List<int[]> scopes() {
        return LogFactor.scopes(Arrays.asList(factors));
    }

    int factorCount() {
        return factors.length;
    }

    /** Returns the variables of all factors. */
    int[] scope() {
        return Odometer.union(scopes());
    }

    /** Returns the product, less the variable and a constant factor. */
    LogFactor eliminate(boolean maximise, Effort effort) {
        int[] scope = Odometer.without(scope(), variable);
        Odometer odometer = new Odometer(sizes, scope, scopes());
        double[] message = new double[(int) Odometer.cells(sizes, scope)];
        double[] logs = new double[states];
        for (int cell = 0; cell < message.length; cell++, odometer.advance()) {
            Arrays.fill(logs, 0);
            for (int f = 0; f < factors.length; f++) {
                add(f, odometer.offsets[f], logs);
            }
            message[cell] = maximise ? LogFactor.max(logs) : LogFactor.sum(logs);
            effort.add((long) states * factors.length);
        }
        double peak = LogFactor.max(message); // logarithms near 0 keep the most digits
        for (int cell = 0; cell < message.length; cell++) {
            message[cell] -= peak;
        }
        return new LogFactor(scope, message);
    }

    private void add(int factor, int offset, double[] logs) {
        double[] values = factors[factor].logs;
        for (int state = 0; state < states; state++) {
            logs[state] += values[offset + state * strides[factor]];
        }
    }

    /** Fills {@code logs} with the weight of each state, given the states of the later variables in {@code world}. */
    void weigh(int[] world, double[] logs) {
        Arrays.fill(logs, 0);
        for (int f = 0; f < factors.length; f++) {
            int offset = 0;
            for (int other : factors[f].scope) {
                offset = offset * sizes[other] + (other == variable ? 0 : world[other]);
            }
            add(f, offset, logs);
        }
    }
}
