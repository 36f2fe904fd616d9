package org.msbn.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.inference.Reasoner;
import org.msbn.network.Findings;
import org.msbn.network.Network;
import org.msbn.network.Variable;
import org.msbn.testing.RandomNetworks;
import org.msbn.testing.RandomNetworks.Zeros;

/** The single-fault method written out plainly, on random devices with nodes between the faults and the problem. */
class RandomTroubleshootingTest {
    private static final List<String> FAULTS = List.of("f0", "f1", "f2", "f3");
    private static final List<String> TESTS = List.of("inner", "outer");
    private static final List<Label> KINDS = List.of(Label.FIXOBS, Label.FIXOBS, Label.FIXUNOBS, Label.UNFIXABLE);

    private final Map<String, Role> roles = new HashMap<>();
    private final Map<String, List<String>> parents = new HashMap<>();
    private Network network;
    private double service;

    static LongStream seeds() {
        return LongStream.range(0, 80);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void costsMatchThePlainMethod(long seed) {
        Random random = new Random(seed * 7919);
        buildDevice(random);
        Findings findings = Findings.of("problem", "bad");
        for (String node : List.of("f0", "inner", "middle", "outer")) {
            findings = random.nextInt(5) == 0 ? findings.and(node, "ok") : findings;
        }
        Map<String, Double> expected = expectedCosts(findings);

        List<Recommendation> found =
                Recommender.of(Reasoner.compile(network), roles).byRepairCost(findings, service);

        assertThat(found).extracting(Recommendation::node).containsExactlyInAnyOrderElementsOf(expected.keySet());
        found.forEach(r -> assertThat(-r.value()).as(r.node()).isCloseTo(expected.get(r.node()), within(1e-9)));
        assertThat(found)
                .isSortedAccordingTo(Comparator.comparingLong((Recommendation r) -> Math.round(-1e8 * r.value()))
                        .thenComparing(Recommendation::node));
    }

    private void buildDevice(Random random) {
        Network.Builder builder = Network.builder();
        List<String> names = new ArrayList<>(FAULTS);
        names.addAll(List.of("inner", "middle", "problem", "outer"));
        for (String name : names) {
            boolean fault = FAULTS.contains(name);
            List<String> chosen = names.subList(0, fault ? 0 : names.indexOf(name)).stream()
                    .filter(earlier -> random.nextInt(5) < 3)
                    .toList();
            int[] sizes = chosen.stream().mapToInt(p -> p.equals("f1") ? 3 : 2).toArray();
            Variable variable =
                    name.equals("f1") ? Variable.of(name, "ok", "bad", "worse") : Variable.of(name, "ok", "bad");
            builder.add(variable, chosen, RandomNetworks.table(random, sizes, variable.size(), Zeros.NONE));
            parents.put(name, chosen);
            Label label =
                    fault ? KINDS.get(random.nextInt(4)) : TESTS.contains(name) ? Label.INFORMATIONAL : Label.of(name);
            roles.put(name, new Role(label, 1 + 10 * random.nextDouble(), 1 + 30 * random.nextDouble()));
        }
        network = builder.build();
        service = 10 + 60 * random.nextDouble();
    }

    private record Step(String node, double p, double o, double f) {}

    private Map<String, Double> expectedCosts(Findings findings) {
        Map<String, Double> expected = new HashMap<>();
        Findings background = findings.without("problem").without("inner").without("outer");
        List<Step> steps = steps(findings, background);
        List<Double> costs = costs(steps);
        int length = costs.indexOf(least(costs));
        for (Step step : steps) {
            List<Step> moved = new ArrayList<>(steps);
            moved.remove(step);
            moved.add(0, step);
            boolean oneMore = length > 0 && length < steps.size() && !moved.equals(steps);
            expected.put(step.node(), oneMore ? costs(moved).get(length + 1) : least(costs(moved)));
        }
        for (String test : TESTS) {
            if (!steps.isEmpty() && !findings.states().containsKey(test)) {
                double cost = roles.get(test).observeCost();
                boolean differs = false;
                for (int x = 0; x < 2; x++) {
                    String state = Plain.state(network, network.indexOf(test), x);
                    List<Step> after = steps(findings.and(test, state), background.and(test, state));
                    cost += Plain.beliefs(network, findings, network.indexOf(test))[x] * least(costs(after));
                    differs |= !names(after).equals(names(steps));
                }
                if (differs) {
                    expected.put(test, cost);
                }
            }
        }
        return expected;
    }

    private static List<String> names(List<Step> steps) {
        return steps.stream().map(Step::node).toList();
    }

    private static double least(List<Double> costs) {
        return costs.stream().min(Double::compare).orElseThrow();
    }

    private List<Double> costs(List<Step> steps) {
        List<Double> costs = new ArrayList<>(List.of(service));
        double remaining = 1;
        double spent = 0;
        for (Step step : steps) {
            spent += remaining * step.o() + step.p() * step.f();
            remaining -= step.p();
            costs.add(spent + remaining * service);
        }
        return costs;
    }

    private List<Step> steps(Findings findings, Findings background) {
        double[] abnormal = FAULTS.stream()
                .mapToDouble(fault -> !findings.states().containsKey(fault) && matters(fault, background)
                        ? 1 - Plain.beliefs(network, findings, network.indexOf(fault))[0]
                        : 0)
                .toArray();
        return IntStream.range(0, abnormal.length)
                .filter(i -> abnormal[i] > 0 && roles.get(FAULTS.get(i)).label() != Label.UNFIXABLE)
                .mapToObj(i -> {
                    Role role = roles.get(FAULTS.get(i));
                    double p = abnormal[i] / Plain.sum(abnormal);
                    return role.label() == Label.FIXOBS
                            ? new Step(FAULTS.get(i), p, role.observeCost(), role.fixCost())
                            : new Step(FAULTS.get(i), p, role.fixCost(), 0);
                })
                .sorted(Comparator.comparingDouble(step -> -step.p() / step.o()))
                .toList();
    }

    private boolean matters(String fault, Findings background) {
        DoubleSummaryStatistics normal = Arrays.stream(
                        Plain.joint(network, background, network.indexOf(fault), network.indexOf("problem")))
                .mapToDouble(row -> row[0] / Plain.sum(row))
                .summaryStatistics();
        return leadsTo(fault, "problem") && normal.getMax() - normal.getMin() > 1e-7;
    }

    private boolean leadsTo(String fault, String node) {
        return node.equals(fault) || parents.get(node).stream().anyMatch(parent -> leadsTo(fault, parent));
    }
}
