package org.msbn.inference.sampling;

/**
 * The weighted mean of independent batches, and its error. The cases within a batch depend on each other, so errors come
 * from how whole batches differ: by the delta method for a ratio, with Student's quantile. Not thread-safe.
 */
final class Tally {
    private static final double LEAST_BATCHES = 30;
    private static final double LEAST_SAMPLES = 500;

    /**
     * A batch's weight is a mean over hundreds of cases, so sound batches weigh about the same. If they are worth less
     * than this share of their number, rare cases carry the weight, and still rarer ones may not have been seen.
     */
    private static final double LEAST_EVENNESS = 0.5;

    /** What a state that n samples all missed may still have, times n: the square of 1.96, as in Wilson's interval. */
    private static final double UNSEEN = 3.84;

    /** For each belief b, the sums over batches of weight w of w b, w² b and w² b². */
    private final double[] sums;

    private final double[] crossSums;
    private final double[] squareSums;
    private final boolean exactWeights;

    /** Weights are kept relative to the largest so far, of which this is the logarithm. */
    private double logUnit = Double.NEGATIVE_INFINITY;

    private double weights;
    private double squaredWeights;
    private double squaredFamilyWeights;
    private int batches;

    /**
     * Starts with no batches.
     *
     * @param exactWeights whether every weight is the true mean, as with an exact proposal
     */
    Tally(int beliefs, boolean exactWeights) {
        this.exactWeights = exactWeights;
        sums = new double[beliefs];
        crossSums = new double[beliefs];
        squareSums = new double[beliefs];
    }

    /** Counts a batch in which no case has weight. */
    void addEmpty() {
        batches++;
    }

    void add(double logWeight, double effectiveCount, double[] beliefs) {
        if (logWeight > logUnit) {
            rescale(StrictMath.exp(logUnit - logWeight));
            logUnit = logWeight;
        }
        double weight = StrictMath.exp(logWeight - logUnit);
        batches++;
        weights += weight;
        squaredWeights += weight * weight;
        squaredFamilyWeights += weight * weight / effectiveCount;
        for (int i = 0; i < sums.length; i++) {
            double term = weight * beliefs[i];
            sums[i] += term;
            crossSums[i] += weight * term;
            squareSums[i] += term * term;
        }
    }

    private void rescale(double factor) {
        weights *= factor;
        squaredWeights *= factor * factor;
        squaredFamilyWeights *= factor * factor;
        for (int i = 0; i < sums.length; i++) {
            sums[i] *= factor;
            crossSums[i] *= factor * factor;
            squareSums[i] *= factor * factor;
        }
    }

    int batches() {
        return batches;
    }

    boolean hasWeight() {
        return weights > 0;
    }

    /** Returns how many independent cases all batches are worth. */
    double effectiveSamples() {
        return hasWeight() ? weights * weights / squaredFamilyWeights : 0;
    }

    private double effectiveBatches() {
        return hasWeight() ? weights * weights / squaredWeights : 0;
    }

    /** Tells whether the batches weigh about the same. */
    boolean isEven() {
        return effectiveBatches() >= LEAST_EVENNESS * batches;
    }

    /** Tells whether there are samples enough for the errors to mean something. */
    boolean isLargeEnough() {
        return effectiveBatches() >= LEAST_BATCHES && effectiveSamples() >= LEAST_SAMPLES;
    }

    double belief(int i) {
        return Math.min(1, sums[i] / weights);
    }

    double beliefError(int i) {
        double mean = belief(i);
        double spread = Math.max(0, squareSums[i] - 2 * mean * crossSums[i] + mean * mean * squaredWeights);
        return together(inflation() * Math.sqrt(spread) / weights, UNSEEN / effectiveSamples());
    }

    /** Returns the logarithm of the mean weight. */
    double logMean() {
        return logUnit + StrictMath.log(weights / batches);
    }

    double logMeanError() {
        double seen = inflation() * Math.sqrt(Math.max(0, 1 / effectiveBatches() - 1.0 / batches));
        return exactWeights ? 0 : together(seen, UNSEEN / effectiveSamples());
    }

    /** Returns the error of a sum or a difference of two independent estimates. */
    static double together(double error, double otherError) {
        return Math.sqrt(error * error + otherError * otherError);
    }

    /**
     * Tells whether this tally has found weight that another has missed, or other beliefs, by far more than chance would.
     * Less weight says nothing: a poor proposal mostly finds too little.
     */
    boolean contradicts(Tally other) {
        if (!hasWeight()) {
            return false;
        }
        boolean differs = logMean() - other.logMean() > 1.5 * together(logMeanError(), other.logMeanError());
        boolean isSound = isEven() && other.logMean() - logMean() < together(logMeanError(), other.logMeanError());
        for (int i = 0; isSound && !differs && i < sums.length; i++) {
            differs = Math.abs(belief(i) - other.belief(i)) > 3 * together(beliefError(i), other.beliefError(i));
        }
        return differs;
    }

    /** Returns the largest error of a belief. */
    double largestBeliefError() {
        double largest = 0;
        for (int i = 0; i < sums.length; i++) {
            largest = Math.max(largest, beliefError(i));
        }
        return largest;
    }

    /** Returns the 97.5% quantile of Student's distribution, to first order, times Bessel's correction. */
    private double inflation() {
        double freedom = Math.max(1, effectiveBatches() - 1);
        return (1.96 + 2.5 / freedom) * Math.sqrt(1 + 1 / freedom);
    }
}
