package org.msbn.inference;

import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.inference.sampling.Estimation;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * Beliefs found by sampling, each with its error, for a question that is too large for a {@link Posterior}. An error is
 * half the width of a 95% interval, and is 0 only for a number that is proven. Immutable.
 *
 * <pre>{@code
 * Estimate hot = Estimate.of(network, Findings.of("Temp", "Hot"), 0.01);
 * double worn = hot.belief("Bearing", "Worn");
 * double error = hot.error("Bearing", "Worn"); // at most 0.01
 * }</pre>
 */
public final class Estimate {
    private final Network network;
    private final Estimation numbers;

    private Estimate(Network network, Estimation numbers) {
        this.network = network;
        this.numbers = numbers;
    }

    /**
     * Samples until the error of every belief is within a tolerance. So is that of the logarithm of the findings'
     * probability, as a share of its size where that is above 1. Equal arguments under equal limits give equal answers, to
     * the last bit. A {@link Supervision} can watch and bound the call.
     *
     * @param tolerance above 0 and below 1; half of it takes four times the samples
     * @throws MsbnException {@link ErrorCode#ESTIMATE_REFUSED} if no estimate that can be trusted is found within {@link
     *     Limit#ESTIMATE_WORK}; {@link ErrorCode#IMPOSSIBLE_EVIDENCE} if the findings are proven impossible; {@link
     *     ErrorCode#NOT_FOUND} for an unknown node or state
     */
    public static Estimate of(Network network, Findings findings, double tolerance) {
        return of(network, findings, tolerance, Estimation.MOST_CELLS);
    }

    /** Estimates with a proposal whose tables may grow to that many cells. */
    static Estimate of(Network network, Findings findings, double tolerance, int mostCells) {
        if (!(tolerance > 0 && tolerance < 1)) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "The tolerance of an estimate must be above 0 and below 1, but is " + tolerance + ".");
        }
        long mostWork = Limit.ESTIMATE_WORK.value() * 1_000_000_000;
        return new Estimate(network, Estimation.of(network, findings, tolerance, mostWork, mostCells));
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns the estimated probability of a state given the findings. */
    public double belief(String node, String state) {
        int index = network.indexOf(node);
        return numbers.beliefs[index][network.variable(index).indexOf(state)];
    }

    /** Returns the error of {@link #belief}. */
    public double error(String node, String state) {
        int index = network.indexOf(node);
        return numbers.errors[index][network.variable(index).indexOf(state)];
    }

    /** Returns the estimated belief in each state of a node, in a new array. */
    public double[] beliefs(int node) {
        return numbers.beliefs[checkNode(node)].clone();
    }

    /** Returns the error of each of a node's {@link #beliefs}, in a new array. */
    public double[] errors(int node) {
        return numbers.errors[checkNode(node)].clone();
    }

    /** Returns the estimate of what {@link Posterior#logEvidenceProbability} gives exactly. It is finite. */
    public double logEvidenceProbability() {
        return numbers.logProbability;
    }

    /** Returns the error of {@link #logEvidenceProbability}, which is about the relative error of the probability. */
    public double logEvidenceProbabilityError() {
        return numbers.logProbabilityError;
    }

    private int checkNode(int node) {
        if (node < 0 || node >= network.size()) {
            throw new MsbnException(
                    ErrorCode.NOT_FOUND,
                    "The model has " + network.size() + " nodes, so none has the number " + node + ".");
        }
        return node;
    }
}
