package org.msbn.inference.sampling;

import org.msbn.internal.Run;

/** Counts the operations of an estimate, each about as long as a multiplication, and checks the run as they add up. */
final class Work {
    /** The operations that an exponential or a logarithm counts for. */
    static final int PER_FUNCTION = 12;

    private static final long BETWEEN_CHECKS = 1 << 20;

    private final Run.Stage stage;
    private final long limit;
    private long done;
    private long nextCheck;

    Work(Run.Stage stage, long limit) {
        this.stage = stage;
        this.limit = limit;
    }

    void add(long operations) {
        done += operations;
        if (done >= nextCheck) {
            nextCheck = done + BETWEEN_CHECKS;
            stage.reach(Math.min(done, limit));
        }
    }

    long done() {
        return done;
    }

    /** Returns the operations that the limit still allows, which is negative once it is passed. */
    long left() {
        return limit - done;
    }
}
