package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.inference.Supervision;
import org.msbn.internal.Run;
import org.msbn.network.Network;
import org.msbn.network.SparseTable;
import org.msbn.network.Table;

/** What keeps long series of edits cheap, against the obvious way to do each. */
class LongEditsTest {
    static LongStream seeds() {
        return LongStream.range(0, 40);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void editsThatWaitGiveTheSameBitsAsEditsThatAreReadOneByOne(long seed) {
        assertThat(afterRunsOfEdits(seed, model -> {})).isEqualTo(afterRunsOfEdits(seed, LongEditsTest::tables));
    }

    private static List<String> afterRunsOfEdits(long seed, Consumer<Model> afterEach) {
        Random random = new Random(seed * 7919);
        Model model = Model.create("m");
        Node first = node(model, "a", "x y z", "", 0.1, 0.7, 0.2);
        Node second = node(model, "b", "x y z", "");
        Node child = node(model, "c", "x y z", "a b");
        States domain = first.states().copy("domain");
        for (Node node : List.of(first, second, child)) {
            if (random.nextBoolean()) {
                node.setStates(domain);
            }
        }
        Dist dist = child.addDist(random.nextBoolean() ? DistType.SPARSE : DistType.CAUSALLY_INDEPENDENT);
        for (int run = 0; run < 5; run++) {
            if (random.nextBoolean()) {
                dist.setValue(Key.of(random.nextInt(dist.size())), Key.of(0), random.nextDouble());
                if (dist.type().equals(DistType.SPARSE)) {
                    dist.setDefault(Key.of(0), random.nextDouble());
                }
            }
            States states = model.nodes().get(random.nextInt(3)).states();
            int kind = random.nextInt(3);
            for (int left = 1 + random.nextInt(3); left > 0; left--) {
                if (kind == 0) {
                    states.add("");
                } else if (kind == 1 && states.size() > 1) {
                    states.remove(states.size() - 1);
                } else if (child.parents().size() < 5) {
                    child.parents().add(node(model, "", random.nextBoolean() ? "p q" : "p", ""));
                }
                afterEach.accept(model);
            }
        }
        return tables(model);
    }

    private static List<String> tables(Model model) {
        List<String> lines = new ArrayList<>();
        for (Node node : model.nodes()) {
            Table table = node.dist().orElseThrow().table();
            assertThat(table.parentSizes()).isEqualTo(node.parents().sizes());
            for (int row = 0; row < table.rowCount(); row++) {
                lines.add(Arrays.toString(table.row(row)));
            }
            if (table instanceof SparseTable sparse) {
                lines.add(sparse.ownRowCount() + " beside " + Arrays.toString(sparse.defaults()));
            }
        }
        return lines;
    }

    @Test
    void theLimitOnRowsCountsParentsThatStillWait() {
        Model model = Model.create("m");
        Node child = node(model, "child", "x y", "");
        IntStream.range(0, 30).forEach(i -> child.parents().add(node(model, "", "p q", "")));

        assertRefused(ErrorCode.LIMIT_EXCEEDED, () -> child.parents().add(node(model, "", "p q", "")));
        assertThat(child.dist().orElseThrow().size()).isEqualTo(1 << 30);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void anArcIsRefusedJustWhenItsParentDescendsFromItsChild(long seed) {
        Random random = new Random(seed * 7919);
        Model model = Model.create("m");
        for (int node = 0; node < 25; node++) {
            model.nodes().add("n" + node, "x");
        }
        for (int step = 0; step < 150; step++) {
            model = step == 60 ? model.copy("") : model;
            Node parent = model.nodes().get(random.nextInt(25));
            Node child = model.nodes().get(random.nextInt(25));
            if (child.parents().contains(parent)) {
                child.parents().remove(parent);
            } else if (parent == child || Examples.descendants(child).contains(parent)) {
                assertRefused(ErrorCode.CYCLE, () -> child.parents().add(parent));
            } else {
                child.parents().add(parent);
            }
        }
    }

    @Test
    void cyclesAreStillFoundAfterManyNodesWentIntoOneGap() {
        Model model = Model.create("m");
        Node top = model.nodes().add("top");
        Node last = model.nodes().add("bottom");
        last.parents().add(top);
        for (int i = 0; i < 200; i++) {
            Node below = last;
            Node between = model.nodes().add("");
            between.parents().add(top);
            below.parents().add(between);
            assertRefused(ErrorCode.CYCLE, () -> between.parents().add(below));
            assertRefused(ErrorCode.CYCLE, () -> top.parents().add(between));
            last = between;
        }
    }

    @Test
    void namesDomainsAndPropertyTypesLeaveTheCompiledNetworkInPlace() {
        Model model = Examples.chain();
        model.propertyTypes().add("note", PropertyKind.STRING);
        model.engine().evidence().set("c", "r");
        Network before = model.engine().reasoner().network();

        model.sharedDomains().add("spare").setName("unused");
        model.sharedDomains().remove("unused");
        model.propertyTypes().remove("note");
        assertThat(model.engine().reasoner().network()).isSameAs(before);

        model.nodes().get("b").setName("middle");
        model.nodes().get("c").setName("b");
        assertThat(model.engine().beliefs("middle")).containsExactly(0, 1);
        assertThat(model.engine().reasoner().network().name(2)).isEqualTo("b");
    }

    @Test
    void aListenerIsNotBoundByTheLimitsOfTheCallThatItHears() {
        Model model = Examples.chain();
        List<Long> limits = new ArrayList<>();
        model.listeners().add(new ModelListener() {
            @Override
            public void nodeXSet(Node node) {
                limits.add(Run.current().maxBytes());
            }
        });

        Supervision.NONE.withMemoryLimit(1).run(() -> model.nodes().get("a").setX(1));
        assertThat(limits).containsExactly(Run.NO_LIMIT);
    }

    @Test
    void manyDomainsAreFoundInAnyCaseThroughRenamesAndRemovals() {
        SharedDomains domains = Model.create("m").sharedDomains();
        IntStream.range(0, 20).forEach(i -> domains.add("Domain" + i));
        domains.get("DOMAIN7").setName("Seven");
        domains.remove("domain3");

        assertThat(domains.get("sEVEN").name()).isEqualTo("Seven");
        assertThat(domains.get("domain19")).isSameAs(domains.get(18));
        assertRefused(ErrorCode.NAME_TAKEN, () -> domains.add("SEVEN"));
        assertThat(domains.add("domain7")).isSameAs(domains.get("Domain7"));
        assertThat(domains.add("DOMAIN3")).isSameAs(domains.get("Domain3"));
    }
}
