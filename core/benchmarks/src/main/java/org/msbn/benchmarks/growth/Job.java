package org.msbn.benchmarks.growth;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.msbn.diagnosis.Conflicts;
import org.msbn.diagnosis.Label;
import org.msbn.diagnosis.Recommender;
import org.msbn.diagnosis.Role;
import org.msbn.model.DistType;
import org.msbn.model.Model;
import org.msbn.model.Node;
import org.msbn.model.States;
import org.msbn.network.Findings;

/** Jobs that the obvious code does in quadratic time. */
enum Job {
    ADD_STATES("add states to a node with a table and a child") {
        @Override
        Work prepare(int size) {
            Model model = chain(2);
            return () -> {
                addStates(model.nodes().get(0), size);
                return model.toNetwork().table(1).rowCount();
            };
        }
    },
    CLEAR_STATES("clear the states of such a node") {
        @Override
        Work prepare(int size) {
            Model model = chain(2);
            States states = addStates(model.nodes().get(0), size);
            int before = model.toNetwork().states(0);
            return () -> {
                states.clear();
                return before - states.size();
            };
        }
    },
    ADD_PARENTS("add parents to a noisy-OR") {
        @Override
        Work prepare(int size) {
            return () -> {
                Model model = Model.create("or");
                Node effect = model.nodes().add("effect", "no", "yes");
                effect.addDist(DistType.CAUSALLY_INDEPENDENT);
                IntStream.range(0, size).forEach(i -> effect.parents().add(binary(model, "n" + i)));
                return effect.dist().orElseThrow().table().parentCount();
            };
        }
    },
    SHUFFLED_ARCS("add nodes, and two arcs to each, in random order") {
        @Override
        Work prepare(int size) {
            Random random = new Random(1);
            List<Integer> nodes =
                    new ArrayList<>(IntStream.range(0, size).boxed().toList());
            List<int[]> arcs = new ArrayList<>();
            for (int child = 2; child < size; child++) {
                arcs.add(new int[] {child - 1, child});
                arcs.add(new int[] {Math.max(0, child - 2 - random.nextInt(5)), child});
            }
            Collections.shuffle(nodes, random);
            Collections.shuffle(arcs, random);
            return () -> {
                Model model = Model.create("arcs");
                nodes.forEach(node -> model.nodes().add("n" + node, "no", "yes"));
                arcs.forEach(arc -> model.nodes().get("n" + arc[1]).parents().add("n" + arc[0]));
                return model.nodes().size();
            };
        }
    },
    DOMAINS("add shared domains, each with a node") {
        @Override
        Work prepare(int size) {
            return () -> {
                Model model = Model.create("domains");
                for (int i = 0; i < size; i++) {
                    States domain = model.sharedDomains().add("d" + i);
                    domain.add("no");
                    domain.add("yes");
                    model.nodes().add("n" + i).setStates(domain);
                }
                return model.sharedDomains().size();
            };
        }
    },
    CONFLICT("name a conflict that takes every finding") {
        @Override
        Work prepare(int size) {
            Model model = noisyOr(size - 1, row -> row == 0 ? new double[] {1, 0} : new double[] {0.2, 0.8});
            model.nodes().forEach(node -> model.engine().evidence().set(node.name(), "no"));
            model.engine().evidence().set("effect", "yes");
            Findings findings = model.engine().evidence().findings();
            return () -> Conflicts.find(model.engine().reasoner().given(findings))
                    .orElseThrow()
                    .states()
                    .size();
        }
    },
    EXPLAIN("explain a belief at the top of an observed chain") {
        @Override
        Work prepare(int size) {
            Model model = chain(size + 1);
            IntStream.rangeClosed(1, size)
                    .forEach(i -> model.engine().evidence().set("n" + i, i % 2 == 0 ? "no" : "yes"));
            return () -> model.engine().analysis().explain("n0", "no").size();
        }
    },
    REPAIR("rank repairs of faults that each have a test", 100) {
        @Override
        Work prepare(int size) {
            Model model =
                    noisyOr(size, row -> new double[] {1 - (row % 7 + 1) * 0.1 / size, (row % 7 + 1) * 0.1 / size});
            Map<String, Role> roles = new HashMap<>(Map.of("effect", Role.of(Label.PROBLEM)));
            for (int i = 0; i < size; i++) {
                binary(model, "t" + i, "n" + i);
                roles.put("n" + i, new Role(Label.FIXOBS, 1 + i % 5, 2 + i % 3));
                roles.put("t" + i, new Role(Label.INFORMATIONAL, 1, 0));
            }
            return () -> (int)
                    Recommender.of(model.engine().reasoner(), roles)
                            .byRepairCost(Findings.of("effect", "yes"), 1e9)
                            .stream()
                            .filter(step -> step.node().startsWith("n"))
                            .count();
        }
    };

    /** The timed part of a job. */
    interface Work {
        /** Does the work, and counts what it made. That must be the job's size. */
        int count();
    }

    final String title;
    final int smallSize;

    Job(String title) {
        this(title, 1_000);
    }

    Job(String title, int smallSize) {
        this.title = title;
        this.smallSize = smallSize;
    }

    abstract Work prepare(int size);

    private static Node binary(Model model, String name, String... parents) {
        Node node = model.nodes().add(name, "no", "yes");
        List.of(parents).forEach(node.parents()::add);
        double[][] rows = {{0.7, 0.3}, {0.4, 0.6}};
        node.addDist().setValues(parents.length == 0 ? new double[][] {rows[0]} : rows);
        return node;
    }

    private static Model chain(int size) {
        Model model = Model.create("chain");
        binary(model, "n0");
        IntStream.range(1, size).forEach(i -> binary(model, "n" + i, "n" + (i - 1)));
        return model;
    }

    private static Model noisyOr(int causes, IntFunction<double[]> row) {
        Model model = Model.create("or");
        Node effect = model.nodes().add("effect", "no", "yes");
        IntStream.range(0, causes).forEach(i -> effect.parents().add(binary(model, "n" + i)));
        effect.addDist(DistType.CAUSALLY_INDEPENDENT)
                .setValues(IntStream.rangeClosed(0, causes).mapToObj(row).toArray(double[][]::new));
        return model;
    }

    private static States addStates(Node node, int upTo) {
        while (node.states().size() < upTo) {
            node.states().add("s" + node.states().size());
        }
        return node.states();
    }
}
