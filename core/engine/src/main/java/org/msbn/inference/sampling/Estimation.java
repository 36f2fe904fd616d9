package org.msbn.inference.sampling;

import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.factor.Decomposition;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/** The numbers of an estimate, by the network's own nodes and states. Immutable: callers must not write to its arrays. */
public final class Estimation {
    public final double[][] beliefs;
    public final double[][] errors;
    public final double logProbability;
    public final double logProbabilityError;
    public final double effectiveSamples;

    /**
     * Estimates every belief and the probability of the findings, which must be valid for the network.
     *
     * @param likelihoods the weights of each node that has a soft finding, in the order of the nodes
     * @param mostWork the operations after which it gives up
     */
    public static Estimation of(
            Network network,
            int[] observed,
            Map<Integer, double[]> likelihoods,
            double tolerance,
            long mostWork,
            long seed) {
        try (Run.Stage stage = Run.current().stage("operations of sampling", mostWork)) {
            return new Estimation(
                    Decomposition.of(network), observed, likelihoods, tolerance, new Work(stage, mostWork), seed);
        } catch (OutOfMemoryError full) {
            // All that was taken is ours alone, and is free again.
            throw new MsbnException(ErrorCode.ENGINE_TOO_LARGE, "There is no room left for what this estimate needs.");
        }
    }

    private Estimation(
            Decomposition model,
            int[] observed,
            Map<Integer, double[]> likelihoods,
            double tolerance,
            Work work,
            long seed) {
        Network network = model.network;
        boolean anyFinding = !likelihoods.isEmpty() || IntStream.of(observed).anyMatch(state -> state >= 0);
        // Rows of zeros make the sum without findings less than 1, and then it is a second estimate.
        boolean needsDivisor = anyFinding && IntStream.range(0, network.size()).anyMatch(model::hasRowOfZeros);
        double each = needsDivisor ? tolerance / Math.sqrt(2) : tolerance;
        Target target = new Target(model, observed, likelihoods);
        Readout readout = new Readout(target, work);
        Estimator.Outcome given = new Estimator(target, readout, each, seed, work).run();
        beliefs = new double[network.size()][];
        errors = new double[network.size()][];
        for (int node = 0; node < network.size(); node++) {
            copyBeliefs(node, target, readout, given.tally());
        }
        effectiveSamples = given.tally().effectiveSamples();
        double log = anyFinding ? given.tally().logMean() : 0;
        double error = anyFinding ? given.logError() : 0;
        if (needsDivisor) {
            Target prior = new Target(model, Findings.none().statesIn(network), Map.of());
            Estimator.Outcome divisor = new Estimator(prior, new Readout(prior, work), each, ~seed, work).run();
            log -= divisor.tally().logMean();
            error = Math.sqrt(error * error + divisor.logError() * divisor.logError());
        }
        logProbability = likelihoods.isEmpty() ? Math.min(log, 0) : log;
        logProbabilityError = error;
    }

    private void copyBeliefs(int node, Target target, Readout readout, Tally tally) {
        beliefs[node] = new double[target.model.network.states(node)];
        errors[node] = new double[beliefs[node].length];
        int variable = target.reduction.variableFor(node);
        boolean certain = target.sizes[variable] == 1;
        for (int left = 0; left < target.sizes[variable]; left++) {
            int state = target.reduction.originalState(variable, left);
            beliefs[node][state] = certain ? 1 : tally.belief(readout.starts[variable] + left);
            errors[node][state] = certain ? 0 : tally.beliefError(readout.starts[variable] + left);
        }
    }
}
