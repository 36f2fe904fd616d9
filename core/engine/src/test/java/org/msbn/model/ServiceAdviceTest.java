package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;
import static org.msbn.model.Examples.node;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.msbn.ErrorCode;
import org.msbn.diagnosis.Recommendation;

class ServiceAdviceTest {
    private final Model model = Model.create("lamp");
    private final Recommendations recommendations = model.engine().recommendations();

    ServiceAdviceTest() {
        model.propertyTypes()
                .add("MS_label", "", PropertyKind.ENUMERATED, false, "problem,fixobs,fixunobs,informational");
        model.propertyTypes().add("MS_cost_observe", PropertyKind.REAL);
        model.propertyTypes().add("MS_cost_fix", PropertyKind.REAL);
        set(node(model, "Fuse", "Ok Blown", "", 0.9, 0.1), "fixobs", Map.of("observe", 30, "fix", 10));
        set(node(model, "Bulb", "Ok Dead", "", 0.8, 0.2), "fixunobs", Map.of("fix", 40));
        set(node(model, "Clock", "Runs Stops", "Fuse", 1, 0, 0, 1), "informational", Map.of("observe", 1));
        set(node(model, "Light", "On Off", "Fuse Bulb", 1, 0, 0, 1, 0, 1, 0, 1), "problem", Map.of());
        model.properties().set("MS_cost_fix", 20);
        model.engine().evidence().set("Light", "Off");
    }

    private static void set(Node node, String label, Map<String, Integer> costs) {
        node.properties().set("MS_label", label);
        costs.forEach((kind, cost) -> node.properties().set("MS_cost_" + kind, cost));
    }

    private void remove(String node, String property) {
        model.nodes().get(node).properties().remove(property);
    }

    @Test
    void aCheapServiceCallIsNamedThoughTheMapListsOnlyNodes() {
        assertThat(recommendations.toList())
                .startsWith(new Recommendation("Bulb", -20), new Recommendation("Fuse", -20));
        assertThat(recommendations.callsForService()).isTrue();
        assertThat(recommendations.nextStep()).isEqualTo("call service");
    }

    @Test
    void aDearOneIsNot() {
        model.properties().set("MS_cost_fix", 1000);

        assertThat(recommendations.callsForService()).isFalse();
        assertThat(recommendations.nextStep()).isEqualTo("Clock");
    }

    @Test
    void anObservationThatMaySpareTheCallComesBeforeIt() {
        model.nodes().get("Fuse").properties().set("MS_cost_observe", 12);
        model.nodes().get("Fuse").properties().set("MS_cost_fix", 0);
        model.nodes().get("Bulb").properties().set("MS_cost_fix", 22);

        assertThat(recommendations.get("Fuse")).isEqualTo(-20);
        assertThat(recommendations.nextStep()).isEqualTo("Clock");
    }

    @Test
    void serviceIsLeftWhenNothingCanBeTriedButImpossibleEvidenceIsRefused() {
        model.engine().evidence().set("Fuse", "Ok");
        model.engine().evidence().set("Bulb", "Ok");
        assertRefused(ErrorCode.IMPOSSIBLE_EVIDENCE, recommendations::nextStep);

        fill(dist(model, "Light"), 0.99, 0.01);

        assertThat(recommendations.toList()).isEmpty();
        assertThat(recommendations.nextStep()).isEqualTo("call service");
    }

    @Test
    void validationNamesEachMissingCost() {
        model.nodes().get("Fuse").properties().set("MS_cost_fix", 0);
        assertThat(model.validate()).isEmpty();

        model.properties().remove("MS_cost_fix");
        remove("Fuse", "MS_cost_observe");
        remove("Bulb", "MS_cost_fix");
        remove("Clock", "MS_cost_observe");

        assertThat(model.validate())
                .allMatch(problem -> problem.severity() == Problem.Severity.WARNING)
                .extracting(problem -> problem.node() + problem.text().replaceAll(".*( MS_\\w+).*", "$1"))
                .containsExactly(" MS_cost_fix", "Fuse MS_cost_observe", "Bulb MS_cost_fix", "Clock MS_cost_observe");
        remove("Light", "MS_label");
        assertThat(model.validate()).as("a model that does not troubleshoot").isEmpty();
    }
}
