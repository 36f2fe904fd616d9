package org.msbn.learning;

import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Reasoner;

/** How cases are dealt out to threads. */
final class Workload {
    static final int MOST_CASES_PER_TASK = 256;
    /** A task sweeps about this much of a workspace, which takes some milliseconds. */
    private static final long BYTES_PER_TASK = 1 << 26;

    private Workload() {}

    static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    static int checkedThreads(int threads) {
        if (threads < 1) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, "The number of threads must be at least 1, not " + threads + ".");
        }
        return threads;
    }

    /** Returns as many of the wanted threads as have room for a workspace in half of the free heap, and at least 1. */
    static int affordableThreads(int wanted, long bytesEach) {
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        return (int) Math.max(1, Math.min(wanted, free / 2 / Math.max(1, bytesEach)));
    }

    /** Returns a number that depends on the model alone, so that sums are grouped alike on any number of threads. */
    static int casesPerTask(Reasoner reasoner) {
        return (int) Math.max(1, Math.min(MOST_CASES_PER_TASK, BYTES_PER_TASK / Math.max(1, reasoner.sizeInBytes())));
    }
}
