package org.msbn.diagnosis;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.msbn.factor.Decomposition;
import org.msbn.factor.Relevance;
import org.msbn.inference.Posterior;
import org.msbn.inference.Reasoner;
import org.msbn.network.Network;

/**
 * The {@link Posterior#derivatives} that a question about one target needs. A posterior gives them for every table, which
 * a large network may not allow. There the barren nodes are left out, since their tables cannot move the target, and their
 * cells stay 0. Not thread-safe.
 */
final class Derivatives {
    /** Propagating through a smaller network is quicker than planning for a part of it. */
    private static final long LARGE_BYTES = 1 << 24;

    private final WhatIf whole;
    private final WhatIf part;
    /** For each node of the part, its number in the whole. */
    private final int[] nodes;

    private final int targetInPart;

    Derivatives(WhatIf whole, int target) {
        this.whole = whole;
        Network network = whole.network;
        boolean isLarge = whole.posterior.reasoner().sizeInBytes() >= LARGE_BYTES;
        nodes = IntStream.range(0, network.size())
                .filter(isLarge ? notBarren(whole, target) : node -> true)
                .toArray();
        part = nodes.length == network.size()
                ? whole
                : new WhatIf(Reasoner.of(Relevance.partOf(network, nodes)), whole.findings);
        targetInPart = Arrays.binarySearch(nodes, target);
    }

    private static IntPredicate notBarren(WhatIf whatIf, int target) {
        boolean[] ancestors = Relevance.withAncestors(
                whatIf.network, node -> node == target || whatIf.isObserved(node) || whatIf.hasLikelihood(node));
        if (IntStream.range(0, ancestors.length).allMatch(node -> ancestors[node])) {
            return node -> true; // Decomposing a long table would take as long as the derivatives.
        }
        boolean[] kept = Relevance.notBarren(Decomposition.of(whatIf.network), node -> ancestors[node]);
        return node -> kept[node];
    }

    /** Returns the derivatives under the findings, laid out as {@link Posterior#newCells} of the whole network. */
    double[][] ofFindings() {
        double[][] cells = whole.posterior.newCells();
        part.posterior.derivatives(
                Arrays.stream(nodes).mapToObj(node -> cells[node]).toArray(double[][]::new));
        return cells;
    }

    /** Returns them with the target observed in a state. */
    double[][] supposing(int state) {
        return part.supposing(targetInPart, state, this::ofFindings);
    }

    /** Returns them with a likelihood in place of the target's finding. */
    double[][] weighing(double[] weights) {
        return part.weighing(targetInPart, weights, this::ofFindings);
    }
}
