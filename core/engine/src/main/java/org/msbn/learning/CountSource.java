package org.msbn.learning;

/**
 * Cases that are kept elsewhere, as on a cluster, and can be counted again and again. Called on the caller's thread.
 *
 * <p>Low-level: it serves the Spark module. To learn from cases, use {@link Learner}.
 */
@FunctionalInterface
public interface CountSource {
    /** Passes every case once through some {@linkplain Counter#newTally tallies}, and returns their merged counts. */
    Counts count(Counter counter);
}
