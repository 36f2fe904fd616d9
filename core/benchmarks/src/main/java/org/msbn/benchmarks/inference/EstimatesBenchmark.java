package org.msbn.benchmarks.inference;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.benchmarks.inference.EstimateCase.Coupling;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.inference.sampling.Estimation;

/** Estimates hard questions, and fails if fewer than 90% of the intervals hold the answers that are known. */
public final class EstimatesBenchmark {
    private static final double LEAST_COVERAGE = 0.9;
    private static final long MOST_WORK = Limit.ESTIMATE_WORK.value() * 1_000_000_000;

    private final double tolerance;
    private final int mostCells;
    private int intervals;
    private int held;
    private double worstMiss;

    private EstimatesBenchmark(double tolerance, int mostCells) {
        this.tolerance = tolerance;
        this.mostCells = mostCells;
    }

    /** Takes the part to run, the tolerance, and the folder of the UAI networks. */
    public static void main(String[] args) {
        int mostCells = args[0].equals("smallest") ? 1 : Estimation.MOST_CELLS;
        var benchmark = new EstimatesBenchmark(Double.parseDouble(args[1]), mostCells);
        System.out.printf("%n%s, to %s%n%n", args[0], args[1]);
        System.out.println("| model | CPU, s | largest error | log probability | furthest from exact |");
        System.out.println("|---|--:|--:|--:|--:|");
        switch (args[0]) {
            case "grids" -> benchmark.grids();
            case "noisy-or" -> IntStream.of(12, 30, 60).forEach(n -> benchmark.run(EstimateCase.noisyOr(n), false));
            case "known", "smallest" -> benchmark.competition(Path.of(args[2]), true);
            case "linkage" -> benchmark.competition(Path.of(args[2]), false);
            default -> throw new IllegalArgumentException("There is no part " + args[0]);
        }
        benchmark.judge();
    }

    private void grids() {
        for (int side : new int[] {20, 40}) {
            for (Coupling coupling : Coupling.values()) {
                run(EstimateCase.grid(side, coupling), side == 20);
            }
        }
    }

    private void run(EstimateCase question, boolean exactlyToo) {
        estimate(question).ifPresent(estimate -> {
            double furthest = Double.NaN;
            if (exactlyToo) {
                Posterior exact = Reasoner.of(question.network()).given(question.findings());
                compareLogarithm(estimate, exact.logEvidenceProbability());
                furthest = IntStream.range(0, question.network().size())
                        .mapToDouble(node -> compareBelief(estimate, node, exact.belief(node, 0)))
                        .max()
                        .orElseThrow();
            }
            endRow(furthest);
        });
    }

    private void competition(Path folder, boolean known) {
        for (Competition entry : Competition.in(folder)) {
            if (entry.isKnown() == known) {
                estimate(EstimateCase.of(entry))
                        .ifPresent(estimate -> endRow(known ? compare(estimate, entry) : Double.NaN));
            }
        }
    }

    private double compare(Estimation estimate, Competition entry) {
        compareLogarithm(estimate, entry.log10() * Math.log(10));
        return entry.beliefs().entrySet().stream()
                .mapToDouble(known -> compareBelief(estimate, known.getKey(), known.getValue()))
                .max()
                .orElseThrow();
    }

    /** Starts a row of the table, or writes the whole of it for a refusal. */
    private Optional<Estimation> estimate(EstimateCase question) {
        double start = seconds();
        try {
            Estimation estimate =
                    Estimation.of(question.network(), question.findings(), tolerance, MOST_WORK, mostCells);
            System.out.printf(
                    "| %s | %.1f | %.4f | %.3f +- %.3f |",
                    question.title(),
                    seconds() - start,
                    Arrays.stream(estimate.errors)
                            .flatMapToDouble(Arrays::stream)
                            .max()
                            .orElseThrow(),
                    estimate.logProbability,
                    estimate.logProbabilityError);
            return Optional.of(estimate);
        } catch (MsbnException refusal) {
            if (refusal.code() != ErrorCode.ESTIMATE_REFUSED) {
                throw refusal;
            }
            System.out.printf("| %s | %.1f | %s | | |%n", question.title(), seconds() - start, refusal.getMessage());
            return Optional.empty();
        }
    }

    private static void endRow(double furthest) {
        System.out.println(Double.isNaN(furthest) ? " |" : String.format(" %.4f |", furthest));
    }

    private static double seconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }

    private void compareLogarithm(Estimation estimate, double exact) {
        count(Math.abs(estimate.logProbability - exact), estimate.logProbabilityError);
    }

    private double compareBelief(Estimation estimate, int node, double exact) {
        double distance = Math.abs(estimate.beliefs[node][0] - exact);
        count(distance, estimate.errors[node][0]);
        return distance;
    }

    /** A number that is given as proven must be right, and counts for nothing. */
    private void count(double distance, double error) {
        if (error > 0) {
            intervals++;
            held += distance <= error ? 1 : 0;
            worstMiss = Math.max(worstMiss, distance / error);
        } else if (distance > 1e-8) {
            throw new IllegalStateException("A number with no error is wrong by " + distance);
        }
    }

    private void judge() {
        if (intervals > 0) {
            System.out.printf(
                    "%n%d of %d intervals hold the truth. The worst answer is off by %.1f times its error.%n",
                    held, intervals, worstMiss);
        }
        if (held < LEAST_COVERAGE * intervals) {
            throw new IllegalStateException("Too few intervals hold the truth");
        }
    }
}
