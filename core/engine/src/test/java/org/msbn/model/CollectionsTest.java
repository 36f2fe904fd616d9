package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.chain;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.node;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.msbn.ErrorCode;

class CollectionsTest {
    private final Model model = chain();
    private final ModelNodes nodes = model.nodes();

    @Test
    void aKeyThatIsNotFoundIsNamedWithWhatExists() {
        assertRefused(ErrorCode.NOT_FOUND, () -> nodes.get("c").states().get("Q"))
                .hasMessage("Node \"c\" has no state \"Q\". Did you mean \"q\"? Its states are p, q, r.");
        assertRefused(ErrorCode.NOT_FOUND, () -> nodes.get(3))
                .hasMessage("Model \"chain\" has no node at index 3; it has 3, counted from 0. Its nodes are a, b, c.");
        assertRefused(ErrorCode.NOT_FOUND, () -> nodes.get(Key.ofObject(null)))
                .hasMessageStartingWith("Nothing is no node");
        assertRefused(ErrorCode.CYCLE, () -> nodes.get("a").parents().add("c"))
                .hasMessageContainingAll("\"a\"", "\"c\"");
    }

    @Test
    void aStrangerStandsForItsNameExceptWhereTheKeyIsExact() {
        Node stranger = model.copy("").nodes().get("b");
        assertThat(nodes.get(stranger)).isSameAs(nodes.get("b"));
        assertThat(nodes.contains(stranger)).isFalse();
        assertRefused(ErrorCode.NOT_FOUND, () -> nodes.indexOf(stranger));
    }

    @Test
    void namesAndEntriesAreFoundThroughAnyRunOfCopiesAndRemovals() {
        Random random = new Random(1);
        Model big = Model.create("big");
        Node original = big.nodes().add("n", "x", "y");
        Assignment assignment = big.createAssignment();
        List<String> names = new ArrayList<>(List.of("n"));
        List<String> entries = new ArrayList<>();
        for (int step = 0; step < 400; step++) {
            String name = names.get(random.nextInt(names.size()));
            if (random.nextInt(3) > 0 || name.equals("n")) {
                String free = IntStream.iterate(2, i -> i + 1)
                        .mapToObj(i -> "n_" + i)
                        .filter(next -> !names.contains(next))
                        .findFirst()
                        .orElseThrow();
                assertThat(original.copy("").name()).isEqualTo(free);
                names.add(free);
                assignment.set(name, assignment.contains(name) && assignment.stateIndex(Key.of(name)) == 0 ? "y" : "x");
                entries.remove(name);
                entries.add(name);
            } else {
                big.nodes().remove(name);
                names.remove(name);
                entries.remove(name);
            }
            assertThat(names.stream().map(big.nodes()::indexOf).toList())
                    .isEqualTo(IntStream.range(0, names.size()).boxed().toList());
            assertThat(entries.stream().map(assignment::indexOf).toList()).isEqualTo(assignment.indexes());
        }
    }

    @Test
    void aRemovedObjectIsDeadWithAllThatItOwns() {
        Node b = nodes.get("b");
        States states = b.states();
        Dist dist = dist(model, "b");
        nodes.remove(b);
        nodes.add("b");
        assertRefused(ErrorCode.REMOVED, b::name);
        assertRefused(ErrorCode.REMOVED, states::size);
        assertRefused(ErrorCode.REMOVED, () -> dist.value(0, "y"));
        assertRefused(ErrorCode.NOT_FOUND, () -> nodes.get(b));
        Assignment assignment = model.createAssignment();
        model.models().clear();
        assertRefused(ErrorCode.REMOVED, assignment::size);
    }

    @Test
    void aLoopFailsOnceTheMembersChangeButNotWhenOneIsEdited() {
        nodes.forEach(node -> node.setName(node.name() + "2"));
        assertThat(nodes.names()).containsExactly("a2", "b2", "c2");
        assertRefused(ErrorCode.COLLECTION_CHANGED, () -> nodes.forEach(nodes::remove));
        assertThat(nodes.names()).containsExactly("b2", "c2");
    }

    @Test
    void namesAreFoundInALargeCollectionThroughRenamesAndRemovals() {
        IntStream.range(0, 30).forEach(i -> nodes.add(""));
        nodes.get("NewNode_7").setName("seven");
        nodes.remove("NewNode_30");
        nodes.remove("a");
        assertThat(nodes.add("").name()).isEqualTo("NewNode_7");
        assertThat(nodes.indexes())
                .allMatch(index -> nodes.indexOf(nodes.get(index).name()) == index);
        assertThat(nodes.find("NewNode_30")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"k,k_2", "k_7,k_8", "my_node,my_1", "n_99999999999999999999,n_100000000000000000000"})
    void aCopyCountsOnFromItsOriginal(String original, String copy) {
        assertThat(nodes.add(original).copy("").name()).isEqualTo(copy);
    }

    @ParameterizedTest
    @CsvSource({
        "hello big world,HelloBigWorld",
        "a-b (c),A_b_c_",
        "12 volts,Node_12Volts",
        "???,NewNode",
        "' 1a',Node_1a",
        "Is the engine of the automobile able to start in the morning?,IsThEngnOfThAtmblAblTStrtInThMrnng"
    })
    void anyTextGivesALegalNodeName(String text, String name) {
        assertThat(nodes.legalNodeName(text)).isEqualTo(name);
        nodes.add(name);
        assertThat(nodes.legalNodeName(text)).isEqualTo(name + "_2");
    }

    @Test
    void nodesDomainsAndPropertyTypesExcludeEachOthersNames() {
        States domain = model.sharedDomains().add("YN");
        assertRefused(ErrorCode.NAME_CLASH, () -> nodes.add("YN"));
        assertRefused(ErrorCode.NAME_CLASH, () -> model.propertyTypes().add("a", PropertyKind.REAL));
        assertRefused(ErrorCode.NODE_NAME_CLASH, () -> nodes.get("a").setName("YN"));
        assertRefused(ErrorCode.DOMAIN_NAME_CLASH, () -> domain.setName("a"));
        assertRefused(ErrorCode.NAME_TAKEN, () -> model.sharedDomains().add("yn"));
        assertThat(nodes.add("yn").name()).isEqualTo("yn");
    }

    @ParameterizedTest
    @CsvSource({
        "80,80",
        "0.3333333333,0.333333",
        "100000,100000",
        "999999.5,1e+006",
        "0.0001,0.0001",
        "0.00002,2e-005",
        "-1234567,-1.23457e+006",
        "0,0",
        "1e-300,1e-300",
        "Infinity,1.#INF"
    })
    void descriptionsShowSixDigits(double value, String text) {
        model.propertyTypes().add("cost", PropertyKind.REAL);
        model.properties().set("cost", value);
        assertThat(model.properties().description()).isEqualTo("cost->" + text);
    }

    @Test
    void propertyValuesAreNotConvertedAndArraysAreCopied() {
        model.propertyTypes().add("limits", "", PropertyKind.REAL, true, "");
        model.propertyTypes().add("role", "", PropertyKind.ENUMERATED, false, "lo, hi,");
        Properties properties = model.properties();
        double[] limits = {1, 2};
        properties.set("LIMITS", limits);
        properties.set("role", "hi");
        limits[0] = 9;
        assertThat(properties).containsExactly(new double[] {1, 2}, 1.0);
        assertRefused(ErrorCode.UNSUITABLE_VALUE, () -> properties.set("limits", List.of("1")));
        assertRefused(ErrorCode.UNSUITABLE_VALUE, () -> properties.set("role", true))
                .hasMessageContaining("lo, hi");
        assertRefused(ErrorCode.NO_SUCH_PROPERTY, () -> properties.get("LIMITS"));
    }

    @Test
    void entriesFollowTheirStatesIntoAndOutOfASharedDomain() {
        Node a = nodes.get("a");
        Assignment assignment = model.createAssignment();
        assignment.set("a", "n");
        States domain = a.states().copy("YN");
        a.setStates(domain);
        assertThat(assignment.get("a")).isSameAs(domain.get("n"));
        a.makeStatesPrivate();
        domain.clear();
        assertThat(assignment.get("a")).isSameAs(a.states().get("n"));
        a.states().remove("n");
        assertThat(assignment).isEmpty();
    }

    @Test
    void aLongChainIsBuiltCopiedAndClearedWithoutRecursion() {
        int length = 20_000;
        for (int i = 0; i < length; i++) {
            node(model, "n" + i, "y n", i == 0 ? "a" : "n" + (i - 1), 1, 0, 0, 1);
        }
        assertRefused(ErrorCode.CYCLE, () -> nodes.get("a").parents().add("n" + (length - 1)));
        assertThat(model.copy("").engine().belief("n" + (length - 1), "y")).isCloseTo(0.2, within(1e-12));
        nodes.clear();
        assertThat(nodes).isEmpty();
    }

    @Test
    void namesAreFoundThroughRemovalsRenamesAndAdditionsAnywhere() {
        Random random = new Random(1);
        List<String> expected = new ArrayList<>(nodes.names());
        for (int step = 0; step < 2000; step++) {
            String name = "n" + random.nextInt(40);
            assertThat(nodes.contains(name)).isEqualTo(expected.contains(name));
            if (expected.contains(name)) {
                assertThat(nodes.indexOf(name)).isEqualTo(expected.indexOf(name));
                nodes.remove(name);
                expected.remove(name);
            } else if (!expected.isEmpty() && random.nextBoolean()) {
                int index = random.nextInt(expected.size());
                nodes.get(index).setName(name);
                expected.set(index, name);
            } else {
                nodes.add(name);
                expected.add(name);
            }
        }
        assertThat(nodes.names()).isEqualTo(expected);
    }
}
