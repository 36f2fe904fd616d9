package org.msbn.continuous.refinement;

import static org.msbn.internal.Messages.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Run;

/** The combinations of the cells of a formula's parents, the last parent varying fastest. */
final class Rows {
    /** The probability with which a formula may have no result, as a deviation may be negative far out in a tail. */
    private static final double TOLERATED_FAILURES = 1e-4;

    private final Vertex vertex;
    private final List<List<Cell>> parents;
    private final double[] weights;
    private final boolean[] failed;
    private @Nullable MsbnException likeliestFailure;
    private double weightOfLikeliest = -1;
    private double weightOfFailures;

    /** Works out something for one row. The arrays are its own. */
    @FunctionalInterface
    interface Visitor {
        void visit(int row, int[] states, double[] low, double[] high);
    }

    /** Works out something for one row. */
    @FunctionalInterface
    interface Task {
        void run(int row);
    }

    Rows(Vertex vertex, List<List<Cell>> parents, int count) {
        this.vertex = vertex;
        this.parents = parents;
        failed = new boolean[count];
        weights = new double[count];
        for (int row = 0; row < count; row++) {
            weights[row] = 1;
            for (int i = parents.size() - 1, rest = row;
                    i >= 0;
                    rest /= parents.get(i--).size()) {
                weights[row] *= cell(i, rest).weight();
            }
        }
    }

    private Cell cell(int parent, int number) {
        return parents.get(parent).get(number % parents.get(parent).size());
    }

    int count() {
        return weights.length;
    }

    /** Returns the row's probability if the parents were independent. */
    double weight(int row) {
        return weights[row];
    }

    boolean hasFailed(int row) {
        return failed[row];
    }

    /** Visits each row with its parents' states and fills, as {@link #forEach} does. */
    void forEachWithParents(Visitor visitor) {
        forEach(row -> {
            int[] states = new int[parents.size()];
            double[] low = new double[states.length];
            double[] high = new double[states.length];
            for (int i = states.length - 1, rest = row;
                    i >= 0;
                    rest /= parents.get(i--).size()) {
                Cell cell = cell(i, rest);
                states[i] = cell.state();
                low[i] = cell.fillLow();
                high[i] = cell.fillHigh();
            }
            visitor.visit(row, states, low, high);
        });
    }

    /** Runs a task for each row that has not failed, and notes those in which the formula has no result. */
    void forEach(Task task) {
        Run run = Run.current();
        for (int row = 0; row < failed.length; row++) {
            run.check();
            try {
                if (!failed[row]) {
                    task.run(row);
                }
            } catch (MsbnException e) {
                if (e.code() == ErrorCode.CANCELLED || e.code() == ErrorCode.LIMIT_EXCEEDED) {
                    throw e;
                }
                fail(row, e);
            }
        }
        if (weightOfFailures > 0.99) {
            checkFailures();
        }
    }

    private void fail(int row, MsbnException failure) {
        failed[row] = true;
        weightOfFailures += weights[row];
        if (weights[row] > weightOfLikeliest) {
            weightOfLikeliest = weights[row];
            likeliestFailure = failure;
        }
    }

    /** Returns why the formula has no result, unless that is too unlikely to count. */
    @Nullable
    MsbnException failure() {
        MsbnException failure = likeliestFailure;
        if (failure == null || weightOfFailures <= TOLERATED_FAILURES) {
            return null;
        }
        String message = String.valueOf(failure.getMessage());
        return message.contains(quote(vertex.owner))
                ? failure
                : new MsbnException(failure.code(), "Node " + quote(vertex.owner) + ": " + message, failure);
    }

    private void checkFailures() {
        MsbnException failure = failure();
        if (failure != null) {
            throw failure;
        }
    }
}
