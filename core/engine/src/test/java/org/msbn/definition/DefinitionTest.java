package org.msbn.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.definition.Definition.Node;
import org.msbn.network.FullTable;
import org.msbn.network.Network;
import org.msbn.network.Scale;

class DefinitionTest {
    private static final Node AGE =
            Node.chance("Age", Scale.intervals(0, 60, 100)).withFormula("UNIFORM(0, 100)");
    private static final Node ILL = Node.chance("Ill", List.of("Yes", "No")).withFormula("BERNOULLI(Age / 200)");

    private static Definition of(Node... nodes) {
        Definition.Builder builder = Definition.builder();
        List.of(nodes).forEach(builder::add);
        return builder.build();
    }

    private static void assertRefused(ErrorCode code, String words, Executable call) {
        MsbnException refusal = assertThrows(MsbnException.class, call);
        assertThat(refusal.code()).as(refusal.getMessage()).isEqualTo(code);
        assertThat(refusal.getMessage()).contains(words);
    }

    @Test
    void formulasGiveTheParentsAndTheTables() {
        Definition definition = of(ILL, AGE);
        assertArrayEquals(new int[] {1, 0}, definition.topologicalOrder());
        assertThat(definition.table(0)).isSameAs(definition.table(0));
        Network network = definition.toNetwork();
        assertThat(network.variable(1).states()).isEqualTo(List.of("0 to 60", "60 to 100"));
        assertArrayEquals(new int[] {1}, network.parents(0));
        assertArrayEquals(new double[] {0.6, 0.4}, network.table(1).row(0), 1e-9);
        assertArrayEquals(
                new double[] {0.15, 0.85, 0.4, 0.6}, network.table(0).expanded().toArray(), 1e-3);
        assertThat(Definition.of(network).node("Age").scale()).isEqualTo(AGE.scale());
    }

    @Test
    void listedParentsComeBeforeThoseThatOnlyTheFormulaNames() {
        Node sum = Node.continuous("Sum", "A + B + C").withParents(List.of("C", "Unused"));
        assertThat(sum.parents()).isEqualTo(List.of("C", "Unused", "A", "B"));
        assertThat(sum.withoutFormula().parents()).isEqualTo(sum.parents());
    }

    @Test
    void aStoredTableWinsUntilItIsTakenAway() {
        Definition stored = of(AGE.withTable(FullTable.of(new int[0], 2, 0.1, 0.9)));
        assertThat(stored.table(0).value(0, 0)).isEqualTo(0.1);
        assertThat(stored.withNode(stored.node(0).withoutTable()).table(0).value(0, 0))
                .isCloseTo(0.6, within(1e-9));
    }

    @Test
    void aDefinitionMayBeIncompleteOrContinuousButThenIsNoNetwork() {
        assertRefused(ErrorCode.NO_TABLE, "\"Bare\" has no table", of(Node.chance("Bare", List.of()))::toNetwork);
        Definition continuous = of(ILL, Node.continuous("Age", "UNIFORM(0, 100)"));
        assertThat(continuous.hasContinuousNodes()).isTrue();
        assertRefused(ErrorCode.NO_TABLE, "parent \"Age\" has no states", () -> continuous.table(0));
        assertRefused(ErrorCode.NO_TABLE, "\"Age\" is continuous", () -> continuous.table(1));
    }

    @Test
    void contradictionsAreRefusedByName() {
        assertRefused(ErrorCode.NAME_TAKEN, "two nodes named \"Age\"", () -> of(AGE, AGE));
        assertRefused(ErrorCode.NAME_TAKEN, "state \"a\" twice", () -> of(Node.chance("X", List.of("a", "a"))));
        assertRefused(ErrorCode.DUPLICATE, "\"Age\" twice", () -> of(AGE, ILL.withParents(List.of("Age", "Age"))));
        assertRefused(ErrorCode.NOT_FOUND, "no node \"Sex\"", () -> of(AGE.withParents(List.of("Sex"))));
        assertRefused(ErrorCode.CYCLE, "cycle", () -> of(AGE.withFormula("IF(Ill, 70, 20)"), ILL));
        assertRefused(ErrorCode.CYCLE, "Age", () -> of(AGE.withFormula("Age + 1")));
        assertRefused(ErrorCode.INVALID_ARGUMENT, "1 state, but 2 intervals", () -> of(AGE.withStates(List.of("a"))));
        FullTable root = FullTable.of(new int[0], 2, 0.5, 0.5);
        assertRefused(ErrorCode.INVALID_ARGUMENT, "does not fit", () -> of(AGE, ILL.withTable(root)));
        Node continuous = AGE.withKind(Definition.Kind.CONTINUOUS);
        assertRefused(ErrorCode.INVALID_ARGUMENT, "cannot have a table", () -> of(continuous.withTable(root)));
        assertRefused(
                ErrorCode.INVALID_ARGUMENT,
                "only for its intervals",
                () -> of(continuous.withScale(Scale.values(1, 2))));
    }

    @Test
    void aBadFormulaIsRefusedWithItsNodeAndPlace() {
        assertRefused(ErrorCode.INVALID_ARGUMENT, "Node \"Ill\": At character 6", () -> ILL.withFormula("Age >"));
        assertRefused(ErrorCode.NOT_FOUND, "Node \"Ill\": At character 11", () -> of(ILL));
        Node misspelt = Node.continuous("Cost", "IF(Ill = \"Yse\", 1, 2)");
        assertRefused(ErrorCode.NOT_FOUND, "\"Yse\"", () -> of(AGE, ILL, misspelt));
    }
}
