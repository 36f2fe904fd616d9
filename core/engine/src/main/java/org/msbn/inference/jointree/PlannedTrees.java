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
    /** Above this {@link Step#time}, any component with zeros is reduced, though that starts anew after every change. */
    private static final double WORTH_REDUCING = 3e8;

    /** A component of fewer factors is quick as it stands. */
    private static final int FEWEST_TO_REDUCE = 16;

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

    /** Over the core and the barren nodes, but for the {@link Tails} that nothing else needs. */
    private @Nullable Sliced forBarren;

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
            forBarren = null;
            scratch.takeBackAll();
        }
        sharedMessages.clear();
        if (core != null) {
            core.findingChanged(node);
        }
        if (whole != null) {
            whole.findingChanged(node);
        }
        if (forBarren != null) {
            forBarren.findingChanged(node);
        }
    }

    @Override
    public Solution core() {
        if (core == null) {
            notBarren = Relevance.notBarren(compiled.model, node -> fixed[node] || soft[node]);
            core = over(notBarren, false);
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
                    ? new Sliced(compiled.whole.forest, compiled.whole.trees, false)
                    : new Sliced(new Forest(new Components(compiled.graph, factor -> true, fixed), soft), null, false);
        }
        return whole;
    }

    private Solution forBarren() {
        if (observations.isEmpty() && compiled.whole != null) {
            return whole();
        }
        if (forBarren == null) {
            boolean[] needed = Relevance.notBarren(
                    compiled.model,
                    node -> notBarren[node]
                            || Tails.freeParent(compiled.model, node, observations.states) == Tails.NO_TAIL);
            forBarren = over(needed, compiled.gainsByReduction);
        }
        return forBarren;
    }

    private Sliced over(boolean[] nodes, boolean reduces) {
        Factor[] factors = compiled.graph.factors;
        Components components = new Components(compiled.graph, factor -> nodes[factors[factor].owner()], fixed);
        return new Sliced(new Forest(components, soft), null, reduces);
    }

    @Override
    public boolean solvesAlone(int node) {
        return ownQuestion(node) != null;
    }

    @Override
    public Solver solverForBarren(int node) {
        BarrenQuestion own = ownQuestion(node);
        return own != null ? reducingSolver(own.factors()) : forBarren().solverOf(node);
    }

    /**
     * One solution serves all barren nodes where that is affordable, and this then returns null. Else each is solved with
     * only its own ancestors added to the core.
     */
    private @Nullable BarrenQuestion ownQuestion(int node) {
        if (compiled.whole != null) {
            return null;
        }
        Components components = core().forest.components;
        BarrenQuestion question = new BarrenQuestion(compiled.model, notBarren, components, node);
        return question.isTiny() || !forBarren().solverOf(node).isQuickFor(node) ? question : null;
    }

    private Solver reducingSolver(int[] factors) {
        return new ReducingSolver(compiled, observations, factors, sharedMessages);
    }

    private final class Sliced extends Solution {
        /** The trees of the components, if they were compiled. */
        private final Tree @Nullable [] trees;

        private @Nullable FeasibleAssignment assignment;

        /** Whether large components are reduced, as suits a solution that is seldom asked again after a change. */
        private final boolean reduces;

        Sliced(Forest forest, Tree @Nullable [] trees, boolean reduces) {
            super(compiled, forest);
            this.trees = trees;
            this.reduces = reduces;
        }

        @Override
        Solver newSolver(int component) {
            Components components = forest.components;
            if (!components.hasVariables(component)) {
                return new ConstantSolver(compiled.graph, components, component, observations.states);
            }
            Tree tree = trees != null ? trees[component] : newTree(component);
            return tree == null
                    ? reducingSolver(components.factorsOf(component))
                    : new TreeSolver(new Propagation(tree, loader, scratch), forest.placeOfVariable);
        }

        /** Returns null for a component that is better reduced first. */
        private @Nullable Tree newTree(int component) {
            int factors = forest.components.factorStarts[component + 1] - forest.components.factorStarts[component];
            if (compiled.whole == null || (reduces && factors >= FEWEST_TO_REDUCE)) {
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
