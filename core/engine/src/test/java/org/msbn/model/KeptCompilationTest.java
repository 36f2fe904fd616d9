package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.chain;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.inference.Reasoner;

class KeptCompilationTest {
    private final Model model = chain();
    private final Engine engine = model.engine();

    KeptCompilationTest() {
        model.propertyTypes().add("note", PropertyKind.REAL);
        model.nodes().get("b").properties().set("note", 1);
    }

    static Stream<Named<Consumer<Model>>> annotations() {
        return Stream.of(
                Named.of(
                        "a new value",
                        model -> model.nodes().get("a").properties().set("note", 2)),
                Named.of(
                        "a changed value",
                        model -> model.nodes().get("b").properties().set("note", 2)),
                Named.of(
                        "a removed value",
                        model -> model.nodes().get("b").properties().remove("note")),
                Named.of("the model's value", model -> model.properties().set("note", 2)),
                Named.of("a removed type", model -> model.propertyTypes().remove("note")),
                Named.of("the engine's type", model -> model.engine().setType(EngineType.DEFAULT)),
                Named.of("the ranking", model -> model.engine().setRecommendationsType(RecommendationsType.NONE)));
    }

    @ParameterizedTest
    @MethodSource("annotations")
    void whatInferenceDoesNotDependOnLowersTheFlagButCompilesNothing(Consumer<Model> annotation) {
        Reasoner before = engine.reasoner();
        List<Boolean> events = new ArrayList<>();
        model.listeners().add(new ModelListener() {
            @Override
            public void inferenceReadyChanged(boolean ready) {
                events.add(ready);
            }
        });

        annotation.accept(model);

        assertThat(engine.isInferenceReady()).isFalse();
        assertThat(engine.reasoner()).isSameAs(before);
        assertThat(events).containsExactly(false, true);
    }

    @Test
    void aKeptCompilationFollowsEditsThatAreMadeWhileTheFlagIsDown() {
        engine.belief("a", "y");
        model.properties().set("note", 2);

        engine.evidence().set("b", "y");
        assertThat(engine.belief("a", "y")).isCloseTo(0.18 / 0.42, within(1e-15));
        model.properties().set("note", 3);
        fill(dist(model, "a"), 0.5, 0.5);
        model.nodes().get("a").setName("first");

        assertThat(engine.belief("first", "y")).isCloseTo(0.75, within(1e-15));
        assertThat(engine.reasoner().network().name(0)).isEqualTo("first");
    }

    @Test
    void gettingReadyAgainStillReadsTheLimitAndTheType() {
        engine.belief("a", "y");
        model.models().setMaxEngineSizeBytes(1);
        model.properties().set("note", 2);
        assertRefused(ErrorCode.ENGINE_TOO_LARGE, () -> engine.belief("a", "y"));

        model.models().setMaxEngineSizeBytes(0);
        engine.belief("a", "y");
        engine.setType(new EngineType(2));
        assertRefused(ErrorCode.UNSUITED_TO_HMM, () -> engine.belief("a", "y"));
    }

    @Test
    void puttingFalseFreesItEvenWhileTheFlagIsDown() {
        Reasoner before = engine.reasoner();
        model.properties().set("note", 2);

        engine.setInferenceReady(false);

        assertThat(engine.reasoner()).isNotSameAs(before);
    }
}
