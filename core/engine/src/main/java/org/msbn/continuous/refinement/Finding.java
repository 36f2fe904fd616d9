package org.msbn.continuous.refinement;

/** What is known of one node: nothing, its number, or a weight for each of its states. Immutable. */
public final class Finding {
    /** Nothing is known. */
    public static final Finding NONE = new Finding(Double.NaN, new double[0]);

    private final double number;
    private final double[] weights;

    private Finding(double number, double[] weights) {
        this.number = number;
        this.weights = weights;
    }

    /** Returns the finding of a continuous node's number. */
    public static Finding number(double number) {
        return new Finding(number + 0.0, new double[0]);
    }

    /** Returns a soft finding. */
    public static Finding weights(double[] weights) {
        return new Finding(Double.NaN, weights.clone());
    }

    /** Returns the finding of one of so many states. */
    public static Finding state(int state, int states) {
        double[] weights = new double[states];
        weights[state] = 1;
        return new Finding(Double.NaN, weights);
    }

    boolean exists() {
        return isNumber() || hasWeights();
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }

    boolean hasWeights() {
        return weights.length > 0;
    }

    double number() {
        return number;
    }

    double weight(int state) {
        return hasWeights() ? weights[state] : 1;
    }

    /** Returns the only state that has any weight, or -1. */
    int onlyState() {
        int only = -1;
        for (int state = 0; state < weights.length; state++) {
            if (weights[state] > 0) {
                if (only >= 0) {
                    return -1;
                }
                only = state;
            }
        }
        return only;
    }
}
