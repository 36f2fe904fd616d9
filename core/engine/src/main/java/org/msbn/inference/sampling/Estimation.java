package org.msbn.inference.sampling;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.factor.Decomposition;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/** The numbers of an estimate, by the network's own nodes and states. Immutable: callers must not write to its arrays. */
public final class Estimation {
    /** The size past which a larger table in a proposal costs more than it saves. */
    public static final int MOST_CELLS = 1 << 22;

    public final double[][] beliefs;
    public final double[][] errors;
    public final double logProbability;
    public final double logProbabilityError;

    /**
     * Estimates every belief and the probability of the findings.
     *
     * @param mostWork the operations after which it gives up
     * @param mostCells the size to which a table of the proposal may grow, at most {@link #MOST_CELLS}
     */
    public static Estimation of(Network network, Findings findings, double tolerance, long mostWork, int mostCells) {
        try (Run.Stage stage = Run.current().stage("operations of sampling", mostWork)) {
            return new Estimation(network, findings, tolerance, new Work(stage, mostWork), mostCells);
        } catch (OutOfMemoryError full) {
            // All that was taken is ours alone, and is free again.
            throw new MsbnException(ErrorCode.ENGINE_TOO_LARGE, "There is no room left for what this estimate needs.");
        }
    }

    private Estimation(Network network, Findings findings, double tolerance, Work work, int mostCells) {
        int[] nodes = CausesFirst.order(network, findings.statesIn(network));
        Decomposition model = Decomposition.of(CausesFirst.renumbered(network, nodes));
        boolean anyFinding = !findings.equals(Findings.none());
        // Rows of zeros make the sum without findings less than 1, and then it is a second estimate.
        boolean needsDivisor = anyFinding && IntStream.range(0, nodes.length).anyMatch(model::hasRowOfZeros);
        Goal goal = new Goal(needsDivisor ? tolerance / Math.sqrt(2) : tolerance, !needsDivisor);
        SplittableRandom random = new SplittableRandom(0);
        Target target = new Target(model, findings);
        Readout readout = new Readout(target, work);
        Tally given = new Estimator(target, readout, goal, random, work).run(mostCells);
        beliefs = new double[nodes.length][];
        errors = new double[nodes.length][];
        for (int node = 0; node < nodes.length; node++) {
            copyBeliefs(nodes[node], target, node, readout.starts[node], given);
        }
        double log = anyFinding ? given.logMean() : 0;
        double error = anyFinding ? given.logMeanError() : 0;
        if (needsDivisor) {
            Target prior = new Target(model, Findings.none());
            Tally divisor = new Estimator(prior, new Readout(prior, work), goal, random, work).run(mostCells);
            log -= divisor.logMean();
            error = Tally.together(error, divisor.logMeanError());
        }
        logProbability = findings.likelihoods().isEmpty() ? Math.min(log, 0) : log;
        logProbabilityError = error;
    }

    /** Gives a node the beliefs that it has under its new number. States that zeros rule out keep 0, with no error. */
    private void copyBeliefs(int node, Target target, int renumbered, int first, Tally tally) {
        beliefs[node] = new double[target.model.network.states(renumbered)];
        errors[node] = new double[beliefs[node].length];
        int variable = target.reduction.variableFor(renumbered);
        boolean certain = target.sizes[variable] == 1;
        for (int left = 0; left < target.sizes[variable]; left++) {
            int state = target.reduction.originalState(variable, left);
            beliefs[node][state] = certain ? 1 : tally.belief(first + state);
            errors[node][state] = certain ? 0 : tally.beliefError(first + state);
        }
    }
}
