package org.msbn.diagnosis;

import java.util.Arrays;
import org.msbn.Progress;
import org.msbn.internal.Run;

/**
 * Measures of what a test X tells about a hypothesis H. Each is a sum over their pairs of states, of a function of
 * P(h), P(x) and the lift P(h, x) / (P(h) P(x)). The lift is symmetric, so either side may be the one that is supposed.
 */
enum Dependence {
    /** The sum over h, k, x of P(h) P(k) P(x|h) ln(P(x|h) / P(x|k)), rearranged into terms that are never negative. */
    ENTROPY_HEURISTIC {
        @Override
        double term(double hypothesis, double test, double lift) {
            return lift == 0 ? Double.POSITIVE_INFINITY : hypothesis * (test * (lift - 1)) * Math.log(lift);
        }
    },
    /** The sum over h, x of P(h) P(h|x) ln(P(h|x) / P(x)). No true divergence, but the number that MSBN3 gives. */
    DIVERGENCE {
        @Override
        double term(double hypothesis, double test, double lift) {
            double given = hypothesis * lift;
            return given == 0 ? 0 : hypothesis * given * (Math.log(given) - Math.log(test));
        }
    },
    /** Mutual information in bits. The part {@code 1 - lift} sums to 0, and keeps each term from being negative. */
    MUTUAL_INFORMATION {
        @Override
        double term(double hypothesis, double test, double lift) {
            double nats = lift == 0 ? 1 : lift * Math.log(lift) + (1 - lift);
            return hypothesis * (test * Math.max(nats, 0)) / Math.log(2);
        }
    };

    /** Keeps the terms finite where a probability is at the edge of underflow. */
    private static final double LARGEST_LIFT = 1e300;

    /** Returns the term of two states that are each possible. */
    abstract double term(double hypothesis, double test, double lift);

    /**
     * Returns for each test its measure, summed over the hypotheses. It takes one propagation for each possible state
     * on the side that has fewer.
     */
    double[] measure(WhatIf whatIf, int[] hypotheses, int[] tests, Progress progress) {
        double[][] hypothesisBeliefs = whatIf.beliefs(hypotheses);
        double[][] testBeliefs = whatIf.beliefs(tests);
        double[] sums = new double[tests.length];
        if (possibleStates(hypothesisBeliefs) <= possibleStates(testBeliefs)) {
            forEachPair(
                    whatIf,
                    hypotheses,
                    hypothesisBeliefs,
                    tests,
                    testBeliefs,
                    progress,
                    (h, hypothesis, x, test, lift) -> sums[x] += term(hypothesis, test, lift));
        } else {
            forEachPair(
                    whatIf,
                    tests,
                    testBeliefs,
                    hypotheses,
                    hypothesisBeliefs,
                    progress,
                    (x, test, h, hypothesis, lift) -> sums[x] += term(hypothesis, test, lift));
        }
        return sums;
    }

    private static long possibleStates(double[][] beliefs) {
        return Arrays.stream(beliefs)
                .flatMapToDouble(Arrays::stream)
                .filter(belief -> belief > 0)
                .count();
    }

    private interface PairVisitor {
        void visit(int supposed, double supposedBelief, int watched, double watchedBelief, double lift);
    }

    private static void forEachPair(
            WhatIf whatIf,
            int[] supposed,
            double[][] supposedBeliefs,
            int[] watched,
            double[][] before,
            Progress progress,
            PairVisitor visitor) {
        long total = possibleStates(supposedBeliefs);
        long done = 0;
        try (Run.Stage stage = Run.current().stage("states", total)) {
            for (int i = 0; i < supposed.length; i++) {
                for (int state = 0; state < supposedBeliefs[i].length; state++) {
                    if (supposedBeliefs[i][state] == 0) {
                        continue;
                    }
                    stage.reach(done);
                    progress.report("states", done++, total);
                    double[][] after = whatIf.supposing(supposed[i], state, () -> whatIf.beliefs(watched));
                    for (int j = 0; j < watched.length; j++) {
                        for (int other = 0; other < before[j].length; other++) {
                            if (before[j][other] > 0) {
                                double lift = lift(before[j][other], after[j][other]);
                                visitor.visit(i, supposedBeliefs[i][state], j, before[j][other], lift);
                            }
                        }
                    }
                }
            }
        }
    }

    private static double lift(double before, double after) {
        return Ranking.tied(before, after) ? 1 : Math.min(after / before, LARGEST_LIFT);
    }
}
