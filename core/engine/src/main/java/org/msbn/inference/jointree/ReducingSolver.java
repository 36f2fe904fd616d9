package org.msbn.inference.jointree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.msbn.factor.Factor;
import org.msbn.factor.Reduction;
import org.msbn.factor.Reduction.Depth;

/**
 * Solves factors that are too large as they stand, by first reducing them with the very states that were observed. Any
 * change of a finding starts the work anew.
 */
final class ReducingSolver implements Solver {
    private final CompiledNetwork compiled;
    private final Observations observations;
    private final int[] factors;
    private final SharedMessages messages;

    /** For each {@link Depth}, since counts and derivatives cannot use all that beliefs can. */
    private final Map<Depth, ReducedQuestion> questions = new EnumMap<>(Depth.class);

    ReducingSolver(CompiledNetwork compiled, Observations observations, int[] factors, SharedMessages messages) {
        this.compiled = compiled;
        this.observations = observations;
        this.factors = factors;
        this.messages = messages;
    }

    private ReducedQuestion question(Depth depth) {
        return questions.computeIfAbsent(depth, wanted -> {
            Reduction reduction = new Reduction(compiled.graph.sizes, withLikelihoods(), observations.states, wanted);
            return new ReducedQuestion(compiled, reduction, messages);
        });
    }

    private List<Factor> withLikelihoods() {
        List<Factor> all = new ArrayList<>(factors.length);
        for (int number : factors) {
            Factor factor = compiled.graph.factors[number];
            all.add(factor);
            if (factor.endsInOwner() && observations.soft[factor.owner()]) {
                int node = factor.owner();
                all.add(Factor.of(new int[] {node}, compiled.graph.sizes, observations.likelihood(node)));
            }
        }
        return all;
    }

    @Override
    public void factorChanged(int place) {
        questions.clear();
    }

    @Override
    public void likelihoodChanged(int variable) {
        questions.clear();
    }

    @Override
    public boolean isPossible() {
        return question(Depth.DEPENDENCE).isPossible();
    }

    @Override
    public boolean knowsIfPossible() {
        return false;
    }

    @Override
    public void multiplyByTotal(ScaledNumber product) {
        question(Depth.DEPENDENCE).multiplyByTotal(product);
    }

    @Override
    public void beliefs(int variable, double[] into, int start, int states) {
        Arrays.fill(into, start, start + states, 0);
        question(Depth.DEPENDENCE).beliefs(variable, into, start);
    }

    @Override
    public boolean isQuickFor(int variable) {
        return question(Depth.DEPENDENCE).isQuickFor(variable);
    }

    @Override
    public void addCounts(double[][] storedCells, double weight, double[][] counts) {
        question(Depth.ZEROS).addCounts(storedCells, weight, counts);
    }

    @Override
    public void addDerivatives(double[][] derivatives) {
        question(Depth.FINDINGS).addDerivatives(derivatives);
    }
}
