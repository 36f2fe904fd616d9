package org.msbn.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OrderedWorkersTest {
    private final AtomicBoolean helperHasStarted = new AtomicBoolean();
    private final List<Integer> delivered = new ArrayList<>();
    private int made;

    /** Runs some tasks. The caller's thread finishes none before a helper has taken one. */
    private void run(int tasks, Runnable onCaller, Runnable onHelper) {
        Thread caller = Thread.currentThread();
        OrderedWorkers.<Integer>run(
                2,
                () -> made < tasks ? made++ : null,
                () -> task -> {
                    if (!Thread.currentThread().equals(caller)) {
                        helperHasStarted.set(true);
                        onHelper.run();
                        return;
                    }
                    while (!helperHasStarted.get()) {
                        Thread.onSpinWait();
                    }
                    onCaller.run();
                },
                delivered::add);
    }

    private static void workUntilStopped() {
        Run run = Run.current();
        while (!Thread.interrupted()) {
            run.check();
        }
    }

    @Test
    void aWaitingCallerHearsTheListenerAndStopsItsHelpers() {
        AtomicLong helpersLimit = new AtomicLong();
        Runnable endless = () -> {
            helpersLimit.set(Run.current().maxBytes());
            workUntilStopped();
        };

        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(
                        () -> Run.supervise((stage, done, total) -> helpersLimit.get() == 0, Run.NO_LIMIT, 1234, () -> {
                            run(2, () -> {}, endless);
                            return true;
                        }))
                .returns(ErrorCode.CANCELLED, MsbnException::code);
        assertThat(helpersLimit).hasValue(1234);
    }

    @Test
    void aFailureOfTheCallerEndsAHelpersLongTask() {
        Runnable failing = () -> {
            throw new IllegalStateException("disk full");
        };

        assertThatIllegalStateException()
                .isThrownBy(() -> run(2, failing, OrderedWorkersTest::workUntilStopped))
                .withMessage("disk full");
    }

    @Test
    void theCallerGoesOnAloneWhenAHelperRunsShortOfMemory() {
        run(30, () -> {}, () -> {
            throw new OutOfMemoryError();
        });

        assertThat(delivered).isEqualTo(IntStream.range(0, 30).boxed().toList());
    }

    @Test
    void aTaskThatIsTooLargeEvenAloneFailsTheCall() {
        Runnable tooLarge = () -> {
            throw new MsbnException(ErrorCode.ENGINE_TOO_LARGE, "No room.");
        };

        assertThatExceptionOfType(MsbnException.class)
                .isThrownBy(() -> run(30, tooLarge, tooLarge))
                .withMessage("No room.");
    }

    @Test
    void aHelpersFailureReachesTheCallerAndNoHelperIsLeft() {
        Thread caller = Thread.currentThread();
        List<Thread> helpers = new ArrayList<>();
        assertThatThrownBy(() -> OrderedWorkers.<String>run(
                        2,
                        () -> "task",
                        () -> task -> {
                            if (!Thread.currentThread().equals(caller)) {
                                helpers.add(Thread.currentThread());
                                throw new StackOverflowError("in a helper");
                            }
                        },
                        task -> {}))
                .hasMessage("in a helper");
        assertThat(helpers).singleElement().matches(helper -> helper.isDaemon() && !helper.isAlive());
    }
}
