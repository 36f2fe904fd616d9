package org.msbn.diagnosis;

import java.util.List;
import java.util.function.Supplier;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * A posterior that leaves its findings for one question at a time. It changes only the variables in question, so that
 * inference keeps the messages that do not depend on them.
 */
final class WhatIf {
    final Network network;
    final Findings findings;
    final Posterior posterior;
    private final int[] observed;

    WhatIf(Reasoner reasoner, Findings findings) {
        this.network = reasoner.network();
        this.findings = findings;
        this.posterior = reasoner.given(findings);
        this.observed = findings.statesIn(network);
    }

    /** Returns the state that the findings give a variable, or {@link Findings#UNOBSERVED}. */
    int observedState(int variable) {
        return observed[variable];
    }

    /** Tells whether the findings give a variable's state. A likelihood does not. */
    boolean isObserved(int variable) {
        return observed[variable] != Findings.UNOBSERVED;
    }

    boolean hasLikelihood(int variable) {
        return findings.likelihoods().containsKey(network.name(variable));
    }

    /** Returns, in a new array, the weight that the findings give each state of a variable. */
    double[] weights(int variable) {
        double[] weights = new double[network.states(variable)];
        List<Double> likelihood = findings.likelihoods().get(network.name(variable));
        for (int state = 0; state < weights.length; state++) {
            boolean excluded = isObserved(variable) && state != observed[variable];
            weights[state] = likelihood != null ? likelihood.get(state) : excluded ? 0 : 1;
        }
        return weights;
    }

    /** Answers a question with a variable observed in that state. */
    <T> T supposing(int variable, int state, Supplier<T> question) {
        posterior.observe(variable, state);
        return askAndRestore(variable, question);
    }

    /** Answers a question with a likelihood in place of a variable's finding. */
    <T> T weighing(int variable, double[] weights, Supplier<T> question) {
        posterior.setLikelihood(variable, weights);
        return askAndRestore(variable, question);
    }

    /** Answers a question without a variable's finding. */
    <T> T without(int variable, Supplier<T> question) {
        posterior.retract(variable);
        return askAndRestore(variable, question);
    }

    private <T> T askAndRestore(int variable, Supplier<T> question) {
        try {
            return question.get();
        } finally {
            restore(variable);
        }
    }

    /** Gives a variable its own finding back. */
    void restore(int variable) {
        if (isObserved(variable)) {
            posterior.observe(variable, observed[variable]);
        } else if (hasLikelihood(variable)) {
            posterior.setLikelihood(variable, weights(variable));
        } else {
            posterior.retract(variable);
        }
    }

    /** Returns the present beliefs of several variables, as one question: if it is too large, that shows at once. */
    double[][] beliefs(int[] variables) {
        return posterior.beliefsOf(variables);
    }
}
