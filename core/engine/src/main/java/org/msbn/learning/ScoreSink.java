package org.msbn.learning;

import java.util.List;
import org.msbn.network.Cases;

/** Receives scores case by case, in order, and only on the thread that asked for them. */
@FunctionalInterface
public interface ScoreSink {
    /** Receives the header of the table of cases, before any case. */
    default void begin(List<String> inputHeader) {}

    /**
     * Receives one case.
     *
     * @param scores a number for each of {@link Scorer#columns}, all NaN for an impossible case; the array is reused
     */
    void accept(Cases.Row input, double[] scores);

    /** Receives, once each, what the user must be told with the scores, such as that an interval is endless. */
    default void warn(String sentence) {}
}
