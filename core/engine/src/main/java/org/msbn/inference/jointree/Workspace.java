package org.msbn.inference.jointree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.inference.jointree.plan.Forest;

/**
 * Answers queries under findings that change. A small network sends all findings through the compiled trees. A larger
 * one plans for the set of nodes that have findings, and keeps the plans while only their states change: factors are
 * sliced by the hard findings, and barren nodes, those with no finding at or below them, are left out unless one of them
 * is asked for. Which plan answers depends on the findings alone, never on earlier calls, and so do the answer's last
 * bits. Not thread-safe.
 */
public final class Workspace {
    private final CompiledNetwork compiled;
    private final Observations observations;
    private final int[] sizes;
    private final Propagations propagations;

    /** The nodes that had a hard finding, and a soft one, when the plans were made. */
    private final boolean[] fixed;

    private final boolean[] weighted;

    /** Over the nodes that are not barren. It decides whether the findings are possible, and how probable. */
    private @Nullable Evaluation core;

    /** Over all nodes. */
    private @Nullable Evaluation whole;

    private boolean anyBarren;
    private boolean hadSoft;
    private @Nullable Forest softForest;

    /** The beliefs of node v start at {@code beliefStarts[v]}, and are current if its round is {@link #round}. */
    private final double[] beliefs;

    private final int[] beliefStarts;
    private final long[] beliefRounds;
    private long round = 1;
    private double logPriorTotal = Double.NaN;

    /** Creates a workspace with no findings. */
    public Workspace(CompiledNetwork compiled) {
        this.compiled = compiled;
        sizes = compiled.model.sizes();
        observations = new Observations(sizes.length);
        propagations = new Propagations(compiled, observations);
        fixed = new boolean[sizes.length];
        weighted = new boolean[sizes.length];
        int nodes = compiled.network().size();
        beliefStarts = new int[nodes + 1];
        for (int node = 0; node < nodes; node++) {
            beliefStarts[node + 1] = Math.addExact(beliefStarts[node], sizes[node]);
        }
        beliefs = new double[beliefStarts[nodes]];
        beliefRounds = new long[nodes];
    }

    /** Returns the findings, which the caller may change. */
    public Observations observations() {
        return observations;
    }

    /** Returns the number of states of a node. */
    public int states(int node) {
        return beliefStarts[node + 1] - beliefStarts[node];
    }

    private void takeChanges() {
        round++;
        if (!compiled.slices && hadSoft != observations.anySoft()) {
            hadSoft = !hadSoft;
            dropPlans();
        }
        while (observations.anyChanged()) {
            int node = observations.takeChanged();
            boolean isHard = observations.states[node] >= 0;
            if (compiled.slices && (fixed[node] != isHard || weighted[node] != observations.soft[node])) {
                fixed[node] = isHard;
                weighted[node] = observations.soft[node];
                dropPlans();
            }
            if (core != null) {
                core.findingChanged(node);
            }
            if (whole != null) {
                whole.findingChanged(node);
            }
        }
    }

    private void dropPlans() {
        core = null;
        whole = null;
        propagations.releaseAll();
    }

    private Evaluation core() {
        if (observations.anyChanged()) {
            takeChanges();
        }
        if (core == null) {
            Forest forest = compiled.slices ? forestOver(relevantNodes()) : hadSoft ? softForest() : compiled.forest;
            core = new Evaluation(compiled, forest, observations, propagations);
        }
        return core;
    }

    /** A small network takes any soft findings with one more set of trees, which has a leaf for every node. */
    private Forest softForest() {
        if (softForest == null) {
            softForest = new Forest(compiled.structure, compiled.everyNode(), fixed, compiled.everyNode(), true);
        }
        return softForest;
    }

    private Evaluation whole() {
        Evaluation current = core();
        if (!anyBarren) {
            return current;
        }
        if (whole == null) {
            Forest forest = observations.isEmpty() ? compiled.forest : forestOver(compiled.everyNode());
            whole = new Evaluation(compiled, forest, observations, propagations);
        }
        return whole;
    }

    private Forest forestOver(boolean[] nodes) {
        return new Forest(compiled.structure, nodes, fixed, weighted, false);
    }

    /** Marks the nodes with a finding or a row of zeros, and their ancestors. Every other table sums to 1. */
    private boolean[] relevantNodes() {
        boolean[] relevant = new boolean[beliefRounds.length];
        int[] queue = new int[relevant.length];
        int count = 0;
        for (int node : compiled.constraining) {
            relevant[node] = true;
        }
        for (int node = 0; node < relevant.length; node++) {
            if (relevant[node] || fixed[node] || weighted[node]) {
                relevant[node] = true;
                queue[count++] = node;
            }
        }
        for (int next = 0; next < count; next++) {
            for (int parent : compiled.structure.parents[queue[next]]) {
                if (!relevant[parent]) {
                    relevant[parent] = true;
                    queue[count++] = parent;
                }
            }
        }
        anyBarren = count < relevant.length;
        return relevant;
    }

    /** Tells whether the product of all tables is 0 wherever it agrees with the findings. */
    public boolean isImpossible() {
        return core().isImpossible();
    }

    /** Tells whether that is so in the connected part that holds a node. */
    public boolean isImpossible(int node) {
        return core().isImpossible(node);
    }

    /** Returns one belief. */
    public double belief(int node, int state) {
        return beliefs[currentBeliefs(node) + state];
    }

    /** Copies a node's beliefs to the start of an array. */
    public void beliefs(int node, double[] into) {
        System.arraycopy(beliefs, currentBeliefs(node), into, 0, sizes[node]);
    }

    private int currentBeliefs(int node) {
        Evaluation current = core();
        int start = beliefStarts[node];
        if (beliefRounds[node] == round) {
            return start;
        }
        int piece = current.forest.pieceOfVariable[node];
        boolean impossible = (piece >= 0 && current.propagation(piece).total() == 0) || current.isImpossible(node);
        if (impossible || observations.states[node] >= 0) {
            Arrays.fill(beliefs, start, start + sizes[node], 0);
            if (!impossible) {
                beliefs[start + observations.states[node]] = 1;
            }
        } else {
            Evaluation evaluation = piece >= 0 ? current : whole();
            Propagation propagation = evaluation.propagation(evaluation.forest.pieceOfVariable[node]);
            Beliefs.read(propagation, evaluation.forest.placeOfVariable[node], beliefs, start, sizes[node]);
        }
        beliefRounds[node] = round;
        return start;
    }

    /** Returns the logarithm of the total under the findings, less that of the total under none. */
    public double logEvidenceProbability() {
        if (observations.isEmpty()) {
            return isImpossible() ? Double.NEGATIVE_INFINITY : 0;
        }
        double logTotal = core().logTotal();
        if (logTotal != Double.NEGATIVE_INFINITY && compiled.constraining.length > 0) {
            if (Double.isNaN(logPriorTotal)) {
                logPriorTotal = new Workspace(compiled).core().logTotal();
            }
            logTotal -= logPriorTotal;
        }
        return observations.anySoft() ? logTotal : Math.min(logTotal, 0);
    }

    /** Adds the expected counts, times a weight. The findings must be possible. */
    public void addExpectedCounts(double weight, double[][] counts) {
        Evaluation all = whole();
        for (int piece = 0; piece < all.forest.pieces; piece++) {
            TableDerivatives.addCounts(all.propagation(piece), compiled.model.storedCells, weight, counts);
        }
    }

    /** Writes the derivatives of the logarithm of the total. The findings must be possible. */
    public void derivatives(double[][] derivatives) {
        Evaluation all = whole();
        for (double[] cells : derivatives) {
            Arrays.fill(cells, 0);
        }
        for (int piece = 0; piece < all.forest.pieces; piece++) {
            TableDerivatives.addDerivatives(all.propagation(piece), derivatives);
        }
    }
}
