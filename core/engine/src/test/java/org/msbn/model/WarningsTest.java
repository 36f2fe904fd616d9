package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.msbn.model.Examples.chain;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;
import static org.msbn.model.Examples.node;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.msbn.learning.Learner;
import org.msbn.learning.StructureMethod;
import org.msbn.network.Cases;

class WarningsTest {
    private final Model model = chain();

    private static Cases cases(String... rows) {
        return Cases.of(Stream.of(rows).map(row -> List.of(row.split(",", -1))).toList());
    }

    private Cases sample(int count) {
        return model.engine().analysis().sample(count, 1);
    }

    @Test
    void emThatStopsShortSaysSo() {
        Model blank = model.copy("blank");
        blank.nodes().forEach(Node::removeDist);
        Cases gaps = cases("a,b,c", "y,,p", "n,n,", ",y,q", "n,,r");

        blank.learn(gaps, Learner.standard().withMaxIterations(1));

        assertThat(blank.warnings()).containsExactly("EM was still improving after 1 rounds.");
        Model found = Model.create("found");
        found.learnStructure(
                gaps, StructureMethod.NAIVE, "a", Learner.standard().withMaxIterations(1));
        assertThat(found.warnings()).contains("EM was still improving after 1 rounds.");
    }

    @Test
    void filledTablesThatAreReplacedFromFewCasesAreNamed() {
        model.nodes().get("c").removeDist();
        model.nodes().get("c").addDist();

        model.learn(cases("a,b,c", "y,y,p", "y,n,r", "n,n,r"));

        assertThat(model.warnings()).singleElement().asString().contains("from few cases", ": a, b.");
    }

    @Test
    void plentyOfCasesGiveNoWarningHoweverFarTheTablesMove() {
        Cases plenty = sample(2000);
        fill(dist(model, "b"), 0.1, 0.9, 0.8, 0.2);

        model.learn(plenty);

        assertThat(model.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a row that no case reaches", "a column that is nearly blank"})
    void manyCasesMayStillBeFewForOneTable(String kind) {
        List<String> rows = new ArrayList<>(List.of("a,b", "y,n", "y,y", "n,y"));
        rows.addAll(Collections.nCopies(500, kind.contains("row") ? "y,y" : "n,"));

        model.learn(cases(rows.toArray(String[]::new)));

        assertThat(model.warnings()).anySatisfy(warning -> assertThat(warning).contains("from few cases", ": b."));
    }

    @Test
    void structureLearningWarnsOfTheFilledTablesThatItReplaces() {
        model.learnStructure(cases("d,a", "u,y", "v,y", "u,y"), StructureMethod.NAIVE, "d", Learner.standard());

        assertThat(model.warnings()).anySatisfy(warning -> assertThat(warning).contains("from few cases", ": a"));
    }

    @Test
    void columnsAndNodesThatDidNotMeetAreNamedByEveryReaderOfCases() {
        Cases cases = cases("Title", "a,Second,c", "y,y,p", "n,n,r");
        List<String> both =
                List.of("Columns that are no node, and were ignored: Second.", "Nodes without a column: b.");

        model.engine().score(cases, List.of("A"));
        assertThat(model.warnings()).isEqualTo(both);
        model.engine().score(cases, List.of("B"));
        assertThat(model.warnings()).isEmpty();
        model.evaluate(cases, "a");
        assertThat(model.warnings()).isEqualTo(both);
        model.learn(cases);
        assertThat(model.warnings()).containsSequence(both).doesNotHaveDuplicates();
    }

    @Test
    void impossibleCasesAreCountedAfterWhatTheFileHadToSay(@TempDir Path folder) {
        List<String> ofFile = model.save(folder.resolve("m.uai"));
        Cases cases = cases("a,b,c", "y,y,p", "y,y,r", "n,y,r");
        String start = "Cases that the model holds impossible have no scores: 2";

        model.engine().score(cases, List.of("a"));
        assertThat(model.warnings()).last().isEqualTo(start + ", the first being case 2.");
        model.engine().score(cases, List.of("a"), 1, (row, scores) -> {});
        assertThat(model.warnings()).last().isEqualTo(start + ", the first in row 3.");
        model.evaluate(cases, "a");
        assertThat(model.warnings())
                .containsAll(ofFile)
                .hasSize(ofFile.size() + 1)
                .endsWith(start + ".");
    }

    @Test
    void aLongTableHasTheSameProblemsHoweverItIsStored() {
        Node wide = node(model, "wide", "y n", "a", 0.5, 0.7, 0.2, 0.8);
        for (int i = 0; i < 12; i++) {
            wide.parents().add(node(model, "p" + i, "y n", "", 0.4, 0.6));
        }
        List<Problem> asBuilt = model.validate();

        dist(model, "wide").setValues(dist(model, "wide").values());

        assertThat(model.validate()).isEqualTo(asBuilt).hasSize(1);
    }
}
