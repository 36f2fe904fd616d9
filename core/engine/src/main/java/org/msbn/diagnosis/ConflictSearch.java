package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Posterior;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * Finds a minimal impossible part of impossible findings, by Junker's QuickXplain: it halves the list, prefers the
 * findings that come first, and settles them from the last to the first. That takes a few trials for each culprit, so a
 * conflict that proves large gets {@linkplain #proveCulprits a shortcut}.
 */
final class ConflictSearch {
    private static final int LARGE_CONFLICT = 16;
    /** The weight of a state that a relaxed finding rules out. Any gives a sound proof; a small one proves the most. */
    private static final double EXCUSED = 1e-100;

    private static final double ROUNDING = 1e-9;
    /** Relaxed findings cut no table down, as observed states do. Past this size, trials are the cheaper way. */
    private static final long MOST_BYTES_FOR_A_PROOF = 1L << 28;

    private final Posterior trial;
    private final Network network;
    private final Findings findings;
    private final List<String> names;
    private final int[] nodes;
    private final int[] observed;
    private final List<String> culprits = new ArrayList<>();
    /** The positions of findings without which no conflict is left. */
    private final BitSet proven = new BitSet();

    private int culpritsByTrial;

    private ConflictSearch(Posterior impossible) {
        trial = impossible.reasoner().newPosterior();
        network = impossible.network();
        findings = impossible.findings();
        names = Subsets.nodes(findings);
        nodes = names.stream().mapToInt(network::indexOf).toArray();
        observed = findings.statesIn(network);
    }

    static Findings of(Posterior impossible) {
        ConflictSearch search = new ConflictSearch(impossible);
        try (Run.Stage settled = Run.current().stage("findings", search.nodes.length)) {
            if (search.nodes.length > 0) {
                search.settle(0, search.nodes.length, true, settled);
            }
        }
        return Subsets.only(search.findings, search.culprits);
    }

    /**
     * Enters the culprits among some findings, which are impossible together with those that the trial has: all earlier
     * ones, and the later culprits.
     *
     * @param grown false if the trial's findings are known not to suffice
     */
    private void settle(int from, int to, boolean grown, Run.Stage settled) {
        settled.reach(nodes.length - to);
        boolean holdsCulprit = proven.previousSetBit(to - 1) >= from;
        if (grown && !holdsCulprit && unlessTooLarge(Run.NO_LIMIT, trial::isImpossible, false)) {
            return;
        }
        if (to - from == 1) {
            enter(from, to);
            culprits.add(names.get(from));
            if (!holdsCulprit && ++culpritsByTrial % LARGE_CONFLICT == 0) {
                proveCulprits(from);
            }
            return;
        }
        int middle = (from + to) >>> 1;
        int before = culprits.size();
        enter(from, middle);
        settle(middle, to, true, settled);
        for (int position = from; position < middle; position++) {
            trial.retract(nodes[position]);
        }
        settle(from, middle, culprits.size() > before, settled);
    }

    /**
     * Shows in one propagation that many of the first findings are needed. Each is relaxed, so that it may be broken at a
     * high price. Every case then breaks at least one, so the chance that two or more break is at most the expected number
     * less 1. A finding that breaks with a greater chance than that must sometimes break alone: the rest is possible.
     */
    private void proveCulprits(int count) {
        int[] open = IntStream.range(0, count)
                .filter(position -> !proven.get(position))
                .toArray();
        for (int position : open) {
            double[] weights = weights(position);
            double excused = EXCUSED * Arrays.stream(weights).max().orElseThrow();
            trial.setLikelihood(
                    nodes[position],
                    Arrays.stream(weights)
                            .map(weight -> weight > 0 ? weight : excused)
                            .toArray());
        }
        double[] broken = unlessTooLarge(
                MOST_BYTES_FOR_A_PROOF,
                () -> trial.isImpossible()
                        ? new double[0]
                        : Arrays.stream(open).mapToDouble(this::chanceBroken).toArray(),
                new double[0]);
        double twoOrMore = Arrays.stream(broken).sum() - 1;
        for (int i = 0; i < broken.length; i++) {
            proven.set(open[i], broken[i] > twoOrMore + ROUNDING);
        }
        enter(0, count);
    }

    private double chanceBroken(int position) {
        double[] weights = weights(position);
        double[] beliefs = trial.beliefs(nodes[position]);
        double chance = 0;
        for (int state = 0; state < weights.length; state++) {
            chance += weights[state] == 0 ? beliefs[state] : 0;
        }
        return chance;
    }

    /** Fewer findings can make a question too large. The conflict then keeps findings that it may not need. */
    private static <T> T unlessTooLarge(long maxBytes, Supplier<T> question, T otherwise) {
        try {
            return Run.supervise(Progress.NONE, Run.NO_LIMIT, maxBytes, question);
        } catch (MsbnException refusal) {
            if (refusal.code() != ErrorCode.ENGINE_TOO_LARGE) {
                throw refusal;
            }
            return otherwise;
        }
    }

    private void enter(int from, int to) {
        for (int position = from; position < to; position++) {
            int node = nodes[position];
            if (observed[node] == Findings.UNOBSERVED) {
                trial.setLikelihood(node, weights(position));
            } else {
                trial.observe(node, observed[node]);
            }
        }
    }

    private double[] weights(int position) {
        double[] weights = new double[network.states(nodes[position])];
        List<Double> likelihood = findings.likelihoods().get(names.get(position));
        if (likelihood == null) {
            weights[observed[nodes[position]]] = 1;
        } else {
            Arrays.setAll(weights, likelihood::get);
        }
        return weights;
    }
}
