package org.msbn.inference.jointree.kernel;

import org.msbn.internal.Run;

/** Counts work, and checks the {@link Run} every few milliseconds' worth: far more rarely than loops can ask. Not thread-safe. */
public final class Pace {
    private static final long WORK_BETWEEN_CHECKS = 1 << 22;

    private long work;

    /** Counts that many multiplications, and throws if the run has been cancelled. */
    public void spend(long multiplications) {
        work += multiplications;
        if (work > WORK_BETWEEN_CHECKS) {
            work = 0;
            Run.current().check();
        }
    }
}
