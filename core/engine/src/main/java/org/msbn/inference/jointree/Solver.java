package org.msbn.inference.jointree;

/**
 * Answers for one component under the present findings. Its <i>total</i> is the sum, over its free variables, of the
 * product of its factors. Not thread-safe.
 */
interface Solver {
    /** Takes note of a change in a hard finding that enters the factor at this place of the component. */
    void factorChanged(int place);

    /** Takes note of new weights for a variable that has a leaf for them. */
    void likelihoodChanged(int variable);

    /** Tells whether the total is not 0. */
    boolean isPossible();

    /** Tells whether {@link #isPossible} would cost next to nothing. */
    boolean knowsIfPossible();

    void multiplyByTotal(ScaledNumber product);

    /** Writes the beliefs of a free variable from {@code start} on. If the total is 0 they have no meaning. */
    void beliefs(int variable, double[] into, int start, int states);

    /** Tells whether a variable's beliefs would take about two seconds at most. */
    default boolean isQuickFor(int variable) {
        return true;
    }

    /** Adds to each stored cell the probability that it was drawn, times a weight. The total must not be 0. */
    void addCounts(double[][] storedCells, double weight, double[][] counts);

    /** Adds the derivative of the total's logarithm by each stored cell. The total must not be 0. */
    void addDerivatives(double[][] derivatives);
}
