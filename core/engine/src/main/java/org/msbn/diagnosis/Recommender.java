package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.factor.Relevance;
import org.msbn.inference.Reasoner;
import org.msbn.internal.Messages;
import org.msbn.network.Findings;
import org.msbn.network.Network;

/**
 * Says which node to observe or repair next, best first, by the three methods of MSBN3. Immutable.
 *
 * <pre>{@code
 * Recommender lamp = Recommender.of(reasoner, Map.of(
 *         "Light", Role.of(Label.PROBLEM),
 *         "Fuse", new Role(Label.FIXOBS, 2, 10),
 *         "Bulb", new Role(Label.FIXOBS, 3, 20)));
 * String first = lamp.byRepairCost(Findings.of("Light", "Off"), 100).get(0).node();
 * }</pre>
 */
public final class Recommender {
    private final Reasoner reasoner;
    private final Network network;
    private final Roles roles;

    private Recommender(Reasoner reasoner, Map<String, Role> roles) {
        this.reasoner = reasoner;
        this.network = reasoner.network();
        this.roles = new Roles(network, roles);
    }

    /**
     * Returns a recommender.
     *
     * @param roles by node name; a node that is left out is {@link Label#OTHER}
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}
     */
    public static Recommender of(Reasoner reasoner, Map<String, Role> roles) {
        return new Recommender(reasoner, roles);
    }

    /**
     * Ranks the {@code informational} and {@code problem} nodes X by how well they tell apart the states h, k of each
     * unobserved {@code hypothesis}: the sum of P(h) P(k) P(x|h) ln(P(x|h) / P(x|k)). That is infinite if a state of X
     * can rule one out. An observed node has 0, as all have if the findings are impossible. Among equals the later node
     * comes first.
     *
     * @throws MsbnException {@link ErrorCode#NO_HYPOTHESIS}, {@link ErrorCode#NOTHING_TO_OBSERVE}
     */
    public List<Recommendation> byEntropy(Findings findings) {
        return byInformation(
                findings,
                Dependence.ENTROPY_HEURISTIC,
                EnumSet.of(Label.HYPOTHESIS),
                EnumSet.of(Label.INFORMATIONAL, Label.PROBLEM));
    }

    /**
     * Ranks as {@link #byEntropy} does, by MSBN3's "KL distance": the sum of P(h) P(h|x) ln(P(h|x) / P(x)). Nodes
     * labelled {@code fixunobs} are hypotheses too, and the other faults are ranked too. The value may be negative, and
     * is not 0 for an unrelated node.
     *
     * @throws MsbnException {@link ErrorCode#NO_HYPOTHESIS}, {@link ErrorCode#NOTHING_TO_OBSERVE}
     */
    public List<Recommendation> byDivergence(Findings findings) {
        return byInformation(
                findings,
                Dependence.DIVERGENCE,
                EnumSet.of(Label.HYPOTHESIS, Label.FIXUNOBS),
                EnumSet.of(Label.INFORMATIONAL, Label.PROBLEM, Label.FIXOBS, Label.UNFIXABLE));
    }

    private List<Recommendation> byInformation(
            Findings findings, Dependence dependence, Set<Label> hypothesisLabels, Set<Label> testLabels) {
        int[] hypotheses = require(hypothesisLabels, ErrorCode.NO_HYPOTHESIS, "a hypothesis");
        int[] tests = require(testLabels, ErrorCode.NOTHING_TO_OBSERVE, "a node to observe");
        WhatIf whatIf = new WhatIf(reasoner, findings);
        double[] values = new double[network.size()];
        if (!whatIf.posterior.isImpossible()) {
            int[] open = unobserved(whatIf, tests);
            double[] measured = dependence.measure(whatIf, unobserved(whatIf, hypotheses), open, Progress.NONE);
            for (int i = 0; i < open.length; i++) {
                values[open[i]] = measured[i];
            }
        }
        List<Recommendation> laterFirst = new ArrayList<>();
        for (int i = tests.length - 1; i >= 0; i--) {
            laterFirst.add(new Recommendation(network.name(tests[i]), values[tests[i]]));
        }
        return Ranking.highestFirst(laterFirst, Recommendation::value);
    }

    private int[] require(Set<Label> labels, ErrorCode code, String needed) {
        int[] variables = roles.labelled(labels::contains);
        if (variables.length == 0) {
            String names = labels.stream().map(Label::text).collect(Collectors.joining(" or "));
            throw new MsbnException(
                    code, "Recommendations need " + needed + ", but no node has the MS_label " + names + ".");
        }
        return variables;
    }

    private static int[] unobserved(WhatIf whatIf, int[] variables) {
        return Arrays.stream(variables).filter(v -> !whatIf.isObserved(v)).toArray();
    }

    /**
     * Ranks repairs and observations by minus the expected cost of solving the problem when one begins with them, by
     * the single-fault method of Heckerman, Breese and Rommelse. A node's first state is its normal one. An {@code
     * informational} node is listed only if it can change the order of repairs. Equals go by name. The list is empty if
     * no repair can help, the findings are impossible or the service cost is negative.
     *
     * @param findings with exactly one {@code problem} node abnormal, and no fault
     * @param serviceCost the cost of giving up and calling for service, which always helps
     * @throws MsbnException {@link ErrorCode#NO_SERVICE_COST}, {@link ErrorCode#NO_FAULT}, {@link
     *     ErrorCode#NO_SINGLE_PROBLEM}, {@link ErrorCode#FAULT_HAS_PARENTS}, {@link ErrorCode#FAULT_OBSERVED}; {@link
     *     ErrorCode#UNSUITABLE_MODEL} if an observation would be listed but has no cost
     */
    public List<Recommendation> byRepairCost(Findings findings, double serviceCost) {
        if (serviceCost == 0) {
            throw new MsbnException(
                    ErrorCode.NO_SERVICE_COST,
                    "Troubleshooting needs the cost of a service call, but the model's MS_cost_fix is missing or 0.");
        }
        int[] faults =
                require(EnumSet.of(Label.FIXOBS, Label.FIXUNOBS, Label.UNFIXABLE), ErrorCode.NO_FAULT, "a fault");
        return new Troubleshooting(new WhatIf(reasoner, findings), roles, faults, serviceCost).recommendations();
    }

    /**
     * Tells whether calling for service at once costs no more than beginning with any entry of {@link #byRepairCost}.
     * That list never names the call itself: a fault whose best plan is to call at once has minus the service cost.
     *
     * @param ranking for findings that are possible
     */
    public static boolean callsForService(List<Recommendation> ranking, double serviceCost) {
        return ranking.stream().allMatch(entry -> Ranking.difference(-entry.value(), serviceCost) >= 0);
    }

    /**
     * Returns the nodes whose findings say nothing once a fault is repaired: its {@code informational} descendants.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}; {@link ErrorCode#NOT_REPAIRABLE} if the node is no fault
     */
    public List<String> outdatedByRepair(String fault) {
        int variable = network.indexOf(fault);
        if (!roles.label(variable).isFault()) {
            throw new MsbnException(
                    ErrorCode.NOT_REPAIRABLE,
                    "Node " + Messages.quote(fault) + " cannot be repaired: its MS_label is "
                            + roles.label(variable).text() + ", not fixobs, fixunobs or unfixable.");
        }
        boolean[] below = Relevance.withDescendants(network, node -> node == variable);
        return Arrays.stream(roles.labelled(Label.INFORMATIONAL::equals))
                .filter(node -> below[node])
                .mapToObj(network::name)
                .toList();
    }

    /**
     * Returns the findings after a repair: with the fault in its first state, and without {@link #outdatedByRepair}.
     *
     * @throws MsbnException {@link ErrorCode#NOT_FOUND}; {@link ErrorCode#NOT_REPAIRABLE} if the node is no fault
     */
    public Findings repair(Findings findings, String fault) {
        Findings kept = Subsets.without(findings, outdatedByRepair(fault));
        return kept.and(fault, network.variable(network.indexOf(fault)).states().get(0));
    }
}
