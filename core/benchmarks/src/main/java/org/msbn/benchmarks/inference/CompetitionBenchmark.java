package org.msbn.benchmarks.inference;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Network;

/**
 * Times questions to networks that are too large as a whole, and fails if an answer is wrong. Times are those of the whole
 * process, so they include the JIT compiler and the garbage collector.
 */
public final class CompetitionBenchmark {
    private static final OperatingSystemMXBean PROCESS =
            (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    private static final double GOAL_SECONDS = 5;

    private CompetitionBenchmark() {}

    /** Runs the networks in the given folder, or with no argument a two-layer noisy-OR network. */
    public static void main(String[] args) {
        if (args.length == 0) {
            twoLayers();
            return;
        }
        System.out.println("| network | nodes | CPU, s | log10 of the findings' probability | error |");
        System.out.println("|---|--:|--:|--:|--:|");
        double slowest = 0;
        for (Competition each : Competition.in(Path.of(args[0]))) {
            double seconds = run(each);
            slowest = each.isKnown() ? Math.max(slowest, seconds) : slowest;
        }
        System.out.printf(
                "%nThe slowest with a known value took %.2f s. The goal of %.0f s is %s.%n",
                slowest, GOAL_SECONDS, slowest <= GOAL_SECONDS ? "met" : "MISSED");
    }

    private static double run(Competition each) {
        double start = seconds();
        Network network = each.network();
        Posterior posterior = Reasoner.of(network).newPosterior();
        posterior.observeAll(each.states(network));
        String outcome;
        try {
            double log10 = posterior.logEvidenceProbability() / Math.log(10);
            outcome = String.format("%.8f | %s", log10, each.isKnown() ? checked(each.error(posterior)) : "not known");
        } catch (MsbnException refusal) {
            if (refusal.code() != ErrorCode.ENGINE_TOO_LARGE || each.isKnown()) {
                throw refusal;
            }
            outcome = "refused | " + String.valueOf(refusal.getMessage()).replaceFirst(", but .*", "");
        }
        double taken = seconds() - start;
        System.out.printf("| %s | %d | %.2f | %s |%n", each, network.size(), taken, outcome);
        return taken;
    }

    private static void twoLayers() {
        int causes = 600;
        TwoLayers model = new TwoLayers(causes, 4000, 20, 12, 200);
        double start = seconds();
        Posterior posterior = Reasoner.of(model.network).newPosterior();
        posterior.observeAll(model.states);
        double[] beliefs = IntStream.range(0, causes)
                .mapToDouble(cause -> posterior.belief(cause, 1))
                .toArray();
        double taken = seconds() - start;
        double error = IntStream.range(0, causes)
                .mapToDouble(cause -> Math.abs(beliefs[cause] / model.expected(cause) - 1))
                .max()
                .orElseThrow();
        System.out.printf(
                "600 causes of 4,000 noisy-ORs, 12 present and 200 absent: %.2f s of CPU, relative error %s.%n%n",
                taken, checked(error));
    }

    private static String checked(double error) {
        if (!(error <= Competition.TOLERANCE)) {
            throw new IllegalStateException("An answer is wrong by " + error);
        }
        return String.format("%.0e", error);
    }

    private static double seconds() {
        return PROCESS.getProcessCpuTime() / 1e9;
    }
}
