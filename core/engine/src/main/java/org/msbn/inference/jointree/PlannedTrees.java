package org.msbn.inference.jointree;

import org.jspecify.annotations.Nullable;
import org.msbn.factor.Components;
import org.msbn.factor.Factor;
import org.msbn.factor.Relevance;
import org.msbn.inference.jointree.kernel.Scratch;
import org.msbn.inference.jointree.kernel.Step;
import org.msbn.inference.jointree.plan.ComponentPlan;
import org.msbn.inference.jointree.plan.Forest;
import org.msbn.inference.jointree.plan.Joins;
import org.msbn.inference.jointree.plan.ShapeSearch;
import org.msbn.inference.jointree.plan.Tree;

/**
 * The strategy for larger networks: it plans for the set of nodes that have findings, and keeps the plans while only
 * their states change. Factors are sliced by the hard findings, barren nodes are left out unless one is asked for, and
 * each component that remains is planned when it is first needed.
 */
final class PlannedTrees implements Strategy {
    /** The {@link Step#time} above which it pays to remove the states that zeros rule out, anew after every change. */
    private static final double WORTH_REDUCING = 3e7;

    /** Smaller trees are not worth a look at the memory limit. */
    private static final int ALWAYS_ALLOWED_BYTES = 1 << 16;

    private final CompiledNetwork compiled;
    private final Observations observations;
    private final SlicingLoader loader;
    private final Scratch scratch = new Scratch();
    private final SharedMessages sharedMessages = new SharedMessages();

    /** The nodes that had a hard finding, and a soft one, when the plans were made. */
    private final boolean[] fixed;

    private final boolean[] soft;

    private @Nullable Sliced core;
    private @Nullable Sliced whole;
    private boolean[] notBarren = {};

    PlannedTrees(CompiledNetwork compiled, Observations observations) {
        this.compiled = compiled;
        this.observations = observations;
        loader = new SlicingLoader(compiled.graph, observations, compiled.anyRowOfZeros);
        fixed = new boolean[compiled.graph.sizes.length];
        soft = new boolean[fixed.length];
    }

    @Override
    public void findingChanged(int node) {
        boolean isHard = observations.states[node] >= 0;
        if (fixed[node] != isHard || soft[node] != observations.soft[node]) {
            fixed[node] = isHard;
            soft[node] = observations.soft[node];
            core = null;
            whole = null;
            scratch.takeBackAll();
        }
        if (core != null) {
            core.findingChanged(node);
        }
        if (whole != null) {
            whole.findingChanged(node);
        }
    }

    @Override
    public Solution core() {
        if (core == null) {
            notBarren = Relevance.notBarren(compiled.model, node -> fixed[node] || soft[node]);
            Factor[] factors = compiled.graph.factors;
            core = new Sliced(new Components(compiled.graph, factor -> notBarren[factors[factor].owner()], fixed));
        }
        return core;
    }

    @Override
    public Solution whole() {
        Solution current = core();
        if (whole == null) {
            if (current.forest.components.factorStarts[current.forest.components.count]
                    == compiled.graph.factors.length) {
                return current;
            }
            whole = observations.isEmpty() && compiled.whole != null
                    ? new Sliced(compiled.whole.forest, compiled.whole.trees)
                    : new Sliced(new Components(compiled.graph, factor -> true, fixed));
        }
        return whole;
    }

    /**
     * One solution serves all barren nodes, where that is affordable. Else each is solved with only its own ancestors
     * added to the core.
     */
    @Override
    public boolean solvesAlone(int node) {
        return compiled.whole == null
                && (questionOf(node).isTiny() || !whole().solverOf(node).isQuickFor(node));
    }

    @Override
    public Solver solverForBarren(int node) {
        return solvesAlone(node) ? reducingSolver(questionOf(node).factors()) : whole().solverOf(node);
    }

    private BarrenQuestion questionOf(int node) {
        Components components = core().forest.components;
        return new BarrenQuestion(compiled.model, notBarren, components, node);
    }

    private Solver reducingSolver(int[] factors) {
        return new ReducingSolver(compiled, observations, factors, sharedMessages);
    }

    private final class Sliced extends Solution {
        /** The trees of the components, if they were compiled. */
        private final Tree @Nullable [] trees;

        private @Nullable FeasibleAssignment assignment;

        Sliced(Components components) {
            this(new Forest(components, soft), null);
        }

        Sliced(Forest forest, Tree @Nullable [] trees) {
            super(compiled, forest);
            this.trees = trees;
        }

        @Override
        Solver newSolver(int component) {
            Components components = forest.components;
            if (!components.hasVariables(component)) {
                Factor only = compiled.graph.factors[components.factors[components.factorStarts[component]]];
                return new ConstantSolver(only, observations.states);
            }
            Tree tree = trees != null ? trees[component] : newTree(component);
            return tree == null
                    ? reducingSolver(components.factorsOf(component))
                    : new TreeSolver(new Propagation(tree, loader, scratch), forest.placeOfVariable);
        }

        /** Returns null for a component that is better reduced first. */
        private @Nullable Tree newTree(int component) {
            if (compiled.whole == null) {
                return null;
            }
            ComponentPlan plan = forest.plan(component, compiled.graph, compiled.whole.ranks);
            Joins inherited = plan.inOwnOrder();
            if (inherited.time > WORTH_REDUCING && hasZero(component)) {
                return null;
            }
            Joins shape = ShapeSearch.forOneQuery(plan, inherited);
            return shape.bytes() < ALWAYS_ALLOWED_BYTES
                            || compiled.budget.withinRun().allows(shape.bytes())
                    ? new Tree(compiled.graph, plan, shape, false)
                    : null;
        }

        @Override
        void stateChanged(int node) {
            if (observations.states[node] >= 0) {
                for (int factor : compiled.graph.factorsOf[node]) {
                    factorChanged(factor);
                }
                if (assignment != null) {
                    assignment.stateChanged(node);
                }
            }
        }

        @Override
        boolean staysPossible(int component, Solver solver) {
            if (!(solver instanceof TreeSolver tree) || observations.anySoft()) {
                return false;
            }
            if (assignment == null) {
                assignment = new FeasibleAssignment(compiled.graph, forest.components, observations.states);
            }
            return assignment.mends(component, tree.propagation);
        }
    }
}
