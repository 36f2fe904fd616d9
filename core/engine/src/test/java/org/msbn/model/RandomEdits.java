package org.msbn.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.learning.Learner;
import org.msbn.learning.StructureMethod;
import org.msbn.network.Cases;

/** Seeded edits of every kind, many of which the model must refuse. */
final class RandomEdits {
    private static final List<String> NAMES = List.of("a", "b", "c", "A", "node", "k_7", "cost", "", "1 x");
    private static final List<String> TEXTS = List.of(
            "y", "n", "Y", "", "0", " two words ", "<&\"'>]]>", "\\n\r\n\t", "caf\u00e9 \u20ac", "\u72b6\u614b");
    private static final int MOST_NODES = 6;
    private static final int MOST_STATES = 4;
    private static final Learner HASTY = Learner.standard().withMaxIterations(3).withThreads(1);

    private final Model model;
    private final Random random;
    private final List<Runnable> edits = new ArrayList<>();
    final Assignment assignment;

    RandomEdits(Model model, Random random) {
        this.model = model;
        this.random = random;
        assignment = model.createAssignment();
        addNodeEdits();
        addStateEdits();
        addTableEdits();
        addMapEdits();
    }

    /** Makes one call. */
    void applyOne() {
        pick(edits).run();
    }

    /** Gives each node states and a table, so that the model can infer. */
    void complete() {
        for (Node node : model.nodes()) {
            while (node.states().isEmpty()) {
                node.states().add("");
                node.states().add("");
            }
        }
        model.nodes().stream().filter(node -> node.dist().isEmpty()).forEach(Node::addDist);
    }

    private void add(int weight, Runnable edit) {
        edits.addAll(Collections.nCopies(weight, edit));
    }

    private void addNodeEdits() {
        add(8, () -> ifRoomForNode(() -> model.nodes().add(pick(NAMES), "y", "n")));
        add(2, () -> ifRoomForNode(() -> node().copy(pick(NAMES))));
        add(
                2,
                () -> ifRoomForNode(() -> model.nodes()
                        .add(new NodeTemplate(
                                pick(NAMES),
                                pick(TEXTS),
                                maybe(states()),
                                maybe(node().parents()),
                                maybe(dist()),
                                maybe(node().properties()),
                                3,
                                -4))));
        add(1, () -> model.nodes().remove(keyIn(model.nodes())));
        add(1, () -> model.nodes().remove(keyIn(model.nodes()), Key.of(random.nextInt(3))));
        add(2, () -> node().setName(pick(NAMES)));
        add(1, () -> node().setDescription(pick(TEXTS)));
        add(1, () -> node().setX(random.nextInt()));
        add(12, () -> node().parents().add(keyIn(model.nodes())));
        add(2, () -> node().parents().remove(Key.of(random.nextInt(2)), Key.of(random.nextInt(3))));
        add(1, () -> node().setParents(maybe(node().parents())));
    }

    private void ifRoomForNode(Runnable edit) {
        if (model.nodes().size() < MOST_NODES) {
            edit.run();
        }
    }

    private void addStateEdits() {
        add(4, () -> {
            States states = states();
            if (states.size() < MOST_STATES) {
                states.add(pick(TEXTS), position(states));
            }
        });
        add(3, () -> {
            States states = states();
            states.move(keyIn(states), position(states));
        });
        add(2, () -> states().remove(random.nextInt(3)));
        add(2, () -> states().get(random.nextInt(2)).setName(pick(TEXTS)));
        add(4, () -> node().setStates(maybe(states())));
        add(2, () -> node().states().copy(pick(NAMES)));
        add(1, () -> node().makeStatesPrivate());
        add(1, () -> states().setName(pick(NAMES)));
        add(1, () -> model.sharedDomains().set(keyIn(model.sharedDomains()), states()));
        add(1, () -> model.sharedDomains().remove(keyIn(model.sharedDomains())));
    }

    private void addTableEdits() {
        add(4, () -> node().addDist(new DistType(random.nextInt(9) / 4)));
        add(1, () -> node().removeDist());
        add(1, () -> node().setDist(dist()));
        add(20, () -> {
            Dist dist = dist();
            dist.setValue(keyIn(dist), Key.of(random.nextInt(2)), number());
        });
        add(3, () -> dist().setDefault(Key.of(random.nextInt(3)), number()));
        add(2, () -> dist().setUsesDefault(Key.of(random.nextInt(4)), random.nextBoolean()));
        add(2, () -> {
            Dist dist = dist();
            double[][] rows = dist.values();
            Arrays.setAll(rows[0], state -> number());
            dist.setValues(rows);
        });
        add(1, () -> model.learn(cases(), HASTY));
        add(1, () -> model.learnStructure(cases(), pick(List.of(StructureMethod.values())), node().name(), HASTY));
    }

    /** Returns a few cases with blanks, and without a column for some nodes. */
    private Cases cases() {
        List<Node> nodes =
                model.nodes().stream().filter(node -> random.nextInt(5) > 0).toList();
        List<List<String>> rows = new ArrayList<>();
        rows.add(nodes.stream().map(Node::name).toList());
        for (int row = 0; row < 8; row++) {
            rows.add(nodes.stream().map(this::cell).toList());
        }
        return Cases.of(rows);
    }

    private String cell(Node node) {
        return random.nextInt(5) == 0
                ? ""
                : pick(
                        node.states().isEmpty()
                                ? List.of("y", "n")
                                : node.states().names());
    }

    private void addMapEdits() {
        Evidence evidence = model.engine().evidence();
        add(5, () -> evidence.set(keyIn(model.nodes()), Key.of(random.nextInt(3))));
        add(2, () -> evidence.setLikelihood(keyIn(model.nodes()), number(), number()));
        add(1, () -> {
            Node node = node();
            evidence.setAll(evidence.findings().and(node.name(), cell(node)));
        });
        add(3, () -> evidence.remove(keyIn(model.nodes())));
        add(3, () -> assignment.add(keyIn(model.nodes()), Key.of(random.nextInt(3))));
        add(2, () -> {
            int kind = random.nextInt(3);
            model.propertyTypes()
                    .add(
                            pick(NAMES),
                            pick(TEXTS),
                            new PropertyKind(kind),
                            random.nextBoolean(),
                            kind == 2 ? "y,n" : "");
        });
        add(1, () -> model.propertyTypes().remove(keyIn(model.propertyTypes())));
        add(
                6,
                () -> (random.nextBoolean() ? model.properties() : node().properties())
                        .set(
                                keyIn(model.propertyTypes()),
                                pick(List.of(number(), pick(TEXTS), List.of(), List.of(number()), TEXTS))));
        add(1, () -> node().setProperties(maybe(node().properties())));
    }

    private double number() {
        return switch (random.nextInt(12)) {
            case 0 -> 0;
            case 1 -> -1;
            default -> random.nextDouble();
        };
    }

    private Node node() {
        return model.nodes().get(keyIn(model.nodes()));
    }

    private States states() {
        return random.nextInt(3) == 0 && !model.sharedDomains().isEmpty()
                ? model.sharedDomains().get(keyIn(model.sharedDomains()))
                : node().states();
    }

    private Dist dist() {
        List<Dist> tables =
                model.nodes().stream().flatMap(node -> node.dist().stream()).toList();
        if (tables.isEmpty()) {
            throw new MsbnException(ErrorCode.NO_TABLE, "The model has no table to edit.");
        }
        return pick(tables);
    }

    private Position position(States states) {
        return pick(List.of(Position.LAST, Position.before(keyIn(states)), Position.after(keyIn(states))));
    }

    /** Returns an index or a key object, and now and then an index that is out of range. */
    private Key keyIn(KeyedCollection<?, ?> collection) {
        if (collection.isEmpty() || random.nextInt(30) == 0) {
            return Key.of(collection.size());
        }
        Key index = Key.of(random.nextInt(collection.size()));
        return random.nextBoolean() ? index : collection.keyObject(index);
    }

    private <T> T maybe(T value) {
        return random.nextInt(4) == 0 ? null : value;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
