package org.msbn.factor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * The part of a network that one question depends on, as factors for an {@link Eliminator}. It joins the three steps of
 * pruning: {@link Relevance} drops the barren nodes, {@link Reduction} slices by the findings and removes the states that
 * zeros rule out, and {@link Components} tells what is separated from the targets. Constant factors are dropped too.
 *
 * <p>Variables keep the numbers that the {@link Decomposition} gave them, but the states that are left to each are
 * numbered anew. The findings must be possible. Immutable: callers must not write to its arrays.
 */
public final class Question {
    public final Network network;

    /** For each node, whether it is not barren. */
    public final boolean[] relevant;

    /** The number of states left to each variable, auxiliary ones included. It is 1 for those of barren nodes. */
    public final int[] sizes;

    private final Decomposition model;
    private final Reduction reduction;
    private final List<LogFactor> factors = new ArrayList<>();

    /** The {@link Factor#owner} of each factor. */
    private final List<Integer> owners = new ArrayList<>();

    /** Returns the question of what states some nodes have. What is separated from all of them is dropped. */
    public static Question about(Network network, Findings findings, int[] targets, Reduction.Depth depth) {
        Question question = new Question(network, findings, targets, depth);
        FactorGraph graph = question.reduction.graph();
        Components components = new Components(graph, factor -> true, new boolean[graph.sizes.length]);
        boolean[] hasTarget = new boolean[components.count];
        Arrays.stream(targets)
                .map(target -> components.ofVariable[question.reduction.variableFor(target)])
                .filter(component -> component >= 0)
                .forEach(component -> hasTarget[component] = true);
        question.keep(factor -> hasTarget[components.ofFactor[factor]]);
        return question;
    }

    /** Returns the question of what states all the nodes have that the findings bear on. */
    public static Question aboutAncestors(Network network, Findings findings, Reduction.Depth depth) {
        Question question = new Question(network, findings, new int[0], depth);
        question.keep(factor -> true);
        return question;
    }

    private Question(Network network, Findings findings, int[] targets, Reduction.Depth depth) {
        this.network = network;
        model = Decomposition.of(network);
        int[] observed = findings.statesIn(network);
        boolean[] concerned = new boolean[network.size()];
        Arrays.stream(targets).forEach(target -> concerned[target] = true);
        List<Factor> likelihoods = new ArrayList<>();
        findings.likelihoods().forEach((name, weights) -> {
            int node = network.indexOf(name);
            concerned[node] = true;
            double[] values = weights.stream().mapToDouble(Double::doubleValue).toArray();
            likelihoods.add(Factor.of(new int[] {node}, model.sizes(), values));
        });
        relevant = Relevance.notBarren(model, node -> concerned[node] || observed[node] != Findings.UNOBSERVED);
        List<Factor> given = model.factorsOf(relevant);
        given.addAll(likelihoods);
        reduction = new Reduction(model.sizes(), given, observed, depth);
        sizes = new int[model.sizes().length];
        Arrays.fill(sizes, 1);
        int[] left = reduction.graph().sizes;
        for (int variable = 0; variable < left.length; variable++) {
            sizes[reduction.originalVariable(variable)] = left[variable];
        }
    }

    private void keep(IntPredicate wanted) {
        Run run = Run.current();
        Factor[] reduced = reduction.graph().factors;
        for (int i = 0; i < reduced.length; i++) {
            if (reduced[i].scope().length > 0 && wanted.test(i)) {
                run.check();
                factors.add(new LogFactor(
                        Arrays.stream(reduced[i].scope())
                                .map(reduction::originalVariable)
                                .toArray(),
                        Arrays.stream(reduced[i].values()).map(Math::log).toArray()));
                owners.add(reduced[i].owner());
            }
        }
    }

    /** Returns the factors, in a new list. */
    public List<LogFactor> factors() {
        return new ArrayList<>(factors);
    }

    /** Returns, in a new list, the factors that are no part of those nodes' tables. */
    public List<LogFactor> factorsWithout(IntPredicate nodes) {
        List<LogFactor> rest = new ArrayList<>();
        for (int i = 0; i < factors.size(); i++) {
            if (owners.get(i) == Factor.NO_OWNER || !nodes.test(owners.get(i))) {
                rest.add(factors.get(i));
            }
        }
        return rest;
    }

    /** Returns the node that a variable of several states is, or whose table it helps to decompose. */
    public int nodeOf(int variable) {
        return model.nodeOf(variable);
    }

    /** Returns the network's own number of a state that is left to a node that is not barren. */
    public int originalState(int node, int state) {
        return reduction.originalState(reduction.variableFor(node), state);
    }
}
