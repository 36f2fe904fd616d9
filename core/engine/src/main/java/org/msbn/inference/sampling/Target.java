package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Factor;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.Reduction;
import org.msbn.factor.Relevance;
import org.msbn.factor.order.EliminationOrder;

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

    /** The barren variables that have several states left, each after its ancestors. */
    final int[] barrenVariables;

    /** For each barren variable, the factors whose product is its distribution given the variables before it. */
    final List<List<Factor>> barrenFactors = new ArrayList<>();

    Target(Decomposition model, int[] observed, Map<Integer, double[]> likelihoods) {
        this.model = model;
        boolean[] inCore = Relevance.notBarren(model, node -> observed[node] >= 0 || likelihoods.containsKey(node));
        List<Factor> given = new ArrayList<>(model.factors());
        logScale = addLikelihoods(likelihoods, model.sizes(), given);
        reduction = new Reduction(model.sizes(), given, observed, Reduction.Depth.DEPENDENCE);
        sizes = reduction.graph().sizes;
        int[] free = Arrays.stream(AncestralOrder.of(model))
                .map(reduction::variableFor)
                .filter(variable -> variable >= 0 && sizes[variable] > 1)
                .toArray();
        coreVariables = Arrays.stream(free).filter(v -> inCore[nodeOf(v)]).toArray();
        barrenVariables = Arrays.stream(free).filter(v -> !inCore[nodeOf(v)]).toArray();
        core = new FactorGraph(sizes, setBarrenFactorsAside(inCore));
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

    private int nodeOf(int variable) {
        return model.nodeOf(reduction.originalVariable(variable));
    }

    /** Gives each barren factor to the last of its variables to be drawn, and returns the other factors. */
    private Factor[] setBarrenFactorsAside(boolean[] inCore) {
        int[] place = new int[sizes.length];
        Arrays.fill(place, -1);
        for (int variable : barrenVariables) {
            place[variable] = barrenFactors.size();
            barrenFactors.add(new ArrayList<>());
        }
        List<Factor> others = new ArrayList<>();
        for (Factor factor : reduction.graph().factors) {
            if (factor.owner() == Factor.NO_OWNER || inCore[factor.owner()]) {
                others.add(factor);
                continue;
            }
            // A barren factor that has lost its barren variables is a constant.
            int last = Arrays.stream(factor.scope()).map(v -> place[v]).max().orElse(-1);
            if (last >= 0) {
                barrenFactors.get(last).add(factor);
            }
        }
        return others.toArray(new Factor[0]);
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
