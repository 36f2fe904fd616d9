package org.msbn.inference;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.jointree.Observations;
import org.msbn.inference.jointree.Workspace;
import org.msbn.internal.Messages;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * Findings, and what follows from them. Not thread-safe: each thread takes its own from the {@link Reasoner}.
 *
 * <p>Changing a finding costs next to nothing; a query then computes only what it needs and is stale. Queries by number
 * allocate nothing once warm, except that a large network makes a new plan when the set of nodes with findings changes.
 * An answer depends, to its last bit, on the reasoner and the present findings alone.
 *
 * <p>Beliefs are those of the normalised product of all tables and likelihoods. Where that product is 0 throughout, the
 * findings are {@linkplain #isImpossible() impossible}; findings that are merely unlikely never are. A call that is
 * refused, with {@link ErrorCode#NOT_FOUND} for a node or state that does not exist, changes nothing. So does a query
 * that is {@linkplain Supervision cancelled} or {@linkplain Reasoner#of too large}, except that an array which it was
 * to fill may be partly written.
 */
public final class Posterior {
    private final Reasoner reasoner;
    private final Workspace workspace;
    private final Observations observations;
    private final int nodes;

    /** Room for the nodes whose findings a call replaces, once all are checked. */
    private final int[] differing;

    Posterior(Reasoner reasoner) {
        this.reasoner = reasoner;
        workspace = new Workspace(reasoner.compiled);
        observations = workspace.observations();
        nodes = reasoner.network().size();
        differing = new int[nodes];
    }

    /** Returns the reasoner that made this posterior. */
    public Reasoner reasoner() {
        return reasoner;
    }

    /** Returns the network. */
    public Network network() {
        return reasoner.network();
    }

    /** Replaces any finding on a node by one of its states. */
    public void observe(int node, int state) {
        checkState(node, state);
        observations.setState(node, state);
    }

    /** Replaces any finding on a node by one of its states. */
    public void observe(String node, String state) {
        int index = network().indexOf(node);
        observe(index, network().variable(index).indexOf(state));
    }

    /** Replaces all findings, soft ones too, by a state or {@link Findings#UNOBSERVED} for each node. */
    public void observeAll(int[] states) {
        if (states.length != nodes) {
            throw invalid("The model has " + nodes + " nodes, but " + states.length + " states were given.");
        }
        int count = 0;
        for (int node = 0; node < nodes; node++) {
            if (!observations.is(node, states[node])) {
                if (states[node] != Findings.UNOBSERVED) {
                    checkState(node, states[node]);
                }
                differing[count++] = node;
            }
        }
        for (int i = 0; i < count; i++) {
            observations.setState(differing[i], states[differing[i]]);
        }
    }

    /**
     * Replaces any finding on a node by a soft one: for each state, how likely the reading at hand would be.
     *
     * @throws MsbnException {@link ErrorCode#INVALID_ARGUMENT} unless there is a weight for each state, all finite,
     *     none negative and not all 0
     */
    public void setLikelihood(int node, double... weights) {
        checkLikelihood(node, weights);
        observations.setLikelihood(node, weights);
    }

    /** Gives the node of that name a soft finding, as {@link #setLikelihood(int, double...)} does. */
    public void setLikelihood(String node, double... weights) {
        setLikelihood(network().indexOf(node), weights);
    }

    /** Removes any finding on a node. */
    public void retract(String node) {
        retract(network().indexOf(node));
    }

    /** Removes any finding on a node. */
    public void retract(int node) {
        observations.setState(checkNode(node), Findings.UNOBSERVED);
    }

    /** Removes all findings. */
    public void retractAll() {
        for (int node = 0; node < nodes; node++) {
            observations.setState(node, Findings.UNOBSERVED);
        }
    }

    /** Replaces all findings. */
    public void setFindings(Findings findings) {
        int[] states = findings.statesIn(network());
        Map<Integer, double[]> likelihoods = new LinkedHashMap<>();
        findings.likelihoods()
                .forEach((name, weights) -> likelihoods.put(
                        network().indexOf(name),
                        weights.stream().mapToDouble(Double::doubleValue).toArray()));
        likelihoods.forEach(this::checkLikelihood);
        observeAll(states);
        likelihoods.forEach(observations::setLikelihood);
    }

    /** Returns the present findings, in the order of the nodes. */
    public Findings findings() {
        Map<String, String> states = new LinkedHashMap<>();
        for (int node = 0; node < nodes; node++) {
            if (observations.state(node) != Findings.UNOBSERVED) {
                states.put(
                        network().name(node), network().variable(node).states().get(observations.state(node)));
            }
        }
        Map<String, double[]> likelihoods = new LinkedHashMap<>();
        for (int node = 0; node < nodes; node++) {
            double[] weights = observations.likelihood(node);
            if (weights.length > 0) {
                likelihoods.put(network().name(node), weights);
            }
        }
        return Findings.of(states).andLikelihoods(likelihoods);
    }

    /** Returns the state that a node is observed in, or {@link Findings#UNOBSERVED}, as it is with a soft finding. */
    public int observedState(int node) {
        return observations.state(checkNode(node));
    }

    /** Returns the probability of a state given the findings, or 0 if they are {@linkplain #isImpossible(int) impossible}. */
    public double belief(int node, int state) {
        checkState(node, state);
        return workspace.belief(node, state);
    }

    /** Returns the probability of a state given the findings, or 0 if they are impossible. */
    public double belief(String node, String state) {
        int index = network().indexOf(node);
        return belief(index, network().variable(index).indexOf(state));
    }

    /** Returns the belief in each state of a node, in a new array. */
    public double[] beliefs(int node) {
        double[] beliefs = new double[workspace.states(checkNode(node))];
        workspace.beliefs(node, beliefs);
        return beliefs;
    }

    /** Returns the belief in each state of a node, in a new array. */
    public double[] beliefs(String node) {
        return beliefs(network().indexOf(node));
    }

    /** Writes the belief in each state of a node to the start of an array. */
    public void beliefs(int node, double[] into) {
        if (into.length < workspace.states(checkNode(node))) {
            throw invalid(describe(node) + ", but the array has room for " + into.length + ".");
        }
        workspace.beliefs(node, into);
    }

    /**
     * Returns the beliefs of several nodes, in the order given. In a network that is too large to compile, this shares
     * work among them and tries the hardest first; its last bits may then differ from those of separate calls.
     */
    public double[][] beliefsOf(int... chosen) {
        boolean[] wanted = new boolean[nodes];
        for (int node : chosen) {
            wanted[checkNode(node)] = true;
        }
        double[][] answers = workspace.beliefs(wanted);
        return Arrays.stream(chosen).mapToObj(node -> answers[node].clone()).toArray(double[][]::new);
    }

    /** Tells whether the findings have probability 0. Rows of zeros can make that so with no findings at all. */
    public boolean isImpossible() {
        return workspace.isImpossible();
    }

    /**
     * Tells whether the findings are impossible within the connected part of the graph that holds a node. All beliefs in
     * such a part are 0; other parts answer as usual.
     */
    public boolean isImpossible(int node) {
        return workspace.isImpossible(checkNode(node));
    }

    /**
     * Returns the natural logarithm of the probability of the findings: negative infinity if they are impossible, and
     * finite otherwise. That probability is the sum of the product of all tables and likelihoods, over the combinations
     * of states that agree with the findings, divided by the same sum with no findings. The divisor is 1 unless a table
     * has a row of zeros. Likelihoods count with their weights as given.
     */
    public double logEvidenceProbability() {
        return workspace.logEvidenceProbability();
    }

    /** Returns the probability of the findings, which may round to 0 where {@link #logEvidenceProbability} does not. */
    public double evidenceProbability() {
        return Math.exp(logEvidenceProbability());
    }

    /**
     * Returns zeros for {@link #derivatives} and {@link #addExpectedCounts}: for each node, one for each cell that its
     * table stores, row after row. A full or noisy-MAX table stores all its rows. A sparse table stores its default row,
     * then each leaf of its tree once, in the order of the first rows that show them.
     */
    public double[][] newCells() {
        return reasoner.compiled.newCells();
    }

    /**
     * Writes the derivative, by each stored cell with all others held fixed, of the logarithm of the sum that {@link
     * #logEvidenceProbability} describes, before its division. It is right also where a cell is 0.
     *
     * @param into laid out as {@link #newCells}
     * @return false, with nothing written, if the findings are impossible
     */
    public boolean derivatives(double[][] into) {
        checkCells(into);
        if (isImpossible()) {
            return false;
        }
        workspace.derivatives(into);
        return true;
    }

    /**
     * Adds to each stored cell {@code weight} times the probability, given the findings, that its row was in force and
     * drew its state. That is the cell times its {@linkplain #derivatives derivative}.
     *
     * @param counts laid out as {@link #newCells}
     * @return false, with nothing added, if the findings are impossible
     */
    public boolean addExpectedCounts(double weight, double[][] counts) {
        checkCells(counts);
        if (isImpossible()) {
            return false;
        }
        workspace.addExpectedCounts(weight, counts);
        return true;
    }

    private int checkNode(int node) {
        if (node < 0 || node >= nodes) {
            throw new MsbnException(
                    ErrorCode.NOT_FOUND, "The model has " + nodes + " nodes, so none has the number " + node + ".");
        }
        return node;
    }

    private void checkState(int node, int state) {
        if (state >= workspace.states(checkNode(node)) || state < 0) {
            throw new MsbnException(ErrorCode.NOT_FOUND, describe(node) + ", so none has the number " + state + ".");
        }
    }

    private void checkLikelihood(int node, double[] weights) {
        boolean usable = weights.length == workspace.states(checkNode(node));
        boolean anyPositive = false;
        for (double weight : weights) {
            usable &= weight >= 0 && Double.isFinite(weight);
            anyPositive |= weight > 0;
        }
        if (!usable || !anyPositive) {
            throw invalid(describe(node) + ". Its likelihood needs a weight for each, finite, not negative and not"
                    + " all 0, but is " + Arrays.toString(weights) + ".");
        }
    }

    private void checkCells(double[][] cells) {
        if (!reasoner.compiled.fitsCells(cells)) {
            throw invalid("The array does not have the shape of this network's tables. Make it with newCells().");
        }
    }

    private String describe(int node) {
        return "Node " + Messages.quote(network().name(node)) + " has " + workspace.states(node) + " states";
    }

    private static MsbnException invalid(String message) {
        return new MsbnException(ErrorCode.INVALID_ARGUMENT, message);
    }
}
