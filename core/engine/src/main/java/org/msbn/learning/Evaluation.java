package org.msbn.learning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Reasoner;
import org.msbn.internal.Messages;
import org.msbn.internal.Run;
import org.msbn.learning.scoring.RocCurve;
import org.msbn.network.CaseReader;
import org.msbn.network.Cases;
import org.msbn.network.Cells;
import org.msbn.network.Variable;

/**
 * How well a model predicts one node from the rest of each case. Cases without a value of that node, and cases whose
 * other values are impossible, are left out. Immutable.
 */
public final class Evaluation {
    private final Variable target;
    private final Totals totals;
    private final double areaUnderCurve;

    private Evaluation(Variable target, Totals totals, RocCurve[] curves) {
        this.target = target;
        this.totals = totals;
        areaUnderCurve = Arrays.stream(curves)
                .mapToDouble(RocCurve::areaUnderCurve)
                .filter(area -> !Double.isNaN(area))
                .average()
                .orElse(Double.NaN);
    }

    /**
     * Evaluates on all cores.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}, or {@link ErrorCode#BAD_CASES}, also if no case can be judged
     */
    public static Evaluation of(Reasoner reasoner, Cases cases, String target) {
        return of(reasoner, cases, target, Progress.NONE);
    }

    /** Evaluates as {@link #of(Reasoner, Cases, String)} does, and reports the count of {@code "cases"} read. */
    public static Evaluation of(Reasoner reasoner, Cases cases, String target, Progress progress) {
        int node = Cells.node(
                reasoner.network().variables().stream().map(Variable::name).toList(), target);
        Variable variable = reasoner.network().variable(node);
        Scorer scorer = Scorer.of(reasoner, List.of(variable.name())).withProgress(progress);
        String subject = "the target " + Messages.quote(variable.name());
        Totals totals = new Totals(variable.size());
        RocCurve[] curves = new RocCurve[variable.size()];
        Arrays.setAll(curves, state -> new RocCurve());
        try (Run.Stage stage = Scorer.stageFor(cases);
                CaseReader reader = CaseReader.of(cases, reasoner.network().observables())) {
            if (reader.columnOf(node) < 0) {
                throw new MsbnException(
                        ErrorCode.BAD_CASES,
                        cases.name() + " has no column for " + subject + ". "
                                + Messages.existing("column", reader.header()));
            }
            scorer.score(reader, stage, (input, states, scores) -> {
                if (states[node] != Cells.UNOBSERVED) {
                    totals.add(states[node], scores, curves);
                }
            });
        }
        if (totals.cases == 0) {
            String kind = totals.impossible == 0 ? "case" : "possible case";
            throw new MsbnException(
                    ErrorCode.BAD_CASES, cases.name() + " has no " + kind + " with a value of " + subject + ".");
        }
        return new Evaluation(variable, totals, curves);
    }

    /** Returns the states of the target, by which {@link #confusion} is numbered. */
    public List<String> states() {
        return target.states();
    }

    /** Returns the number of cases that were judged. */
    public long cases() {
        return totals.cases;
    }

    /** Returns the number of cases that were left out as impossible. */
    public long impossibleCases() {
        return totals.impossible;
    }

    /** Returns the share of cases whose state was the most probable one. Of equally probable states, the first counts. */
    public double accuracy() {
        return (double) totals.right / totals.cases;
    }

    /** Returns the mean of -ln(belief in the true state), which is infinite if the model ruled out a true state. */
    public double logLoss() {
        return totals.logLoss / totals.cases;
    }

    /** Returns the mean of the squared errors of the beliefs, summed over all states: from 0 to 2. */
    public double brierScore() {
        return totals.squaredError / totals.cases;
    }

    /**
     * Returns the area under the ROC curve of each state against the rest, with a tie as half, averaged over the states
     * that occur. It is NaN if only one does.
     */
    public double areaUnderCurve() {
        return areaUnderCurve;
    }

    /** Returns the number of cases in one state for which another, or the same, was the most probable. */
    public long confusion(int actual, int predicted) {
        long[] row = totals.confusion[actual];
        Objects.checkIndex(predicted, target.size());
        return row.length == 0 ? 0 : row[predicted];
    }

    /**
     * Returns everything as rows of text and numbers under the header {@code Measure, Value, Actual, Predicted}. The
     * last two are empty except in the rows of {@code Confusion}.
     *
     * @throws MsbnException {@link ErrorCode#LIMIT_EXCEEDED} if the target has thousands of states
     */
    public List<List<Object>> table() {
        Limit.ARRAY_CELLS.check(
                4.0 * target.size() * target.size(), () -> "The confusion counts of " + Messages.quote(target.name()));
        List<List<Object>> rows = new ArrayList<>();
        rows.add(List.of("Measure", "Value", "Actual", "Predicted"));
        rows.add(List.of("Accuracy", accuracy(), "", ""));
        rows.add(List.of("LogLoss", logLoss(), "", ""));
        rows.add(List.of("BrierScore", brierScore(), "", ""));
        rows.add(List.of("AreaUnderCurve", areaUnderCurve, "", ""));
        rows.add(List.of("Cases", cases(), "", ""));
        rows.add(List.of("ImpossibleCases", impossibleCases(), "", ""));
        List<String> states = states();
        for (int actual = 0; actual < states.size(); actual++) {
            for (int predicted = 0; predicted < states.size(); predicted++) {
                rows.add(List.of("Confusion", confusion(actual, predicted), states.get(actual), states.get(predicted)));
            }
        }
        return List.copyOf(rows);
    }

    private static final class Totals {
        /** A row is empty until a case has its state, as there may be thousands of states. */
        final long[][] confusion;

        long cases;
        long impossible;
        long right;
        double logLoss;
        double squaredError;

        Totals(int states) {
            confusion = new long[states][0];
        }

        void add(int actual, double[] beliefs, RocCurve[] curves) {
            if (Double.isNaN(beliefs[0])) {
                impossible++;
                return;
            }
            int predicted = 0;
            for (int state = 0; state < curves.length; state++) {
                predicted = beliefs[state] > beliefs[predicted] * (1 + RocCurve.TIE) ? state : predicted;
                double error = beliefs[state] - (state == actual ? 1 : 0);
                squaredError += error * error;
                curves[state].add(odds(beliefs, state), state == actual);
            }
            cases++;
            right += predicted == actual ? 1 : 0;
            if (confusion[actual].length == 0) {
                confusion[actual] = new long[confusion.length];
            }
            confusion[actual][predicted]++;
            logLoss -= Math.log(beliefs[actual]);
        }

        /** Odds still tell cases apart where their beliefs have all been rounded to 1. */
        private double odds(double[] beliefs, int state) {
            if (beliefs[state] <= 0.5) {
                return beliefs[state] / (1 - beliefs[state]);
            }
            double against = 0;
            for (int other = 0; other < confusion.length; other++) {
                against += other == state ? 0 : beliefs[other];
            }
            return beliefs[state] / against;
        }
    }
}
