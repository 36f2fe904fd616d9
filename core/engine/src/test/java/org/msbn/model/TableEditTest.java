package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.chain;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;
import static org.msbn.model.Examples.node;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;

class TableEditTest {
    private final Model model = Model.create("tables");

    static LongStream seeds() {
        return LongStream.range(0, 60);
    }

    /** The obvious form of a sparse table: each row under the set of its parents' states. */
    private static Map<Set<State>, List<Double>> rowsByStates(Dist dist) {
        Map<Set<State>, List<Double>> rows = new HashMap<>();
        for (Assignment row : dist) {
            rows.put(
                    row.stream().collect(Collectors.toSet()),
                    dist.node().states().stream()
                            .map(state -> dist.value(row, state))
                            .toList());
        }
        return rows;
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void rowsFollowTheirParentsStatesThroughEveryEdit(long seed) {
        Random random = new Random(seed);
        List<Node> roots = Stream.of("a", "b", "c", "d")
                .map(name -> node(model, name, "x y", ""))
                .toList();
        Node child = node(model, "child", "p q", "a b");
        Dist dist = child.dist().orElseThrow();
        for (int step = 0; step < 25; step++) {
            dist.setValue(random.nextInt(dist.size()), "p", random.nextDouble());
            dist.setUsesDefault(Key.of(random.nextInt(dist.size())), true);
            dist.setDefault(Key.of("q"), random.nextDouble());
            Map<Set<State>, List<Double>> before = rowsByStates(dist);
            List<Double> defaults = List.of(dist.defaultValue(Key.of("p")), dist.defaultValue(Key.of("q")));

            Node root = roots.get(random.nextInt(roots.size()));
            State state = root.states().get(random.nextInt(root.states().size()));
            Consumer<Set<State>> toOldKey = key -> {};
            int edit = random.nextInt(4);
            if (!child.parents().contains(root)) {
                child.parents().add(root);
                toOldKey = key -> key.removeAll(root.states().keyObjects());
            } else if (edit == 0) {
                child.parents().remove(root, state);
                toOldKey = key -> key.add(state);
            } else if (edit == 1 && root.states().size() > 1) {
                root.states().remove(state);
            } else if (edit == 2 && root.states().indexOf(state) > 0) {
                root.states().move(state, Position.before(Key.of(0)));
            } else {
                root.states().add("", Position.before(state));
            }

            for (Map.Entry<Set<State>, List<Double>> row : rowsByStates(dist).entrySet()) {
                Set<State> key = new HashSet<>(row.getKey());
                toOldKey.accept(key);
                assertThat(row.getValue()).isEqualTo(before.getOrDefault(key, defaults));
            }
            assertThat(dist.indexes()).noneMatch(row -> dist.usesDefault(Key.of(row)));
            assertThat(dist.defaultValue(Key.of("q"))).isEqualTo(0.5);
        }
    }

    @Test
    void columnsFollowTheNodesOwnStates() {
        Node node = node(model, "n", "p q", "", 0.25, 0.75);
        Dist dist = node.dist().orElseThrow();
        node.states().add("r", Position.after(Key.of(-1)));
        assertThat(dist.description()).isEqualTo("()->(0,0.25,0.75)");
        node.states().remove("q");
        assertThat(dist.description()).isEqualTo("()->(0,1)");
        node.states().add("s");
        node.states().remove("p");
        assertThat(dist.description()).isEqualTo("()->(0.5,0.5)");
        node.states().clear();
        assertThat(dist.isRemoved()).isTrue();
    }

    @Test
    void aChildThatSharesItsParentsDomainGainsARowAndAColumn() {
        Node parent = node(model, "parent", "x y", "");
        Node child = node(model, "child", "x y", "parent", 0.1, 0.9);
        States domain = parent.states().copy("XY");
        parent.setStates(domain);
        child.setStates(domain);
        dist(model, "child").setDefault(Key.of("x"), 0.25);
        domain.add("z");
        assertThat(dist(model, "child").description())
                .isEqualTo("(parent->x)->(0.1,0.9,0),(parent->y)->(0.25,0.5,0),(parent->z)->(0.25,0.5,0)");
    }

    @Test
    void aCausallyIndependentTableFollowsAbnormalStatesAndIsLostWithTheNormalOne() {
        Node cause = node(model, "cause", "u v w", "");
        Node effect = node(model, "effect", "p q", "cause");
        Dist dist = effect.addDist(DistType.CAUSALLY_INDEPENDENT);
        fill(dist, 0.9, 0.1, 0.5, 0.5, 0.2, 0.8);
        cause.states().move(Key.of("w"), Position.before(Key.of("v")));
        assertThat(dist.description()).isEqualTo("(cause->u)->(0.9,0.1),(cause->w)->(0.2,0.8),(cause->v)->(0.5,0.5)");
        assertThat(dist.probability(dist.get(1), Key.of("p"))).isCloseTo(0.18, within(1e-15));
        assertRefused(ErrorCode.UNSUITABLE_MODEL, () -> model.nodes().remove(cause, Key.of("v")));
        cause.states().move(Key.of("u"), Position.LAST);
        assertThat(effect.dist()).isEmpty();
    }

    @Test
    void aWideSparseTableStaysSmallThroughEditsAndIsRefusedPastTheLimit(@TempDir Path folder) {
        Node child = node(model, "child", "p q", "");
        Dist dist = child.dist().orElseThrow();
        for (int i = 0; i < 29; i++) {
            child.parents().add(node(model, "p" + i, "x y", "", 0.99, 0.01));
        }
        fill(dist, 1, 0);
        dist.setDefault(Key.of("p"), 0.125);
        model.nodes().get("p3").states().add("z");
        child.parents().add(node(model, "p29", "x y", ""));

        assertThat(dist.size()).isEqualTo(3 << 29);
        assertThat(dist.value(dist.size() - 1, "p")).isEqualTo(0.125);
        double expected = 0.5 + 0.5 * Math.pow(0.99, 29);
        assertThat(model.engine().belief("child", "p")).isCloseTo(expected, within(1e-12));
        assertThat(model.validate()).hasSizeLessThan(5);

        assertRefused(ErrorCode.LIMIT_EXCEEDED, () -> child.parents().add(node(model, "more", "x y", "")))
                .hasMessageContaining("\"child\"");
        assertRefused(
                ErrorCode.LIMIT_EXCEEDED, () -> model.nodes().get("p0").states().add("z"));
        assertRefused(ErrorCode.LIMIT_EXCEEDED, dist::description);
        assertRefused(ErrorCode.LIMIT_EXCEEDED, dist::values);
        assertThat(dist.size()).isEqualTo(3 << 29);

        child.parents().remove("p3");
        model.save(folder.resolve("wide.xbn"));
        assertThat(Model.open(folder.resolve("wide.xbn")).engine().belief("child", "p"))
                .isCloseTo(0.5 + 0.5 * Math.pow(0.99, 28), within(1e-12));
    }

    @Test
    void allValuesAreSetAtOnceOrNotAtAll() {
        node(model, "a", "x y", "");
        Dist dist = node(model, "b", "p q", "a").dist().orElseThrow();
        dist.setDefault(Key.of("p"), 0.25);
        dist.setValues(new double[] {1, 2}, new double[] {3, 4});
        assertRefused(ErrorCode.ROW_COUNTS_DIFFER, () -> dist.setValues(new double[] {1, 0}));
        assertRefused(ErrorCode.STATE_COUNTS_DIFFER, () -> dist.setValues(new double[] {1, 0}, new double[] {1}));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> dist.setValues(new double[] {1, 0}, new double[] {1, -1}))
                .hasMessageContainingAll("row at index 1", "\"b\"", "\"q\"");
        assertThat(dist.values()).isEqualTo(new double[][] {{1, 2}, {3, 4}});
        assertThat(dist.defaultValue(Key.of("p"))).isEqualTo(0.25);
    }

    @Test
    void probTakesItsStateFromOnePlace() {
        Model chain = chain();
        Dist b = dist(chain, "b");
        Assignment given = chain.createAssignment();
        assertRefused(ErrorCode.STATE_MISSING, () -> b.probability(null, null));
        assertRefused(ErrorCode.ASSIGNMENT_MISSING, () -> b.probability(null, Key.of("y")));
        assertRefused(ErrorCode.NOT_FOUND, () -> b.probability(given, Key.of("y")))
                .hasMessageContaining("no state for a");
        given.set("a", "n");
        assertThat(b.probability(given, Key.of("y"))).isEqualTo(0.3);
        given.set("b", "n");
        assertThat(b.probability(given, null)).isEqualTo(0.7);
        assertRefused(ErrorCode.STATE_GIVEN_TWICE, () -> b.probability(given, Key.of("y")));
    }

    @Test
    void aTableOfTheWrongShapeIsToldTheRightOne() {
        Dist root = dist(chain(), "a");
        assertRefused(ErrorCode.ROW_COUNTS_DIFFER, () -> root.setValues(new double[] {0.2}, new double[] {0.8}))
                .hasMessage("The table of node \"a\" has 1 row of 2 numbers, but was given 2 rows.");
        assertRefused(ErrorCode.STATE_COUNTS_DIFFER, () -> root.setValues(new double[] {1}))
                .hasMessageStartingWith("Node \"a\" has 2 states, but the row at index 0 has 1 number.");
    }
}
