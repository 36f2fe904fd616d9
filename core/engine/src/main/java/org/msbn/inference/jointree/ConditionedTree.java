package org.msbn.inference.jointree;

import java.util.Arrays;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.Scopes;
import org.msbn.inference.jointree.plan.ComponentPlan;
import org.msbn.inference.jointree.plan.Conditioning;
import org.msbn.inference.jointree.plan.Joins;
import org.msbn.inference.jointree.plan.Tree;
import org.msbn.internal.Run;

/**
 * Runs the tree of a {@link Conditioning} once for each case, and adds up the results. A case is entered as hard findings
 * on the cutset, so only the messages that depend on it are computed again. Not thread-safe.
 */
final class ConditionedTree {
    private final Tree tree;
    private final int[] variables;
    private final int[] sizes;
    private final LeafLoader loader;
    private final Observations entered;
    private final SharedMessages messages;

    /** The places of the variables of the cutset. */
    private final int[] cutset;

    /** For each place, the leaves that have its variable; empty without a cutset. */
    private final int[][] leavesOf;

    private final int cases;

    private @Nullable ScaledNumber total;

    /** For each case, its part of the total; known with the total. */
    private double[] shares = {};

    private double @Nullable [][] beliefs;

    ConditionedTree(
            FactorGraph graph,
            ComponentPlan plan,
            Joins shape,
            LeafLoader loader,
            Observations entered,
            SharedMessages messages) {
        tree = new Tree(graph, plan, shape, false);
        variables = plan.variables;
        sizes = plan.sizes;
        this.loader = loader;
        this.entered = entered;
        this.messages = messages;
        int[] cut = new int[sizes.length];
        int count = 0;
        int combinations = 1;
        for (int place = 0; place < sizes.length; place++) {
            if (shape.sizes[place] < sizes[place]) {
                cut[count++] = place;
                combinations *= sizes[place];
            }
        }
        cutset = Arrays.copyOf(cut, count);
        cases = combinations;
        leavesOf = count == 0 ? new int[0][] : Scopes.holders(plan.leaves, sizes.length);
    }

    boolean knowsTotal() {
        return total != null;
    }

    ScaledNumber total() {
        if (total == null) {
            ScaledNumber[] parts = new ScaledNumber[cases];
            visit(false, (each, number) -> parts[number] = new ScaledNumber().set(each.total(), each.totalExponent()));
            ScaledNumber sum = new ScaledNumber().set(0, 0);
            for (ScaledNumber part : parts) {
                sum.add(part);
            }
            shares = new double[cases];
            for (int number = 0; number < cases; number++) {
                shares[number] = parts[number].isZero() ? 0 : parts[number].dividedBy(sum);
            }
            total = sum;
        }
        return total;
    }

    /**
     * Returns the beliefs of the variable at a place. With a cutset all are found at once, since each would take all cases
     * again.
     */
    double[] beliefs(int place) {
        if (cases == 1) {
            double[] one = new double[sizes[place]];
            Beliefs.read(propagation(), place, one, 0, one.length);
            return one;
        }
        if (beliefs == null) {
            double[][] sums = new double[sizes.length][];
            Arrays.setAll(sums, each -> new double[sizes[each]]);
            double[] one = new double[Arrays.stream(sizes).max().orElse(0)];
            forEachCase((each, share) -> addBeliefs(each, share, one, sums));
            beliefs = sums;
        }
        return beliefs[place];
    }

    private Propagation propagation() {
        return messages.propagationFor(tree, loader);
    }

    private void addBeliefs(Propagation propagation, double share, double[] one, double[][] sums) {
        for (int place = 0; place < sums.length; place++) {
            int state = entered.states[variables[place]];
            if (state >= 0) {
                sums[place][state] += share;
            } else {
                Beliefs.read(propagation, place, one, 0, sizes[place]);
                for (int i = 0; i < sizes[place]; i++) {
                    sums[place][i] += share * one[i];
                }
            }
        }
    }

    /** Gives the action the messages of each case that is possible, with its part of the total. */
    void forEachCase(ObjDoubleConsumer<Propagation> action) {
        total();
        visit(true, (each, number) -> action.accept(each, shares[number]));
    }

    /** A case that is impossible still has derivatives, by the cells that are 0 in it. */
    void addDerivatives(double[][] derivatives) {
        ScaledNumber all = total();
        visit(
                false,
                (each, number) -> TableDerivatives.addDerivatives(each, all.mantissa(), all.exponent(), derivatives));
    }

    private void visit(boolean possibleOnly, ObjIntConsumer<Propagation> action) {
        Propagation propagation = propagation();
        try (Run.Stage stage = Run.current().stage("parts of the question", cases)) {
            for (int number = 0; number < cases; number++) {
                if (!possibleOnly || shares[number] > 0) {
                    stage.reach(number);
                    enter(number, propagation);
                    action.accept(propagation, number);
                }
            }
        }
    }

    private void enter(int number, Propagation propagation) {
        for (int i = 0, rest = number; i < cutset.length; rest /= sizes[cutset[i++]]) {
            int state = rest % sizes[cutset[i]];
            if (entered.states[variables[cutset[i]]] != state) {
                entered.states[variables[cutset[i]]] = state;
                for (int leaf : leavesOf[cutset[i]]) {
                    propagation.invalidate(leaf);
                }
            }
        }
    }
}
