package org.msbn.inference.jointree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.msbn.inference.jointree.kernel.Scratch;
import org.msbn.inference.jointree.plan.ComponentPlan;
import org.msbn.inference.jointree.plan.Forest;
import org.msbn.inference.jointree.plan.ShapeSearch;
import org.msbn.inference.jointree.plan.Tree;

/**
 * The strategy for small networks: all findings go through the trees that were compiled for the whole network, so nothing
 * is planned or allocated when they change. A hard finding masks the factor that holds its node's rows.
 */
final class FixedTrees implements Strategy {
    private final CompiledNetwork compiled;
    private final WholePlan plan;
    private final Observations observations;
    private final LeafLoader loader;
    private final Scratch scratch = new Scratch();

    private @Nullable Masked forHardFindings;

    /** Soft findings need one more set of trees, which has a leaf for every node. */
    private @Nullable Masked forSoftFindings;

    FixedTrees(CompiledNetwork compiled, WholePlan plan, Observations observations) {
        this.compiled = compiled;
        this.plan = plan;
        this.observations = observations;
        loader = new MaskingLoader(compiled, observations);
    }

    @Override
    public void findingChanged(int node) {
        if (forHardFindings != null) {
            forHardFindings.findingChanged(node);
        }
        if (forSoftFindings != null) {
            forSoftFindings.findingChanged(node);
        }
    }

    @Override
    public Solution core() {
        if (observations.anySoft()) {
            if (forSoftFindings == null) {
                boolean[] nodes = new boolean[compiled.graph.sizes.length];
                Arrays.fill(nodes, 0, compiled.network().size(), true);
                forSoftFindings = new Masked(new Forest(plan.forest.components, nodes), false);
            }
            return forSoftFindings;
        }
        if (forHardFindings == null) {
            forHardFindings = new Masked(plan.forest, true);
        }
        return forHardFindings;
    }

    @Override
    public Solution whole() {
        return core();
    }

    @Override
    public Solver solverForBarren(int node) {
        return core().solverOf(node);
    }

    private final class Masked extends Solution {
        private final boolean isCompiled;

        Masked(Forest forest, boolean isCompiled) {
            super(compiled, forest);
            this.isCompiled = isCompiled;
        }

        @Override
        Solver newSolver(int component) {
            Tree tree = isCompiled ? plan.trees[component] : layOut(forest.plan(component, compiled.graph, plan.ranks));
            return new TreeSolver(new Propagation(tree, loader, scratch), forest.placeOfVariable);
        }

        private Tree layOut(ComponentPlan component) {
            return new Tree(compiled.graph, component, ShapeSearch.forManyQueries(component), true);
        }

        @Override
        void stateChanged(int node) {
            factorChanged(compiled.model.firstFactors[node + 1] - 1);
        }
    }
}
