package org.msbn.benchmarks.numbers;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.msbn.continuous.Answers;
import org.msbn.continuous.Statistics;
import org.msbn.definition.Definition;
import org.msbn.definition.Definition.Node;
import org.msbn.network.Findings;

/** Times sums of continuous costs and a ranked table, and fails if one is too slow or misses its closed form. */
public final class NumbersBenchmark {
    private static final double Z90 = 1.2815515655446004;

    private static final int WARM_RUNS = 3;

    private NumbersBenchmark() {}

    /** Takes no arguments. The first two rows include the JVM's warming up, as a user's first question does. */
    public static void main(String[] args) {
        System.out.println("| question | CPU, s | mean | deviation | 90th percentile |");
        System.out.println("|---|--:|--:|--:|--:|");
        double ranked = ranked();
        double first = sum(30, false, 1, "first call");
        double large = sum(300, false, WARM_RUNS, "warm");
        double small = sum(30, false, WARM_RUNS, "warm");
        sum(30, true, WARM_RUNS, "as running totals");
        sum(300, true, WARM_RUNS, "as running totals");
        System.out.printf("%nTen times the costs take %.1f times as long.%n", large / small);
        require(ranked < 0.5, "The ranked table took over 0.5 s.");
        require(first < 2, "The sum of 30 costs took over 2 s.");
        require(large < 20 * small, "The time grows faster than the number of costs.");
    }

    private static double ranked() {
        List<String> ranks = List.of("Very low", "Low", "Medium", "High", "Very high");
        double start = cpuSeconds();
        Definition.Builder model = Definition.builder();
        IntStream.range(0, 5).forEach(i -> model.add(Node.chance("P" + i, ranks)));
        String mean = join(5, ", ", i -> (i + 1) + ", LEVEL(P" + i + ")");
        model.add(Node.chance("Quality", ranks).withFormula("RANKED(WMEAN(" + mean + "), 0.1)"));
        int rows = model.build().table(5).rowCount();
        double seconds = cpuSeconds() - start;
        System.out.printf("| a ranked table of %,d rows, first call | %.2f | | | |%n", rows, seconds);
        return seconds;
    }

    /** Adds triangular costs of different sizes, and prints each statistic's miss as a share of the deviation. */
    private static double sum(int costs, boolean running, int runs, String label) {
        Definition.Builder model = Definition.builder();
        double mean = 0;
        double variance = 0;
        double third = 0;
        for (int i = 0; i < costs; i++) {
            double low = 10 + i % 7;
            double mode = low + 2 + i % 5;
            double high = mode + 5 + i % 11;
            model.add(Node.continuous("C" + i, "TRIANGULAR(" + low + ", " + mode + ", " + high + ")"));
            if (running) {
                model.add(Node.continuous(
                        i == costs - 1 ? "Total" : "S" + i, "C" + i + (i == 0 ? "" : " + S" + (i - 1))));
            }
            mean += (low + mode + high) / 3;
            variance += (low * low + mode * mode + high * high - low * mode - low * high - mode * high) / 18;
            third += (low + high - 2 * mode) * (2 * low - high - mode) * (low - 2 * high + mode) / 270;
        }
        if (!running) {
            model.add(Node.continuous("Total", join(costs, " + ", i -> "C" + i)));
        }
        double start = cpuSeconds();
        Statistics total = Answers.of(model.build(), Findings.none()).statistics("Total");
        double seconds = cpuSeconds() - start;
        for (int run = 1; run < runs; run++) {
            start = cpuSeconds();
            total = Answers.of(model.build(), Findings.none()).statistics("Total");
            seconds = Math.min(seconds, cpuSeconds() - start);
        }
        double deviation = Math.sqrt(variance);
        // By Cornish and Fisher; the next terms are below 0.1% of the deviation.
        double ninetieth = mean + Z90 * deviation + (Z90 * Z90 - 1) * third / variance / 6;
        double[] misses = {total.mean() - mean, total.standardDeviation() - deviation, total.percentile(0.9) - ninetieth
        };
        System.out.printf("| the sum of %d costs, %s | %.2f |", costs, label, seconds);
        for (double miss : misses) {
            System.out.printf(" %.2f%% |", 100 * Math.abs(miss) / deviation);
            require(Math.abs(miss) <= 0.01 * deviation, "A statistic misses its closed form by over 1%.");
        }
        System.out.println();
        total.warnings().forEach(System.out::println);
        return seconds;
    }

    private static String join(int count, String between, IntFunction<String> term) {
        return IntStream.range(0, count).mapToObj(term).collect(Collectors.joining(between));
    }

    private static void require(boolean holds, String failure) {
        if (!holds) {
            throw new IllegalStateException(failure);
        }
    }

    private static double cpuSeconds() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9;
    }
}
