package org.msbn.benchmarks.inference;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;
import org.msbn.network.Network;

/** Times very large models, from compiling to all beliefs, and fails if an answer is not its closed form. */
public final class ScaleBenchmark {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int STACK_BYTES = 1 << 20;
    private static final int RUNS = 12;

    private record Cost(double milliseconds, double megabytes) {}

    private ScaleBenchmark() {}

    /** Runs every case on a thread with a small stack. */
    public static void main(String[] args) throws ExecutionException, InterruptedException {
        FutureTask<Boolean> run = new FutureTask<>(ScaleBenchmark::runAll, true);
        new Thread(null, run, "scale", STACK_BYTES).start();
        run.get();
    }

    private static void runAll() {
        System.out.println("| model | first run, ms | best run, ms | allocated, MB | error |");
        System.out.println("|---|--:|--:|--:|--:|");
        Cost longChain = measure(ScaleCase.chain(100_000));
        Cost shortChain = measure(ScaleCase.chain(10_000));
        measure(ScaleCase.naiveBayes(10_000));
        measure(ScaleCase.noisyOr(1_000));
        measure(ScaleCase.sparse(30, 10));
        System.out.printf(
                "%nTen times the chain takes %.1f times the time and %.1f times the memory.%n",
                longChain.milliseconds / shortChain.milliseconds, longChain.megabytes / shortChain.megabytes);
        refuse(Grids.of(40, 40, 2));
    }

    private static Cost measure(ScaleCase model) {
        double first = 0;
        Cost best = new Cost(Double.POSITIVE_INFINITY, 0);
        double error = 0;
        for (int run = 0; run < RUNS; run++) {
            long bytes = THREAD.getCurrentThreadAllocatedBytes();
            long start = THREAD.getCurrentThreadCpuTime();
            error = model.error(Reasoner.compile(model.network()));
            Cost cost = new Cost(millisecondsSince(start), (THREAD.getCurrentThreadAllocatedBytes() - bytes) / 1e6);
            first = run == 0 ? cost.milliseconds : first;
            best = cost.milliseconds < best.milliseconds ? cost : best;
            if (!(error <= ScaleCase.TOLERANCE)) {
                throw new IllegalStateException("The " + model.title() + " is wrong by " + error);
            }
        }
        System.out.printf(
                "| %s | %.0f | %.1f | %.1f | %.0e |%n", model.title(), first, best.milliseconds, best.megabytes, error);
        return best;
    }

    private static void refuse(Network grid) {
        long start = THREAD.getCurrentThreadCpuTime();
        try {
            Reasoner.compile(grid);
        } catch (MsbnException refusal) {
            if (refusal.code() != ErrorCode.ENGINE_TOO_LARGE) {
                throw refusal;
            }
            System.out.printf(
                    "A 40 by 40 grid is refused in %.0f ms: %s%n", millisecondsSince(start), refusal.getMessage());
            return;
        }
        throw new IllegalStateException("The grid was not refused");
    }

    private static double millisecondsSince(long start) {
        return (THREAD.getCurrentThreadCpuTime() - start) / 1e6;
    }
}
