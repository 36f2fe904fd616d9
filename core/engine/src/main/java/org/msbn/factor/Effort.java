package org.msbn.factor;

import org.msbn.Progress;
import org.msbn.internal.Run;

/**
 * Counts the steps of one long computation. Now and then it checks the thread's {@link Run} and reports to a listener,
 * either of which may cancel. Not thread-safe.
 */
public final class Effort {
    private static final long STEPS_PER_REPORT = 1 << 20;

    private final Run run = Run.current();
    private final Progress progress;
    private long steps;
    private long nextReport;

    public Effort(Progress progress) {
        this.progress = progress;
    }

    /** Counts steps, each about as long as reading and adding a number. */
    public void add(long more) {
        steps += more;
        if (steps >= nextReport) {
            nextReport = steps + STEPS_PER_REPORT;
            run.check();
            progress.report("steps", steps, -1);
        }
    }
}
