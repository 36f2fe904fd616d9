package org.msbn.benchmarks.growth;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** Shows what each {@link Job} costs at ten times the size. A ratio of 10 is linear, and one of 100 quadratic. */
public final class GrowthBenchmark {
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int RUNS = 10;
    /** A job that has become slow is not repeated for minutes. */
    private static final double MILLISECONDS_FOR_A_SIZE = 5_000;

    private record Cost(double milliseconds, double bytes) {}

    private GrowthBenchmark() {}

    /** Prints a row for each job. */
    public static void main(String[] args) {
        System.out.println("| job | size | ms | ms at ten times the size | ratio of time | ratio of allocation |");
        System.out.println("|---|--:|--:|--:|--:|--:|");
        for (Job job : Job.values()) {
            best(
                    job,
                    job.smallSize); // for the compiler, which would else slow the small size down and flatter the ratio
            Cost large = best(job, 10 * job.smallSize);
            Cost small = best(job, job.smallSize);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %,d | %.1f | %.1f | %.1f | %.1f |%n",
                    job.title,
                    job.smallSize,
                    small.milliseconds,
                    large.milliseconds,
                    large.milliseconds / small.milliseconds,
                    large.bytes / small.bytes);
        }
    }

    private static Cost best(Job job, int size) {
        Cost best = new Cost(Double.POSITIVE_INFINITY, 0);
        double spent = 0;
        for (int run = 0; run < RUNS && spent < MILLISECONDS_FOR_A_SIZE; run++) {
            Job.Work work = job.prepare(size);
            long bytes = THREAD.getCurrentThreadAllocatedBytes();
            long start = THREAD.getCurrentThreadCpuTime();
            int count = work.count();
            double milliseconds = (THREAD.getCurrentThreadCpuTime() - start) / 1e6;
            if (milliseconds < best.milliseconds) {
                best = new Cost(milliseconds, (double) (THREAD.getCurrentThreadAllocatedBytes() - bytes));
            }
            if (count != size) {
                throw new IllegalStateException(job.title + " gave " + count + " in place of " + size + ".");
            }
            spent += milliseconds;
        }
        return best;
    }
}
