package org.msbn.diagnosis.internal;

import java.util.List;

/** The logarithms of a function of some variables, the last varying fastest. No product of these can underflow. */
final class LogFactor {
    final int[] scope;
    final double[] logs;

    LogFactor(int[] scope, double[] logs) {
        this.scope = scope;
        this.logs = logs;
    }

    static List<int[]> scopes(List<LogFactor> factors) {
        return factors.stream().map(factor -> factor.scope).toList();
    }

    static double max(double[] logs) {
        double max = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            max = log > max ? log : max;
        }
        return max;
    }

    /** Returns the place of the first of the largest. */
    static int indexOfMax(double[] logs) {
        int best = 0;
        for (int i = 1; i < logs.length; i++) {
            best = logs[i] > logs[best] ? i : best;
        }
        return best;
    }

    /** Returns the logarithm of the sum. */
    static double sum(double[] logs) {
        double max = max(logs);
        if (max == Double.NEGATIVE_INFINITY) {
            return max;
        }
        double sum = 0;
        for (double log : logs) {
            sum += log == max ? 1 : Math.exp(log - max);
        }
        return max + Math.log(sum);
    }
}
