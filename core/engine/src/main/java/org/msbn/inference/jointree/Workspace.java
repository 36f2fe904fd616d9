package org.msbn.inference.jointree;

import java.util.Arrays;
import org.msbn.factor.Relevance;
import org.msbn.internal.Run;

/** Answers the queries of one posterior through its {@link Strategy}, and keeps beliefs until a finding changes. Not thread-safe. */
public final class Workspace {
    private static final double[] NOT_ANSWERED = {};

    private final CompiledNetwork compiled;
    private final Observations observations;
    private final Strategy strategy;
    private final int[] sizes;
    private final ScaledNumber total = new ScaledNumber();

    /** The beliefs of node v start at {@code beliefStarts[v]}, and are current if its round is {@link #round}. */
    private final double[] beliefs;

    private final int[] beliefStarts;
    private final long[] beliefRounds;
    private final int[] tails;
    private long round = 1;
    private double logPriorTotal = Double.NaN;

    /** Creates a workspace with no findings. */
    public Workspace(CompiledNetwork compiled) {
        this.compiled = compiled;
        sizes = compiled.graph.sizes;
        observations = new Observations(sizes.length);
        strategy = compiled.newStrategy(observations);
        int nodes = compiled.network().size();
        beliefStarts = new int[nodes + 1];
        for (int node = 0; node < nodes; node++) {
            beliefStarts[node + 1] = Math.addExact(beliefStarts[node], sizes[node]);
        }
        beliefs = new double[beliefStarts[nodes]];
        beliefRounds = new long[nodes];
        tails = new int[nodes];
    }

    /** Returns the findings, which the caller may change. */
    public Observations observations() {
        return observations;
    }

    /** Returns the number of states of a node. */
    public int states(int node) {
        return sizes[node];
    }

    private Strategy strategy() {
        if (observations.anyChanged()) {
            round++;
            while (observations.anyChanged()) {
                strategy.findingChanged(observations.takeChanged());
            }
        }
        return strategy;
    }

    /** Tells whether the product of all tables is 0 wherever it agrees with the findings. */
    public boolean isImpossible() {
        return strategy().core().isImpossible();
    }

    /** Tells whether that is so in the connected part that holds a node. */
    public boolean isImpossible(int node) {
        return strategy().core().isImpossible(node);
    }

    /** Returns one belief. */
    public double belief(int node, int state) {
        return beliefs[currentBeliefs(node) + state];
    }

    /** Copies a node's beliefs to the start of an array. */
    public void beliefs(int node, double[] into) {
        System.arraycopy(beliefs, currentBeliefs(node), into, 0, sizes[node]);
    }

    /**
     * Returns the beliefs of several nodes, at their numbers. Descendants go first: their questions are the largest, so a
     * refusal comes before the long work, and one that is solved alone answers for its ancestors too.
     */
    public double[][] beliefs(boolean[] wanted) {
        double[][] answers = new double[wanted.length][];
        Arrays.fill(answers, NOT_ANSWERED);
        int[] order = compiled.network().topologicalOrder();
        try (Run.Stage stage = Run.current().stage("nodes", order.length)) {
            for (int done = 0; done < order.length; done++) {
                int node = order[order.length - 1 - done];
                if (wanted[node] && answers[node].length == 0) {
                    stage.reach(done);
                    answer(node, wanted, answers);
                }
            }
        }
        return answers;
    }

    private void answer(int node, boolean[] wanted, double[][] answers) {
        boolean needsSolver = isBarren(node)
                && !isImpossible(node)
                && Tails.freeParent(compiled.model, node, observations.states) == Tails.NO_TAIL;
        if (!needsSolver || !strategy.solvesAlone(node)) {
            answers[node] = new double[sizes[node]];
            beliefs(node, answers[node]);
            return;
        }
        Solver solver = strategy.solverForBarren(node);
        boolean[] included = Relevance.withAncestors(compiled.network(), other -> other == node);
        for (int other = 0; other < wanted.length; other++) {
            if (included[other] && wanted[other] && answers[other].length == 0 && isBarren(other)) {
                answers[other] = new double[sizes[other]];
                solver.beliefs(other, answers[other], 0, sizes[other]);
            }
        }
    }

    private boolean isBarren(int node) {
        return observations.states[node] < 0 && !strategy().core().has(node);
    }

    private int currentBeliefs(int node) {
        strategy();
        if (beliefRounds[node] != round) {
            Solution core = strategy.core();
            if (observations.states[node] >= 0 || core.has(node)) {
                solveInCore(core, node);
            } else {
                solveBarren(core, node);
            }
        }
        return beliefStarts[node];
    }

    private void solveInCore(Solution core, int node) {
        int start = beliefStarts[node];
        int state = observations.states[node];
        // The beliefs come first, since they show for nothing whether their own component is possible.
        if (state < 0) {
            core.solverOf(node).beliefs(node, beliefs, start, sizes[node]);
        }
        boolean impossible = core.isImpossible(node);
        if (impossible || state >= 0) {
            Arrays.fill(beliefs, start, start + sizes[node], 0);
            if (!impossible) {
                beliefs[start + state] = 1;
            }
        }
        beliefRounds[node] = round;
    }

    /** Goes up a chain of {@link Tails} to a node that needs a solver or is known, and then down again. */
    private void solveBarren(Solution core, int node) {
        if (core.isImpossible(node)) {
            Arrays.fill(beliefs, beliefStarts[node], beliefStarts[node + 1], 0);
            return;
        }
        int depth = 0;
        int top = node;
        while (top != Tails.NO_PARENT && beliefRounds[top] != round && !core.has(top)) {
            int parent = Tails.freeParent(compiled.model, top, observations.states);
            if (parent == Tails.NO_TAIL) {
                strategy.solverForBarren(top).beliefs(top, beliefs, beliefStarts[top], sizes[top]);
                beliefRounds[top] = round;
            } else {
                tails[depth++] = top;
                top = parent;
            }
        }
        if (top != Tails.NO_PARENT) {
            currentBeliefs(top);
        }
        while (depth > 0) {
            int tail = tails[--depth];
            Tails.mixRows(compiled.model, tail, top, observations.states, beliefs, beliefStarts);
            beliefRounds[tail] = round;
            top = tail;
        }
    }

    /** Returns the logarithm of the total under the findings, less that of the total under none. */
    public double logEvidenceProbability() {
        if (observations.isEmpty()) {
            return isImpossible() ? Double.NEGATIVE_INFINITY : 0;
        }
        double logTotal = logTotal();
        if (logTotal != Double.NEGATIVE_INFINITY && compiled.anyRowOfZeros) {
            if (Double.isNaN(logPriorTotal)) {
                logPriorTotal = new Workspace(compiled).logTotal();
            }
            logTotal -= logPriorTotal;
        }
        return observations.anySoft() ? logTotal : Math.min(logTotal, 0);
    }

    private double logTotal() {
        strategy().core().multiplyByTotal(total.set(1, 0));
        return total.log();
    }

    /** Adds the expected counts, times a weight. The findings must be possible. */
    public void addExpectedCounts(double weight, double[][] counts) {
        Solution all = strategy().whole();
        for (int component = 0; component < all.forest.components.count; component++) {
            all.solver(component).addCounts(compiled.model.storedCells, weight, counts);
        }
    }

    /** Writes the derivatives of the logarithm of the total. The findings must be possible. */
    public void derivatives(double[][] derivatives) {
        Solution all = strategy().whole();
        for (double[] cells : derivatives) {
            Arrays.fill(cells, 0);
        }
        for (int component = 0; component < all.forest.components.count; component++) {
            all.solver(component).addDerivatives(derivatives);
        }
    }
}
