package org.msbn.inference;

import org.msbn.inference.jointree.CompiledNetwork;
import org.msbn.network.Network;

/** The engine's two ways of working, between which it normally chooses by the network's size. */
enum Strategy {
    FIXED_TREES(Double.POSITIVE_INFINITY),
    PLANS_FOR_THE_FINDINGS(0);

    private final double planningThreshold;

    Strategy(double planningThreshold) {
        this.planningThreshold = planningThreshold;
    }

    Reasoner compile(Network network) {
        return new Reasoner(CompiledNetwork.of(network, Long.MAX_VALUE, planningThreshold));
    }
}
