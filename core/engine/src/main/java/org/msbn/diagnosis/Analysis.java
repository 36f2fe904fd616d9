package org.msbn.diagnosis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Reasoner;
import org.msbn.inference.map.Maximiser;
import org.msbn.inference.sampling.Sampler;
import org.msbn.network.Cases;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * Questions about one case: what most probably happened, why a belief is what it is, and what would change it. Every
 * answer is exact and given the findings. An unknown node or state is refused with {@link ErrorCode#NOT_FOUND}. Not
 * thread-safe, but cheap to make.
 *
 * <pre>{@code
 * Analysis hot = Analysis.of(pump, Findings.of("Temp", "Hot").and("Noise", "Loud"));
 * String strongestFinding = hot.explain("Bearing", "Worn").get(0).node();
 * String bestNextTest = hot.informativeness("Bearing").get(0).node();
 * }</pre>
 */
public final class Analysis {
    private final WhatIf whatIf;
    private final Network network;
    private final Progress progress;

    private Analysis(WhatIf whatIf, Progress progress) {
        this.progress = progress;
        this.whatIf = whatIf;
        this.network = whatIf.network;
    }

    /**
     * Starts the analysis of a case.
     *
     * @throws MsbnException {@link ErrorCode#IMPOSSIBLE_EVIDENCE}, naming a minimal set of findings in conflict
     */
    public static Analysis of(Reasoner reasoner, Findings findings) {
        WhatIf whatIf = new WhatIf(reasoner, findings);
        Conflicts.requirePossible(whatIf.posterior);
        return new Analysis(whatIf, Progress.NONE);
    }

    /**
     * Returns an analysis of the same case that reports to a listener, which may cancel {@link #mostProbable}, {@link
     * #explain}, {@link #informativeness} and the preparation of a {@link #sample}. The two share one workspace.
     */
    public Analysis withProgress(Progress listener) {
        return new Analysis(whatIf, listener);
    }

    /** Returns the probability that the nodes are all in those states, which is 0 if a finding says otherwise. */
    public double jointBelief(Map<String, String> states) {
        int[] asked = Findings.of(states).statesIn(network);
        int[] nodes = states.keySet().stream().mapToInt(network::indexOf).toArray();
        return Math.exp(new JointBelief(whatIf, nodes)
                .log(IntStream.of(nodes).map(node -> asked[node]).toArray()));
    }

    /**
     * Returns the most probable explanation: the likeliest joint state of all nodes, the observed ones included.
     *
     * @throws MsbnException {@link ErrorCode#ENGINE_TOO_LARGE}, with the size needed, before the memory is taken
     */
    public Scenario mostProbable() {
        return mostProbableOf(IntStream.range(0, network.size()).toArray());
    }

    /**
     * Returns the likeliest joint state of some nodes, with all others summed out: their marginal MAP. It need not be
     * part of the most probable explanation, and can be much harder to find.
     *
     * @throws MsbnException {@link ErrorCode#ENGINE_TOO_LARGE}, with the size needed, before the memory is taken
     */
    public Scenario mostProbable(List<String> nodes) {
        return mostProbableOf(
                nodes.stream().mapToInt(network::indexOf).distinct().toArray());
    }

    private Scenario mostProbableOf(int[] nodes) {
        // First, so that no search is made for states whose probability could not be told.
        JointBelief belief = new JointBelief(whatIf, nodes);
        int[] best = new Maximiser(network, whatIf.findings, nodes, progress).solve();
        Map<String, String> states = new LinkedHashMap<>();
        for (int i = 0; i < nodes.length; i++) {
            states.put(
                    network.name(nodes[i]), network.variable(nodes[i]).states().get(best[i]));
        }
        return new Scenario(states, belief.log(best));
    }

    /** Returns what each finding, given the others, does to the belief in a state; the largest change in size first. */
    public List<Impact> explain(String node, String state) {
        int target = network.indexOf(node);
        int targetState = network.variable(target).indexOf(state);
        List<Impact> impacts = Impacts.of(whatIf, target, targetState, progress);
        return Ranking.highestFirst(impacts, impact -> Math.abs(impact.change()));
    }

    /**
     * Returns the table cells that move the belief in a state most, the largest derivative in size first. All of them
     * come from two propagations. Rows of zeros, and the tables of nodes with one state, cannot vary and are left out.
     *
     * @param count the most cells to return
     */
    public List<Sensitivity> sensitivity(String node, String state, int count) {
        int target = network.indexOf(node);
        int targetState = network.variable(target).indexOf(state);
        requireCount(count, "cells");
        return Sensitivities.largest(whatIf, target, targetState, count);
    }

    /** Returns what observing each other unobserved node would tell about this one, the most informative first. */
    public List<Information> informativeness(String node) {
        int target = network.indexOf(node);
        int[] others = IntStream.range(0, network.size())
                .filter(other -> other != target && !whatIf.isObserved(other))
                .toArray();
        double[] bits = Dependence.MUTUAL_INFORMATION.measure(whatIf, new int[] {target}, others, progress);
        List<Information> found = IntStream.range(0, others.length)
                .mapToObj(i -> new Information(network.name(others[i]), bits[i]))
                .toList();
        return Ranking.highestFirst(found, Information::bits);
    }

    /**
     * Returns independent cases, with a column for every node, drawn from the exact posterior however unlikely the
     * findings are. They are made as they are read, so their number takes no memory. Each pass gives the same cases,
     * threads may share the table, and a longer sample from one seed begins with the shorter.
     *
     * @throws MsbnException {@link ErrorCode#ENGINE_TOO_LARGE}, with the size needed, before the memory is taken
     */
    public Cases sample(long count, long seed) {
        requireCount(count, "cases");
        return new Sampler(network, whatIf.findings, count, seed, progress);
    }

    private static void requireCount(long count, String things) {
        if (count < 0) {
            throw new MsbnException(
                    ErrorCode.INVALID_ARGUMENT,
                    "The number of " + things + " cannot be negative, but is " + count + ".");
        }
    }
}
