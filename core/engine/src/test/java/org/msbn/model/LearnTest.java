package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.chain;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.msbn.ErrorCode;
import org.msbn.learning.Learner;
import org.msbn.learning.StructureMethod;
import org.msbn.network.Cases;

class LearnTest {
    private static final Cases CASES = Cases.of(
            new Object[] {"a", "b"}, new Object[] {"y", "y"}, new Object[] {"y", "n"}, new Object[] {"n", "n"});

    private final Model model = chain();

    @Test
    void learningFillsTablesAddsMissingOnesAndLeavesUnobservedLeavesAlone() {
        model.nodes().get("b").removeDist();
        fill(dist(model, "c"), 1, 2, 3);
        model.learn(CASES, Learner.standard().withPriorWeight(0));
        assertThat(dist(model, "b").description()).isEqualTo("(a->y)->(0.5,0.5),(a->n)->(0,1)");
        assertThat(dist(model, "c").value(0, "r")).isEqualTo(3);
        assertThat(model.engine().belief("a", "y")).isCloseTo(2.0 / 3, within(1e-15));
    }

    @Test
    void structureLearningAddsNodesStatesAndArcs() {
        Model empty = Model.create("learned");
        empty.learnStructure(
                CASES, StructureMethod.NAIVE, "a", Learner.standard().withPriorWeight(0));
        assertThat(empty.nodes().get("b").parents().names()).containsExactly("a");
        empty.engine().evidence().set("b", "y");
        assertThat(empty.engine().belief("a", "y")).isEqualTo(1);
    }

    @Test
    void aFailedOrCancelledRunChangesNothing() {
        model.propertyTypes().add("Extra", PropertyKind.REAL);
        String before = ModelDump.whole(model);
        Learner cancelling = Learner.standard().withProgress((stage, done, total) -> false);
        Cases blanks = Cases.of(new Object[] {"a", "c"}, new Object[] {"y", "p"});
        Cases clashing = Cases.of(new Object[] {"New", "Extra"}, new Object[] {"u", "v"});
        assertRefused(ErrorCode.CANCELLED, () -> model.learn(blanks, cancelling));
        assertRefused(ErrorCode.BAD_CASES, () -> model.learn(Cases.of(new Object[] {"a"}, new Object[] {"maybe"})));
        assertRefused(
                ErrorCode.NAME_CLASH,
                () -> model.learnStructure(clashing, StructureMethod.SEARCH, null, Learner.standard()));
        assertThat(ModelDump.whole(model)).isEqualTo(before);
    }

    @Test
    void aNodeWithoutStatesTakesThoseOfItsColumnAndKeepsItsArcs() {
        Model drawn = Model.create("drawn");
        drawn.nodes().add("WetGrass");
        drawn.nodes().add("Rain", "yes", "no");
        drawn.nodes().add("Slip").parents().add("WetGrass");
        Cases cases = Cases.of(
                new Object[] {"id", "rain", "Wet grass", "slip", "Wind"},
                new Object[] {1, "yes", "wet", true, 10},
                new Object[] {2, "yes", "wet", false, 2},
                new Object[] {3, "no", "dry", false, 2});
        Learner learner = Learner.standard().withPriorWeight(0).ignoring(List.of("id"));
        drawn.learnStructure(cases, StructureMethod.NAIVE, "Rain", learner);
        assertThat(drawn.nodes().names()).containsExactly("WetGrass", "Rain", "Slip", "Wind");
        assertThat(drawn.nodes().get("Slip").parents().names()).containsExactly("WetGrass", "Rain");
        assertThat(drawn.nodes().get("Wind").states().names()).containsExactly("2", "10");
        assertThat(dist(drawn, "WetGrass").description()).isEqualTo("(Rain->yes)->(0,1),(Rain->no)->(1,0)");
        assertThat(drawn.engine().belief("Slip", "TRUE")).isCloseTo(1.0 / 3, within(1e-15));
    }

    @Test
    void aMistypedStateIsLearnedWithAWarning() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Noise"), List.of("Loud"), List.of("Luod")));
        rows.addAll(Collections.nCopies(30, List.of("Loud")));
        rows.addAll(Collections.nCopies(30, List.of("Soft")));
        Model found = Model.create("found");
        found.learnStructure(Cases.of(rows), StructureMethod.SEARCH, null, Learner.standard());
        assertThat(found.nodes().get("Noise").states().names()).containsExactly("Loud", "Luod", "Soft");
        assertThat(found.warnings()).singleElement().asString().contains("row 3", "\"Luod\"", "slip for \"Loud\"");
    }

    @Test
    void aNodeWithNeitherStatesNorAColumnIsRefusedByName() {
        Model drawn = Model.create("drawn");
        drawn.nodes().add("a");
        drawn.nodes().add("Hidden");
        String before = ModelDump.whole(drawn);
        assertRefused(
                        ErrorCode.TABLE_IMPOSSIBLE,
                        () -> drawn.learnStructure(CASES, StructureMethod.SEARCH, null, Learner.standard()))
                .hasMessage("Node \"Hidden\" has no states, and no column of the cases has values for it.");
        assertThat(ModelDump.whole(drawn)).isEqualTo(before);
    }
}
