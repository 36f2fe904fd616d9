package org.msbn.factor;

import java.util.Arrays;

/**
 * The logarithms of a function of some variables, the last varying fastest. No product of these can underflow. Immutable:
 * callers must not write to its arrays.
 */
public final class LogFactor implements Potential {
    private final int[] scope;
    private final double[] logs;

    /** Creates a factor that keeps the arrays. */
    public LogFactor(int[] scope, double[] logs) {
        this.scope = scope;
        this.logs = logs;
    }

    @Override
    public int[] scope() {
        return scope;
    }

    public double[] logs() {
        return logs;
    }

    /** Returns the part in which the variables marked {@code fixed} have the states that {@code world} gives. */
    LogFactor sliced(int[] sizes, boolean[] fixed, int[] world) {
        int[] free = Arrays.stream(scope).filter(variable -> !fixed[variable]).toArray();
        if (free.length == scope.length) {
            return this;
        }
        int first = 0;
        for (int variable : scope) {
            first = first * sizes[variable] + (fixed[variable] ? world[variable] : 0);
        }
        double[] slice = new double[(int) Scopes.cells(free, sizes)];
        Odometer odometer = new Odometer(sizes, free, scope);
        for (int cell = 0; cell < slice.length; cell++, odometer.advance()) {
            slice[cell] = logs[first + odometer.offsets[0]];
        }
        return new LogFactor(free, slice);
    }

    /**
     * Scales a message that nobody else has seen yet so that its largest value is 1, since logarithms near 0 keep the most
     * digits. Returns the logarithm of the divisor.
     */
    double divideByPeak() {
        double peak = max(logs);
        for (int cell = 0; cell < logs.length && peak > Double.NEGATIVE_INFINITY; cell++) {
            logs[cell] -= peak;
        }
        return peak;
    }

    /** Returns the largest. */
    public static double max(double[] logs) {
        double max = Double.NEGATIVE_INFINITY;
        for (double log : logs) {
            max = log > max ? log : max;
        }
        return max;
    }

    /** Returns the place of the first of the largest. */
    public static int indexOfMax(double[] logs) {
        int best = 0;
        for (int i = 1; i < logs.length; i++) {
            best = logs[i] > logs[best] ? i : best;
        }
        return best;
    }

    /** Returns the logarithm of the sum. */
    public static double sum(double... logs) {
        double max = max(logs);
        double sum = 0;
        for (double log : logs) {
            sum += ratio(log, max);
        }
        return max + Math.log(sum);
    }

    /** Returns a number divided by one that is no smaller, from their logarithms. It is 0 if the first number is. */
    public static double ratio(double log, double max) {
        if (log == Double.NEGATIVE_INFINITY) {
            return 0;
        }
        return log == max ? 1 : Math.exp(log - max);
    }
}
