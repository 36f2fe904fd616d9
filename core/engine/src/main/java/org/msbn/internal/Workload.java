package org.msbn.internal;

import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/** How cases are dealt out to threads. */
public final class Workload {
    public static final int MOST_CASES_PER_TASK = 256;
    /** A task sweeps about this much of a workspace, which takes some milliseconds. */
    private static final long BYTES_PER_TASK = 1 << 26;

    private Workload() {}

    public static int allCores() {
        return Runtime.getRuntime().availableProcessors();
    }

    public static int checkedThreads(int threads) {
        if (threads < 1) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT, "The number of threads must be at least 1, not " + threads + ".");
        }
        return threads;
    }

    /**
     * Returns as many of the wanted threads as have room for a workspace in half of the free heap
     * and within the run's limit, and at least 1.
     */
    public static int affordableThreads(int wanted, long bytesEach) {
        Runtime runtime = Runtime.getRuntime();
        long free = runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
        long room = Math.min(free / 2, Run.current().maxBytes());
        return (int) Math.max(1, Math.min(wanted, room / Math.max(1, bytesEach)));
    }

    /** Returns a number that depends on the model alone, so that sums are grouped alike on any number of threads. */
    public static int casesPerTask(long workspaceBytes) {
        return (int) Math.max(1, Math.min(MOST_CASES_PER_TASK, BYTES_PER_TASK / Math.max(1, workspaceBytes)));
    }
}
