package org.msbn.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.diagnosis.internal.Relatives;
import org.msbn.internal.Messages;
import org.msbn.network.Network;

/**
 * The repairs and observations for one set of findings. A plan takes three propagations, however many faults there are:
 * one for their chances, and two for which of them matter.
 */
final class Troubleshooting {
    private static final int NORMAL = 0;
    /** A fault that moves the problem's probability by no more than this is no cause of it. */
    private static final double NEGLIGIBLE_EFFECT = 1e-7;

    private final Network network;
    private final Roles roles;
    private final double serviceCost;
    private final int problem;
    /** The unobserved faults among the problem's ancestors, by name. */
    private final int[] suspects;

    private final WhatIf all;
    /** Without the findings that a repair may change: those on the problem and on informational nodes. */
    private final WhatIf background;

    Troubleshooting(WhatIf all, Roles roles, int[] faults, double serviceCost) {
        this.all = all;
        this.network = all.network;
        this.roles = roles;
        this.serviceCost = serviceCost;
        problem = findProblem();
        checkFaults(faults);
        BitSet ancestors = Relatives.withAncestors(network, IntStream.of(problem));
        suspects = Arrays.stream(faults)
                .filter(fault -> ancestors.get(fault) && !all.isObserved(fault))
                .boxed()
                .sorted(Comparator.comparing(network::name))
                .mapToInt(Integer::intValue)
                .toArray();
        List<String> changeable = names(IntStream.concat(IntStream.of(problem), Arrays.stream(informational())));
        background = new WhatIf(all.posterior.reasoner(), Subsets.without(all.findings, changeable));
    }

    private int[] informational() {
        return roles.labelled(Label.INFORMATIONAL::equals);
    }

    private List<String> names(IntStream variables) {
        return variables.mapToObj(network::name).toList();
    }

    private int findProblem() {
        int[] problems = roles.labelled(Label.PROBLEM::equals);
        int[] abnormal = Arrays.stream(problems)
                .filter(variable -> all.observedState(variable) > NORMAL)
                .toArray();
        if (abnormal.length == 1) {
            return abnormal[0];
        }
        String found;
        if (abnormal.length > 1) {
            found = "These are: " + Messages.list(names(Arrays.stream(abnormal)));
        } else if (problems.length > 0) {
            found = "None of these is: " + Messages.list(names(Arrays.stream(problems)));
        } else {
            found = "No node has the MS_label problem";
        }
        throw new MsbnException(
                ErrorCode.NO_SINGLE_PROBLEM,
                "Troubleshooting needs exactly one problem node that is observed in a state other than its first. "
                        + found + ".");
    }

    private void checkFaults(int[] faults) {
        for (int fault : faults) {
            if (network.parents(fault).length > 0) {
                throw new MsbnException(
                        ErrorCode.FAULT_HAS_PARENTS,
                        "Troubleshooting needs faults without parents, but " + Messages.quote(network.name(fault))
                                + " has " + Messages.list(names(Arrays.stream(network.parents(fault)))) + ".");
            }
        }
        for (int fault : faults) {
            if (all.observedState(fault) > NORMAL) {
                String name = network.name(fault);
                throw new MsbnException(
                        ErrorCode.FAULT_OBSERVED,
                        "The fault " + Messages.quote(name) + " is observed as "
                                + Messages.quote(Subsets.text(all.findings, name)) + ". Repair it first.");
            }
        }
    }

    List<Recommendation> recommendations() {
        if (serviceCost < 0 || all.posterior.isImpossible()) {
            return List.of();
        }
        Relevance relevance = relevance();
        RepairPlan plan = plan(relevance);
        List<String> order = plan.order();
        if (order.isEmpty()) {
            return List.of();
        }
        List<Recommendation> found = new ArrayList<>();
        for (int position = 0; position < order.size(); position++) {
            found.add(costing(order.get(position), plan.costBeginningWith(position)));
        }
        int[] tests = Arrays.stream(informational())
                .filter(test -> !all.isObserved(test))
                .toArray();
        double[][] outcomes = all.beliefs(tests);
        for (int i = 0; i < tests.length; i++) {
            observation(tests[i], outcomes[i], order, relevance).ifPresent(found::add);
        }
        found.sort(Comparator.comparing(Recommendation::node));
        return Ranking.highestFirst(found, Recommendation::value);
    }

    private static Recommendation costing(String node, double cost) {
        return new Recommendation(node, 0 - cost); // -cost would make a cost of 0 print as -0
    }

    /** Prices an observation by the plans that follow its outcomes. Empty if none of them has another order. */
    private Optional<Recommendation> observation(int test, double[] outcomes, List<String> order, Relevance now) {
        double cost = roles.of(test).observeCost();
        boolean reorders = false;
        for (int state = 0; state < outcomes.length; state++) {
            if (outcomes[state] > 0) {
                Relevance then = background.supposing(test, state, this::relevance);
                // An outcome that proves a fault would hide that fault's effect, and often that of every other.
                Relevance relevance = then.proven().equals(now.proven()) ? then : now;
                RepairPlan plan = all.supposing(test, state, () -> plan(relevance));
                cost += outcomes[state] * plan.cost();
                reorders |= !plan.order().equals(order);
            }
        }
        if (reorders && roles.of(test).observeCost() == 0) {
            throw new MsbnException(
                    ErrorCode.UNSUITABLE_MODEL,
                    "Observing " + Messages.quote(network.name(test))
                            + " can change the order of repairs, but its MS_cost_observe is missing or 0.");
        }
        return reorders ? Optional.of(costing(network.name(test), cost)) : Optional.empty();
    }

    /** The positions of the suspects that matter to the problem, and of those among them that cannot be normal. */
    private record Relevance(BitSet matters, BitSet proven) {}

    /** Gets P(problem normal | state) for every state of every suspect at once, by Bayes' rule. */
    private Relevance relevance() {
        double[][] before = background.beliefs(suspects);
        double normal = background.posterior.belief(problem, NORMAL);
        double[][] after = background.supposing(problem, NORMAL, () -> background.beliefs(suspects));
        Relevance relevance = new Relevance(new BitSet(), new BitSet());
        for (int i = 0; i < suspects.length; i++) {
            double least = 1;
            double most = 0;
            for (int state = 0; state < before[i].length; state++) {
                if (before[i][state] > 0) {
                    double normalGivenState = after[i][state] * normal / before[i][state];
                    least = Math.min(least, normalGivenState);
                    most = Math.max(most, normalGivenState);
                }
            }
            relevance.proven().set(i, before[i][NORMAL] == 0);
            relevance.matters().set(i, before[i][NORMAL] == 0 || most - least > NEGLIGIBLE_EFFECT);
        }
        return relevance;
    }

    private RepairPlan plan(Relevance relevance) {
        double[] abnormal = new double[suspects.length];
        relevance.matters().stream()
                .forEach(i -> abnormal[i] = Arrays.stream(all.posterior.beliefs(suspects[i]))
                        .skip(1)
                        .sum());
        double total = Arrays.stream(abnormal).sum();
        List<RepairPlan.Step> steps = new ArrayList<>();
        double unfixable = 0;
        for (int i = 0; i < suspects.length; i++) {
            if (abnormal[i] > 0) {
                String name = network.name(suspects[i]);
                Role role = roles.of(suspects[i]);
                double chance = abnormal[i] / total;
                switch (role.label()) {
                    case FIXOBS -> steps.add(new RepairPlan.Step(name, chance, role.observeCost(), role.fixCost()));
                    case FIXUNOBS -> steps.add(new RepairPlan.Step(name, chance, role.fixCost(), 0));
                    default -> unfixable += chance;
                }
            }
        }
        return new RepairPlan(steps, unfixable, serviceCost);
    }
}
