package org.msbn.bridge.functions;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.function.Supplier;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.inference.Supervision;

/**
 * Bounds the time of the formulas on one model. No key cancels them: Excel would keep the error as the cell's value. Once
 * one runs out of time, those that follow get a hundredth as long, or a column of them would still freeze Excel for
 * hours. Thread-safe.
 */
final class TimeLimit {
    private static final int HURRY = 100;

    private final Duration limit;
    private final InstantSource clock;
    private volatile Instant lastOverrun = Instant.EPOCH;

    /** @param limit zero for none */
    TimeLimit(Duration limit, InstantSource clock) {
        this.limit = limit;
        this.clock = clock;
    }

    <T> T within(Supplier<T> work) {
        boolean hurried = Refusals.isRecent(lastOverrun, clock);
        try {
            return Supervision.NONE
                    .withTimeLimit(hurried ? limit.dividedBy(HURRY) : limit)
                    .call(work);
        } catch (MsbnException failure) {
            if (failure.code() != ErrorCode.CANCELLED) {
                throw failure;
            }
            lastOverrun = clock.instant();
            String why =
                    hurried ? " It was that short because another formula on this model had just run out of time." : "";
            throw new MsbnException(
                    ErrorCode.CANCELLED,
                    failure.getMessage() + why + " The setting MSBN_MAX_FORMULA_SECONDS gives formulas more.",
                    failure);
        }
    }
}
