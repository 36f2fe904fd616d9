package org.msbn.diagnosis.internal;

import org.msbn.Progress;

/** Counts the steps of one long computation, and now and then lets a listener cancel it. Not thread-safe. */
final class Effort {
    private static final long STEPS_PER_REPORT = 1 << 20;

    private final Progress progress;
    private long steps;
    private long nextReport;

    Effort(Progress progress) {
        this.progress = progress;
    }

    void add(long more) {
        steps += more;
        if (steps >= nextReport) {
            nextReport = steps + STEPS_PER_REPORT;
            progress.report("steps", steps, -1);
        }
    }
}
