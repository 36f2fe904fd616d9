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
import org.msbn.factor.Relevance;
import org.msbn.internal.Messages;
import org.msbn.internal.Run;
import org.msbn.network.Network;

/**
 * The repairs and observations for one set of findings. A plan takes three propagations, however many faults there are:
 * one for their chances, and two for which of them matter. Each outcome of each test has a plan of its own.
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
    /** The background, with the problem observed normal. */
    private final WhatIf working;

    Troubleshooting(WhatIf all, Roles roles, int[] faults, double serviceCost) {
        this.all = all;
        this.network = all.network;
        this.roles = roles;
        this.serviceCost = serviceCost;
        problem = findProblem();
        checkFaults(faults);
        boolean[] ancestors = Relevance.withAncestors(network, node -> node == problem);
        suspects = Arrays.stream(faults)
                .filter(fault -> ancestors[fault] && !all.isObserved(fault))
                .boxed()
                .sorted(Comparator.comparing(network::name))
                .mapToInt(Integer::intValue)
                .toArray();
        List<String> changeable = names(IntStream.concat(IntStream.of(problem), Arrays.stream(informational())));
        background = new WhatIf(all.posterior.reasoner(), Subsets.without(all.findings, changeable));
        String normal = network.variable(problem).states().get(NORMAL);
        working = new WhatIf(all.posterior.reasoner(), background.findings.and(network.name(problem), normal));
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
        return new Pricing().recommendations();
    }

    private static Recommendation costing(String node, double cost) {
        return new Recommendation(node, 0 - cost); // -cost would make a cost of 0 print as -0
    }

    /** The positions of the suspects that matter to the problem, and of those among them that cannot be normal. */
    private record Candidates(BitSet matter, BitSet proven) {}

    /** The plan for the present findings, and those that would follow each test. */
    private final class Pricing {
        private final OutcomeBeliefs givenAll = new OutcomeBeliefs(all, suspects);
        private final OutcomeBeliefs givenBackground = new OutcomeBeliefs(background, suspects);
        private final OutcomeBeliefs givenWorking = new OutcomeBeliefs(working, suspects);
        private final double normal = background.posterior.belief(problem, NORMAL);
        private final Candidates candidates = candidates(givenBackground.now, givenWorking.now, normal);
        private final RepairPlan plan = plan(givenAll.now, candidates);

        List<Recommendation> recommendations() {
            List<String> order = plan.order();
            if (order.isEmpty()) {
                return List.of();
            }
            int[] tests = Arrays.stream(informational())
                    .filter(test -> !all.isObserved(test))
                    .toArray();
            double[][] chances = all.beliefs(tests);
            double[][] chancesBefore = background.beliefs(tests);
            double[][] chancesIfWorking = working.beliefs(tests);
            List<Recommendation> found = new ArrayList<>();
            try (Run.Stage stage = Run.current().stage("nodes priced", (long) order.size() + tests.length)) {
                for (int position = 0; position < order.size(); position++) {
                    found.add(costing(order.get(position), plan.costBeginningWith(position)));
                    stage.reach(position);
                }
                for (int i = 0; i < tests.length; i++) {
                    observation(tests[i], chances[i], chancesBefore[i], chancesIfWorking[i])
                            .ifPresent(found::add);
                    stage.reach((long) order.size() + i);
                }
            }
            found.sort(Comparator.comparing(Recommendation::node));
            return Ranking.highestFirst(found, Recommendation::value);
        }

        /** Prices an observation by the plans that follow its outcomes. Empty if none of them has another order. */
        private Optional<Recommendation> observation(
                int test, double[] chances, double[] chancesBefore, double[] chancesIfWorking) {
            double[][] beliefs = givenAll.after(test, chances);
            double[][] before = givenBackground.after(test, chancesBefore);
            double[][] ifWorking = givenWorking.after(test, chancesIfWorking);
            double cost = roles.of(test).observeCost();
            boolean reorders = false;
            for (int state = 0; state < chances.length; state++) {
                if (chances[state] > 0) {
                    double normalThen = normal * chancesIfWorking[state] / chancesBefore[state];
                    Candidates then = candidates(before[state], ifWorking[state], normalThen);
                    // An outcome that proves a fault would hide that fault's effect, and often that of every other.
                    RepairPlan next = plan(beliefs[state], then.proven.equals(candidates.proven) ? then : candidates);
                    cost += chances[state] * next.cost();
                    reorders = reorders || !next.order().equals(plan.order());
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

        /** Gets P(problem normal | state) for every state of every suspect at once, by Bayes' rule. */
        private Candidates candidates(double[] before, double[] ifWorking, double chanceOfWorking) {
            Candidates found = new Candidates(new BitSet(), new BitSet());
            for (int i = 0; i < suspects.length; i++) {
                double least = 1;
                double most = 0;
                for (int cell = givenAll.start(i); cell < givenAll.start(i + 1); cell++) {
                    if (before[cell] > 0) {
                        double normalGivenState = ifWorking[cell] * chanceOfWorking / before[cell];
                        least = Math.min(least, normalGivenState);
                        most = Math.max(most, normalGivenState);
                    }
                }
                boolean proven = before[givenAll.start(i) + NORMAL] == 0;
                found.proven.set(i, proven);
                found.matter.set(i, proven || most - least > NEGLIGIBLE_EFFECT);
            }
            return found;
        }

        private RepairPlan plan(double[] beliefs, Candidates among) {
            double[] abnormal = new double[suspects.length];
            for (int i = among.matter.nextSetBit(0); i >= 0; i = among.matter.nextSetBit(i + 1)) {
                for (int cell = givenAll.start(i) + NORMAL + 1; cell < givenAll.start(i + 1); cell++) {
                    abnormal[i] += beliefs[cell];
                }
            }
            double total = Arrays.stream(abnormal).sum();
            List<RepairPlan.Step> steps = new ArrayList<>(suspects.length);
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
}
