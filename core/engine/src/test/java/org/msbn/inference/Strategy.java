package org.msbn.inference;

import org.msbn.inference.jointree.CompiledNetwork;
import org.msbn.inference.jointree.CompiledNetwork.Policy;
import org.msbn.network.Network;

/** The engine's ways of working, among which it normally chooses by the network's size. */
@SuppressWarnings("ImmutableEnumChecker") // A policy is a record of numbers.
enum Strategy {
    FIXED_TREES(new Policy(true, Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY)),
    PLANS_FOR_THE_FINDINGS(new Policy(true, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)),
    REDUCES_FOR_BARREN_NODES(new Policy(true, 0, 0, Double.POSITIVE_INFINITY)),
    NO_PLAN_FOR_THE_WHOLE(new Policy(false, 0, 0, 0));

    private final Policy policy;

    Strategy(Policy policy) {
        this.policy = policy;
    }

    Reasoner compile(Network network) {
        return new Reasoner(CompiledNetwork.of(network, Long.MAX_VALUE, policy));
    }
}
