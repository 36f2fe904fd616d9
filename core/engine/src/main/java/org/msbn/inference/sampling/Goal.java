package org.msbn.inference.sampling;

/**
 * How small the errors of an estimate must be.
 *
 * @param logIsAnswer whether the logarithm of the mean weight is itself the answer, so that a large one may have an error
 *     in proportion
 */
record Goal(double tolerance, boolean logIsAnswer) {
    /** Returns the largest error of a tally, on the scale of the tolerance. */
    double errorOf(Tally tally) {
        double scale = logIsAnswer ? Math.max(1, Math.abs(tally.logMean())) : 1;
        return Math.max(tally.largestBeliefError(), tally.logMeanError() / scale);
    }

    /** Tells whether a tally can be trusted, and is within the tolerance. */
    boolean isMetBy(Tally tally) {
        return tally.isLargeEnough() && tally.isEven() && errorOf(tally) <= tolerance;
    }
}
