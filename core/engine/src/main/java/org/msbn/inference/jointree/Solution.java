package org.msbn.inference.jointree;

import org.jspecify.annotations.Nullable;
import org.msbn.factor.Components;
import org.msbn.inference.jointree.plan.Forest;

/**
 * The solvers of one forest under one posterior's findings, each made when first needed, and which of its components are
 * impossible. Each {@link Strategy} has its own kind. Not thread-safe.
 */
abstract class Solution {
    private static final byte UNKNOWN = 0;
    private static final byte YES = 1;
    private static final byte NO = 2;

    final Forest forest;

    private final CompiledNetwork network;
    private final Components components;
    private final @Nullable Solver[] solvers;
    private final byte[] hasZero;

    /** The components that have changed since they were last found possible or impossible. */
    private final int[] unjudged;

    private final boolean[] isUnjudged;
    private int unjudgedCount;
    private final boolean[] impossible;
    private int[] impossibleInPart = {};
    private int impossibleCount;

    Solution(CompiledNetwork network, Forest forest) {
        this.network = network;
        this.forest = forest;
        components = forest.components;
        solvers = new Solver[components.count];
        hasZero = new byte[components.count];
        unjudged = new int[components.count];
        isUnjudged = new boolean[components.count];
        impossible = new boolean[components.count];
        for (int component = 0; component < components.count; component++) {
            doubt(component);
        }
    }

    abstract Solver newSolver(int component);

    /** Calls {@link #factorChanged} for each factor that a node's hard finding enters. */
    abstract void stateChanged(int node);

    /** Tries to prove, more cheaply than by solving it again, that a component is possible after a change. */
    boolean staysPossible(int component, Solver solver) {
        return false;
    }

    /** Tells whether a variable is free and takes part. */
    final boolean has(int variable) {
        return components.ofVariable[variable] >= 0;
    }

    final Solver solverOf(int variable) {
        return solver(components.ofVariable[variable]);
    }

    final Solver solver(int component) {
        Solver solver = solvers[component];
        if (solver == null) {
            solver = newSolver(component);
            solvers[component] = solver;
        }
        return solver;
    }

    /** Takes note of a change that this forest can follow: one that adds or removes no leaf and no variable. */
    final void findingChanged(int node) {
        if (forest.soft[node]) {
            Solver solver = doubt(components.ofVariable[node]);
            if (solver != null) {
                solver.likelihoodChanged(node);
            }
        }
        stateChanged(node);
    }

    final void factorChanged(int factor) {
        if (components.ofFactor[factor] >= 0) {
            Solver solver = doubt(components.ofFactor[factor]);
            if (solver != null) {
                solver.factorChanged(components.placeOfFactor[factor]);
            }
        }
    }

    private @Nullable Solver doubt(int component) {
        if (!isUnjudged[component]) {
            isUnjudged[component] = true;
            unjudged[unjudgedCount++] = component;
        }
        return solvers[component];
    }

    final boolean isImpossible() {
        for (; unjudgedCount > 0; unjudgedCount--) {
            int component = unjudged[unjudgedCount - 1];
            if (isPossible(component) == impossible[component]) {
                reverseVerdict(component);
            }
            isUnjudged[component] = false;
        }
        return impossibleCount > 0;
    }

    /** Tells whether the findings are impossible in the connected part of the network that holds a node. */
    final boolean isImpossible(int node) {
        return isImpossible() && impossibleInPart[network.parts[node]] > 0;
    }

    private void reverseVerdict(int component) {
        if (impossibleInPart.length == 0) {
            impossibleInPart = new int[network.parts.length];
        }
        impossible[component] = !impossible[component];
        int change = impossible[component] ? 1 : -1;
        int node = network.graph.factors[components.factors[components.factorStarts[component]]].owner();
        impossibleInPart[network.parts[node]] += change;
        impossibleCount += change;
    }

    private boolean isPossible(int component) {
        Solver earlier = solvers[component];
        boolean isKnown = earlier != null && earlier.knowsIfPossible();
        if (!isKnown && (!hasZero(component) || (earlier != null && staysPossible(component, earlier)))) {
            return true;
        }
        return solver(component).isPossible();
    }

    /** Tells whether any table of a component has a zero. If none has, no findings can make it impossible. */
    final boolean hasZero(int component) {
        if (hasZero[component] == UNKNOWN) {
            int i = components.factorStarts[component];
            int end = components.factorStarts[component + 1];
            while (i < end && !network.graph.factors[components.factors[i]].hasZero) {
                i++;
            }
            hasZero[component] = i < end ? YES : NO;
        }
        return hasZero[component] == YES;
    }

    /** Multiplies a number by the totals of all components. */
    final void multiplyByTotal(ScaledNumber product) {
        for (int component = 0; component < solvers.length && !product.isZero(); component++) {
            solver(component).multiplyByTotal(product);
        }
    }
}
