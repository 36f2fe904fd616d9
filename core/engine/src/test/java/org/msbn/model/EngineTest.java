package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.chain;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;
import static org.msbn.model.Examples.node;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.msbn.ErrorCode;
import org.msbn.network.Findings;

class EngineTest {
    private final Model model = chain();
    private final Engine engine = model.engine();
    private final Evidence evidence = engine.evidence();

    @Test
    void numbersEvidenceAndStateNamesLeaveTheEngineReadyAndCountAtOnce() {
        assertThat(engine.belief("b", "y")).isCloseTo(0.42, within(1e-15));
        evidence.set("b", "y");
        fill(dist(model, "a"), 0.5, 0.5);
        model.nodes().get("b").states().get("y").setName("yes");
        assertThat(engine.isInferenceReady()).isTrue();
        assertThat(engine.belief("a", "y")).isCloseTo(0.75, within(1e-15));
        assertThat(engine.mostProbable(List.of("b", "a")).description()).isEqualTo("b->yes,a->y");
        model.nodes().get("c").states().add("s");
        assertThat(engine.isInferenceReady()).isFalse();
    }

    @Test
    void gettingReadyIsRefusedByName() {
        assertRefused(ErrorCode.NO_NODES, () -> Model.create("").engine().time());
        engine.setType(new EngineType(2));
        assertRefused(ErrorCode.UNSUITED_TO_HMM, evidence::isImpossible);
        engine.setType(EngineType.DEFAULT);
        model.models().setMaxEngineSizeBytes(1);
        assertRefused(ErrorCode.ENGINE_TOO_LARGE, engine::reasoner);
        assertThat(engine.type()).isEqualTo(EngineType.DEFAULT);
        model.nodes().get("c").removeDist();
        assertRefused(ErrorCode.NO_TABLE, () -> engine.belief("unknown", "y")).hasMessageContaining("\"c\"");
    }

    @Test
    void aModelThatIsTooLargeIsRefusedWithItsSizeAndStaysUsable() {
        int side = 40;
        for (int i = 0; i < side * side; i++) {
            node(model, "g" + i, "y n", (i % side > 0 ? "g" + (i - 1) : "") + (i >= side ? " g" + (i - side) : ""));
        }
        assertRefused(ErrorCode.ENGINE_TOO_LARGE, () -> engine.setInferenceReady(true))
                .hasMessageContaining("bytes");
        for (int i = side * side - 1; i >= 2 * side; i--) {
            model.nodes().remove("g" + i);
        }
        assertThat(engine.belief("b", "y")).isCloseTo(0.42, within(1e-15));
    }

    @Test
    void impossibleEvidenceGivesZeroToTheOldMemberAndAnErrorToTheNew() {
        evidence.setAll(Map.of("a", "y", "b", "y", "c", "r"));
        assertThat(evidence.isImpossible()).isTrue();
        assertThat(engine.belief("a", "y")).isZero();
        assertRefused(ErrorCode.IMPOSSIBLE_EVIDENCE, () -> engine.beliefs("a"));
        assertRefused(ErrorCode.IMPOSSIBLE_EVIDENCE, engine::evidenceProbability);
        assertRefused(ErrorCode.IMPOSSIBLE_EVIDENCE, engine::analysis);
    }

    @Test
    void setAllReplacesEverythingOrNothing() {
        evidence.set("a", "y");
        engine.setInferenceReady(true);
        assertRefused(
                ErrorCode.NOT_FOUND, () -> evidence.setAll(Findings.of("b", "y").and("c", "nope")));
        assertThat(evidence.description()).isEqualTo("a->y");
        evidence.setAll(Map.of("b", "n"));
        assertThat(engine.evidenceProbability()).isCloseTo(0.58, within(1e-15));
    }

    @Test
    void aLikelihoodReplacesAFindingIsNoEntryAndFollowsItsStates() {
        evidence.set("a", "n");
        evidence.setLikelihood("a", 4, 1);
        assertThat(evidence).isEmpty();
        assertThat(engine.beliefs("a")).containsExactly(new double[] {0.5, 0.5}, within(1e-15));
        model.nodes().get("a").states().move(Key.of("y"), Position.LAST);
        assertThat(model.copy("").engine().evidence().likelihood(Key.of("a"))).containsExactly(1, 4);
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> evidence.setLikelihood("a", 1, 2, 3));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> evidence.setLikelihood("a", 0, 0));
        evidence.remove("a");
        assertThat(engine.belief("a", "y")).isCloseTo(0.2, within(1e-15));
        evidence.setLikelihood("a", 4, 1);
        evidence.clear();
        assertThat(evidence.likelihood(Key.of("a"))).containsExactly(1, 1);
    }

    @Test
    void recommendationsGoByTheNamesOfLabels() {
        PropertyType label =
                model.propertyTypes().add("MS_label", "", PropertyKind.ENUMERATED, false, "informational,hypothesis");
        model.nodes().get("a").properties().set("MS_label", "hypothesis");
        model.nodes().get("b").properties().set("MS_label", "informational");
        model.nodes().get("c").properties().set("MS_label", "informational");
        assertThat(engine.recommendations().description()).isEqualTo("b->0.292274,c->0.172995");
        evidence.set("c", "q");
        assertThat(engine.areRecommendationsReady()).isFalse();
        assertThat(engine.recommendations().description()).isEqualTo("b->0.275014,c->0");
        assertRefused(ErrorCode.NOT_REPAIRABLE, () -> evidence.repair(Key.of("a")));
        label.setEnumValues("informational,other");
        assertRefused(ErrorCode.NO_HYPOTHESIS, engine.recommendations()::size);
    }

    @Test
    void validationNamesEachNodeAndRow() {
        assertThat(model.validate()).isEmpty();
        fill(dist(model, "a"), 0.2, 0.7);
        fill(dist(model, "b"), -1, -1, 0, 0);
        dist(model, "c").setUsesDefault(Key.of(1), true);
        model.nodes().add("d", "x");
        assertThat(model.validate())
                .map(problem -> problem.severity().text() + " " + problem.node() + " "
                        + problem.row().orElse(-1) + ": " + problem.text())
                .containsExactly(
                        "warning a 0: The row sums to 0.9, not 1, and is scaled.",
                        "error b 0: The row for a->y has a negative entry, -1, for \"y\".",
                        "error b 1: The row for a->n sums to 0, not 1, which makes those parent states impossible.",
                        "warning c 1: The row for b->n was never filled, so it is uniform.",
                        "error d -1: The node has no table.");
    }
}
