package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.Reduction;
import org.msbn.factor.Relevance;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.internal.Messages;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * The distribution to draw from: a network's factors, reduced by the findings. Variables and states have the numbers of
 * the {@link Reduction}. The <i>core</i> is what the findings bear on, and needs a proposal; the barren rest is drawn
 * from its own tables afterwards. Immutable: callers must not write to its arrays.
 */
final class Target {
    final Decomposition model;
    final Reduction reduction;
    final int[] sizes;

    /** The factors of the core. No number in them is above 1. */
    final FactorGraph core;

    /** The logarithm of what the likelihoods were divided by. */
    final double logScale;

    /** The variables of the core that have several states left, each after its ancestors. */
    final int[] coreVariables;

    /** The barren nodes, by the network's numbers, each after its parents. */
    final int[] barrenNodes;

    Target(Decomposition model, Findings findings) {
        this.model = model;
        int[] observed = findings.statesIn(model.network);
        Map<Integer, double[]> likelihoods = likelihoods(model.network, findings);
        boolean[] inCore = Relevance.notBarren(model, node -> observed[node] >= 0 || likelihoods.containsKey(node));
        List<Factor> given = new ArrayList<>(model.factors());
        logScale = addLikelihoods(likelihoods, model.sizes(), given);
        reduction = new Reduction(model.sizes(), given, observed, Reduction.Depth.DEPENDENCE);
        sizes = reduction.graph().sizes;
        // The barren factors were reduced only to learn which of their states are impossible.
        core = new FactorGraph(
                sizes,
                Arrays.stream(reduction.graph().factors)
                        .filter(factor -> factor.owner() == Factor.NO_OWNER || inCore[factor.owner()])
                        .toArray(Factor[]::new));
        coreVariables = Arrays.stream(AncestralOrder.of(model))
                .filter(variable -> model.sizes()[variable] > 1 && inCore[model.nodeOf(variable)])
                .map(reduction::variableFor)
                .filter(variable -> sizes[variable] > 1)
                .toArray();
        barrenNodes = Arrays.stream(model.network.topologicalOrder())
                .filter(node -> !inCore[node])
                .toArray();
    }

    /** Sorted, so that the order in which findings were given changes nothing. */
    private static Map<Integer, double[]> likelihoods(Network network, Findings findings) {
        Map<Integer, double[]> likelihoods = new TreeMap<>();
        findings.likelihoods().forEach((name, weights) -> {
            int node = network.indexOf(name);
            if (weights.size() != network.states(node)) {
                throw new MsbnException(
                        ErrorCode.INVALID_ARGUMENT,
                        "Node " + Messages.quote(name) + " has " + Messages.counted(network.states(node), "state")
                                + ". Its likelihood needs a weight for each, but is " + weights + ".");
            }
            likelihoods.put(
                    node, weights.stream().mapToDouble(Double::doubleValue).toArray());
        });
        return likelihoods;
    }

    private static double addLikelihoods(Map<Integer, double[]> likelihoods, int[] sizes, List<Factor> factors) {
        double logScale = 0;
        for (Map.Entry<Integer, double[]> likelihood : likelihoods.entrySet()) {
            double most = Arrays.stream(likelihood.getValue()).max().orElseThrow();
            double[] scaled = Arrays.stream(likelihood.getValue())
                    .map(weight -> weight == 0 ? 0 : Math.max(weight / most, Double.MIN_VALUE))
                    .toArray();
            factors.add(Factor.of(new int[] {likelihood.getKey()}, sizes, scaled));
            logScale += StrictMath.log(most);
        }
        return logScale;
    }

    /** Returns the failure for findings that are proven impossible. */
    static MsbnException impossible() {
        return new MsbnException(ErrorCode.IMPOSSIBLE_EVIDENCE, "The findings are impossible: their probability is 0.");
    }

    /** Returns the variables of the core in the reverse of a cheap order of elimination. */
    int[] orderForSmallCliques() {
        boolean[] drawn = new boolean[sizes.length];
        Arrays.stream(coreVariables).forEach(variable -> drawn[variable] = true);
        int[] eliminated =
                EliminationOrder.find(sizes, Arrays.asList(core.scopes)).variables();
        int[] order = new int[coreVariables.length];
        int place = order.length;
        for (int variable : eliminated) {
            if (drawn[variable]) {
                order[--place] = variable;
            }
        }
        return order;
    }
}
