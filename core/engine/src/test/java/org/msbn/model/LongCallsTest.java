package org.msbn.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.msbn.model.Examples.assertRefused;
import static org.msbn.model.Examples.dist;
import static org.msbn.model.Examples.fill;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.msbn.ErrorCode;
import org.msbn.internal.Run;
import org.msbn.learning.Learner;
import org.msbn.learning.StructureMethod;
import org.msbn.network.Cases;

@Tag("slow")
class LongCallsTest {
    private static final Cases CASES =
            Cases.of(new Object[] {"g35", "g30", "g14"}, new Object[] {"y", "n", "y"}, new Object[] {"n", "", "n"});

    private final Model model = grid();
    private final Engine engine = model.engine();

    private static Model grid() {
        Model model = Examples.grid(6);
        model.propertyTypes().add("MS_label", "", PropertyKind.ENUMERATED, false, "hypothesis,informational");
        model.nodes().get("g0").properties().set("MS_label", "hypothesis");
        model.nodes().get("g20").properties().set("MS_label", "informational");
        model.engine().evidence().setAll(Map.of("g35", "y", "g30", "n"));
        return model;
    }

    private static Named<Function<Model, Object>> call(String name, Function<Model, Object> call) {
        return Named.of(name, call);
    }

    static Stream<Named<Function<Model, Object>>> calls() {
        return Stream.of(
                call("compiling", model -> {
                    model.engine().setInferenceReady(true);
                    return model.engine().isInferenceReady();
                }),
                call("a belief", model -> model.engine().belief("g7", "y")),
                call("recommending", model -> model.engine().recommendations().toList()),
                call(
                        "the likeliest states",
                        model -> model.engine().mostProbable().description()),
                call(
                        "explaining",
                        model -> model.supervise(() -> model.engine().analysis().explain("g7", "y"))),
                call("sensitivity", model -> model.engine().labelledSensitivity("g7", "y", 3)),
                call(
                        "scoring",
                        model -> model.engine().score(CASES, List.of("g7")).row(0)[0]),
                call("evaluating", model -> model.evaluate(CASES, "g14").logLoss()),
                call(
                        "learning",
                        model -> model.learn(CASES, Learner.standard().withMaxIterations(2))
                                .logLikelihood()),
                call(
                        "finding arcs",
                        model -> model.learnStructure(
                                        CASES,
                                        StructureMethod.SEARCH,
                                        null,
                                        Learner.standard().withMaxIterations(2))
                                .logLikelihood()));
    }

    /** Starts a call when the listeners are due to hear, so that they do at its first check, however quick it is. */
    private <T> T whenDue(Supplier<T> call) {
        return model.supervise(() -> {
            for (long end = System.nanoTime() + 200_000_000; System.nanoTime() < end; ) {
                LockSupport.parkNanos(end - System.nanoTime());
            }
            return call.get();
        });
    }

    private String state() {
        return ModelDump.whole(model)
                + engine.isInferenceReady()
                + engine.areRecommendationsReady()
                + engine.type()
                + engine.recommendationsType()
                + model.warnings();
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aCallAtItsTimeLimitChangesNothingAndCanBeMadeAgain(Function<Model, Object> call) {
        String before = state();
        model.setTimeLimit(Duration.ofNanos(1));

        assertRefused(ErrorCode.CANCELLED, () -> call.apply(model)).hasMessageContaining("time limit");

        assertThat(state()).isEqualTo(before);
        model.setTimeLimit(Duration.ZERO);
        assertThat(call.apply(model)).isEqualTo(call.apply(grid()));
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aListenerMayRemoveTheModel(Function<Model, Object> call) {
        Models models = model.models();
        model.progressListeners().add(fraction -> {
            models.remove(model);
            return true;
        });

        assertRefused(ErrorCode.REMOVED, () -> whenDue(() -> call.apply(model)));

        assertThat(models).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("calls")
    void aListenerMayInferInTheMiddle(Function<Model, Object> call) {
        List<Double> heard = new ArrayList<>();
        model.progressListeners().add(fraction -> heard.add(engine.belief("g21", "y")));

        Object result = whenDue(() -> call.apply(model));

        assertThat(result).isEqualTo(call.apply(grid()));
        assertThat(heard).isNotEmpty().containsOnly(grid().engine().belief("g21", "y"));
    }

    static Stream<Named<Consumer<Model>>> edits() {
        return Stream.of(
                Named.of("a finding", model -> model.engine().evidence().set("g8", "n")),
                Named.of("a number", model -> fill(dist(model, "g0"), 0.99, 0.01)),
                Named.of("a node", model -> model.nodes().remove("g1")));
    }

    @ParameterizedTest
    @MethodSource("edits")
    void aListenersEditStandsAndNoStaleAnswerIsKept(Consumer<Model> edit) {
        for (boolean ready : new boolean[] {false, true}) {
            LongCallsTest fresh = new LongCallsTest();
            fresh.engine.setInferenceReady(ready);
            fresh.model.progressListeners().add(new ProgressListener() {
                @Override
                public boolean proceed(double fraction) {
                    fresh.model.progressListeners().remove(this);
                    edit.accept(fresh.model);
                    return true;
                }
            });

            assertRefused(ErrorCode.COLLECTION_CHANGED, () -> fresh.whenDue(() -> fresh.engine.belief("g7", "y")));

            Model edited = grid();
            edit.accept(edited);
            assertThat(fresh.engine.belief("g7", "y")).isCloseTo(edited.engine().belief("g7", "y"), within(1e-14));
        }
    }

    @Test
    void aListenerOfTheModelOrOfItsSetMayCancel() {
        for (Listeners<ProgressListener> source :
                List.of(model.progressListeners(), model.models().progressListeners())) {
            ProgressListener cancelling = fraction -> false;
            source.add(cancelling);

            assertRefused(ErrorCode.CANCELLED, () -> whenDue(() -> engine.belief("g7", "y")));

            assertThat(engine.isInferenceReady()).isFalse();
            source.remove(cancelling);
        }
    }

    @Test
    void theFractionNeverFallsFromOneStageToTheNext() {
        List<Double> fractions = new ArrayList<>();
        model.progressListeners().add(fractions::add);

        model.supervise(() -> {
            reach("first", 5, 10);
            reach("unknown", 7, -1);
            return reach("last", 1, 4);
        });

        assertThat(fractions).containsExactly(0.5, 0.5, 0.625);
    }

    private boolean reach(String name, long done, long total) {
        return whenDue(() -> {
            try (Run.Stage stage = Run.current().stage(name, total)) {
                stage.reach(done);
                return true;
            }
        });
    }

    @Test
    void aCopyKeepsTheSettingsAndANegativeLimitIsRefused() {
        model.setTimeLimit(Duration.ofHours(1));
        engine.setTolerance(0.02);

        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> model.setTimeLimit(Duration.ofSeconds(-1)));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> engine.setTolerance(Double.NaN));
        assertRefused(ErrorCode.INVALID_ARGUMENT, () -> engine.setTolerance(1));

        assertThat(model.copy("").timeLimit()).isEqualTo(Duration.ofHours(1));
        assertThat(model.copy("").engine().tolerance()).isEqualTo(0.02);
    }
}
