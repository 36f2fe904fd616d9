package org.msbn.inference.jointree;

import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.Limit;
import org.msbn.MsbnException;
import org.msbn.factor.Components;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.MemoryBudget;
import org.msbn.factor.Reduction;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.inference.jointree.kernel.Step;
import org.msbn.inference.jointree.plan.ComponentPlan;
import org.msbn.inference.jointree.plan.Conditioning;
import org.msbn.inference.jointree.plan.Forest;
import org.msbn.inference.jointree.plan.Joins;
import org.msbn.inference.jointree.plan.ShapeSearch;

/**
 * A {@link Reduction}, split into the components that it has fallen into. Each is planned when it is first needed, and
 * this is where a question is refused. Not thread-safe.
 */
final class ReducedQuestion {
    /** The {@link Step#time} of a second or two. */
    private static final double QUICK = 1e9;

    private final CompiledNetwork compiled;
    private final Reduction reduction;
    private final FactorGraph graph;
    private final SharedMessages messages;
    private final Components components;
    private final Forest forest;
    private final int[] ranks;

    /** No finding is left in the reduced factors, so these hold only the states of the cutsets. */
    private final Observations cases;

    private final SlicingLoader loader;
    private final @Nullable ConditionedTree[] trees;
    private final @Nullable Boolean[] quick;

    /** Kept, because finding it out takes far longer than asking. */
    private final @Nullable Refusal[] refusals;

    private record Refusal(MemoryBudget budget, String message) {}

    ReducedQuestion(CompiledNetwork compiled, Reduction reduction, SharedMessages messages) {
        this.compiled = compiled;
        this.reduction = reduction;
        this.messages = messages;
        graph = reduction.graph();
        int variables = graph.sizes.length;
        components = new Components(graph, factor -> true, new boolean[variables]);
        // A join sums a variable out when it meets the variable's last other leaf, so a lone one gets a leaf of ones.
        boolean[] lone = new boolean[variables];
        ranks = new int[variables];
        for (int variable = 0; variable < variables; variable++) {
            lone[variable] = graph.factorsOf[variable].length == 1;
            ranks[variable] = compiled.whole == null ? 0 : compiled.whole.ranks[reduction.originalVariable(variable)];
        }
        forest = new Forest(components, lone);
        cases = new Observations(variables);
        loader = new SlicingLoader(graph, cases, false);
        trees = new ConditionedTree[components.count];
        quick = new Boolean[components.count];
        refusals = new Refusal[components.count];
    }

    boolean isPossible() {
        boolean possible = !reduction.isImpossible();
        FeasibleAssignment assignment = null;
        for (int component = 0; possible && component < trees.length; component++) {
            ConditionedTree tree = trees[component];
            if (components.hasVariables(component) && (tree == null || !tree.knowsTotal())) {
                assignment = assignment == null ? FeasibleAssignment.withoutFindings(graph, components) : assignment;
                possible =
                        assignment.finds(component) || !tree(component).total().isZero();
            } else if (tree != null) {
                possible = !tree.total().isZero();
            }
        }
        return possible;
    }

    void multiplyByTotal(ScaledNumber product) {
        if (reduction.isImpossible()) {
            product.multiply(0, 0);
            return;
        }
        planAll();
        for (int component = 0; component < trees.length && !product.isZero(); component++) {
            if (components.hasVariables(component)) {
                product.multiply(tree(component).total());
            } else {
                constant(component).multiplyByTotal(product);
            }
        }
    }

    /** Writes the beliefs in the states that are left to a variable, given by its number in the network. */
    void beliefs(int original, double[] into, int start) {
        int variable = reduction.variableFor(original);
        if (components.ofVariable[variable] < 0) {
            into[start + reduction.originalState(variable, 0)] = 1;
        } else if (!reduction.isImpossible()) {
            double[] beliefs = tree(components.ofVariable[variable]).beliefs(forest.placeOfVariable[variable]);
            for (int state = 0; state < beliefs.length; state++) {
                into[start + reduction.originalState(variable, state)] = beliefs[state];
            }
        }
    }

    boolean isQuickFor(int original) {
        int component = components.ofVariable[reduction.variableFor(original)];
        if (component < 0) {
            return true;
        }
        Boolean isQuick = quick[component];
        if (isQuick == null) {
            ComponentPlan plan = forest.plan(component, graph, ranks);
            EliminationOrder order = EliminationOrder.findCheaperThan(QUICK, plan.sizes, Arrays.asList(plan.leaves));
            Conditioning found =
                    order.isComplete() ? Conditioning.of(plan, plan.inOrder(order.variables()), budget(), QUICK) : null;
            isQuick = found != null && found.time() <= QUICK && found.fits(budget(), QUICK);
            if (found != null && isQuick) {
                trees[component] = new ConditionedTree(graph, plan, found.shape(), loader, cases, messages);
            }
            quick[component] = isQuick;
        }
        return isQuick;
    }

    void addCounts(double[][] storedCells, double weight, double[][] counts) {
        planAll();
        for (int component = 0; component < trees.length; component++) {
            if (components.hasVariables(component)) {
                tree(component)
                        .forEachCase(
                                (each, share) -> TableDerivatives.addCounts(each, storedCells, weight * share, counts));
            } else {
                constant(component).addCounts(storedCells, weight, counts);
            }
        }
    }

    void addDerivatives(double[][] derivatives) {
        planAll();
        for (int component = 0; component < trees.length; component++) {
            if (components.hasVariables(component)) {
                tree(component).addDerivatives(derivatives);
            } else {
                constant(component).addDerivatives(derivatives);
            }
        }
    }

    /** Refuses, if it must, before any long work. */
    private void planAll() {
        for (int component = 0; component < trees.length; component++) {
            if (components.hasVariables(component)) {
                tree(component);
            }
        }
    }

    private ConstantSolver constant(int component) {
        return new ConstantSolver(graph, components, component, cases.states);
    }

    private MemoryBudget budget() {
        return compiled.budget.withinRun();
    }

    private ConditionedTree tree(int component) {
        ConditionedTree tree = trees[component];
        if (tree == null) {
            Refusal refusal = refusals[component];
            if (refusal != null && refusal.budget.equals(budget())) {
                throw new MsbnException(ErrorCode.ENGINE_TOO_LARGE, refusal.message);
            }
            tree = newTree(component);
            trees[component] = tree;
        }
        return tree;
    }

    private ConditionedTree newTree(int component) {
        ComponentPlan plan = forest.plan(component, graph, ranks);
        // The order of a whole network that fitted is a candidate too, so a compiled network refuses no question.
        Joins inherited = compiled.whole == null ? null : plan.inOwnOrder();
        if (inherited != null && !ShapeSearch.isWorthASearch(plan, inherited) && budget().allows(inherited.bytes())) {
            return new ConditionedTree(graph, plan, inherited, loader, cases, messages);
        }
        EliminationOrder order = ShapeSearch.orderFor(plan);
        Joins first = inherited != null
                ? ShapeSearch.quicker(inherited, plan, order)
                : order.isComplete() ? plan.inOrder(order.variables()) : null;
        double mostTime = 1e9 * Limit.CONDITIONING_WORK.value();
        Conditioning found = first == null ? null : Conditioning.of(plan, first, budget(), mostTime);
        if (found != null && found.fits(budget(), mostTime)) {
            return new ConditionedTree(graph, plan, found.shape(), loader, cases, messages);
        }
        String message = refusal(
                plan,
                order,
                found == null ? Double.BYTES * order.cells() : found.shape().bytes());
        refusals[component] = new Refusal(budget(), message);
        throw new MsbnException(ErrorCode.ENGINE_TOO_LARGE, message);
    }

    private String refusal(ComponentPlan plan, EliminationOrder order, double bytes) {
        int[] nodes = Arrays.stream(order.largestClique())
                .map(place -> compiled.model.nodeOf(reduction.originalVariable(plan.variables[place])))
                .toArray();
        MsbnException plain =
                budget().refusal(order.isComplete() ? "about" : "at least", bytes, compiled.network(), nodes);
        return String.format(
                Locale.ROOT,
                "%s That is for this question with these findings, and doing it in parts would take more than %,d"
                        + " billion operations (setting MSBN_MAX_CONDITIONING_WORK).",
                plain.getMessage(),
                Limit.CONDITIONING_WORK.value());
    }
}
