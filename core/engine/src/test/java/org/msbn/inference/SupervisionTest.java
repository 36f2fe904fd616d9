package org.msbn.inference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Run;
import org.msbn.network.Findings;
import org.msbn.network.Network;

class SupervisionTest {
    private static final Supervision NO_TIME = Supervision.NONE.withTimeLimit(Duration.ofNanos(1));

    private static void assertCancelled(String text, Runnable call) {
        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(call::run)
                .matches(stop -> stop.code() == ErrorCode.CANCELLED)
                .withMessageContaining(text);
    }

    private static Network heavy() {
        Random random = new Random(3);
        return AgainstEliminationTest.connected(random, 46, 4, 46, random::nextDouble);
    }

    private static void checkForEver() {
        while (!Thread.interrupted()) {
            Run.current().check();
        }
    }

    @Test
    void compilingStops() {
        assertCancelled("time limit", () -> NO_TIME.call(() -> Reasoner.compile(heavy())));
    }

    /** Each attempt gets a little further, so the query is stopped at many places before it ends. */
    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aQueryThatWasStoppedLeavesThePosteriorAsItWas(Strategy strategy) {
        Reasoner reasoner = strategy.compile(heavy());
        Findings findings = Findings.of("v45", "s1").and("v44", "s0");
        int[] all = IntStream.range(0, 46).toArray();
        Posterior stopped = reasoner.given(findings);
        int stops = 0;
        for (int node : all) {
            try {
                NO_TIME.call(() -> stopped.beliefs(node));
            } catch (MsbnException stop) {
                assertThat(stop.code()).isEqualTo(ErrorCode.CANCELLED);
                stops++;
            }
        }
        assertThat(stops).isPositive();
        assertThat(stopped.beliefsOf(all))
                .isDeepEqualTo(reasoner.given(findings).beliefsOf(all));
    }

    @Test
    void theListenerHearsTheOutermostStageAndCanCancel() {
        List<String> heard = new ArrayList<>();
        Supervision once =
                Supervision.NONE.withProgress((stage, done, total) -> !heard.add(done + "/" + total + stage));
        assertCancelled(
                "after 2 rounds",
                () -> once.run(() -> {
                    try (Run.Stage outer = Run.current().stage("rounds", 5)) {
                        outer.reach(2);
                        try (Run.Stage inner = Run.current().stage("rows", 9)) {
                            inner.reach(7);
                            checkForEver();
                        }
                    }
                }));
        assertThat(heard).containsExactly("2/5rounds");
    }

    @Test
    void aLimitHoldsInsideAnotherCallAndOnWorkersButNotAfterwards() {
        assertCancelled("time limit", () -> NO_TIME.run(() -> Supervision.NONE.run(SupervisionTest::checkForEver)));
        Run run = NO_TIME.call(Run::current);
        CompletableFuture.runAsync(() -> assertCancelled(
                        "time limit",
                        () -> run.join(() -> {
                            checkForEver();
                            return 0;
                        })))
                .join();
        Supervision small = Supervision.NONE.withMemoryLimit(10);
        assertThat(small.call(() -> Supervision.NONE.withMemoryLimit(20).call(Run::current))
                        .maxBytes())
                .isEqualTo(10);
        assertThat(Run.current().maxBytes()).isEqualTo(Run.NO_LIMIT);
    }

    @Test
    void aListenersOwnCallsAreNoPartOfTheRun() {
        List<Long> limits = new ArrayList<>();
        Supervision watched = Supervision.NONE
                .withMemoryLimit(10)
                .withProgress((stage, done, total) -> !limits.add(Run.current().maxBytes()));
        assertCancelled("Cancelled.", () -> watched.run(SupervisionTest::checkForEver));
        assertThat(limits).containsExactly(Run.NO_LIMIT);
    }
}
