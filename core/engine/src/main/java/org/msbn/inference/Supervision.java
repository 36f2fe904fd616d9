package org.msbn.inference;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.internal.Run;

/**
 * Watches and bounds any long work of this library: compiling, inference, explanation, scoring, learning and layout.
 * Work that is stopped fails with {@link ErrorCode#CANCELLED} within half a second, and changes nothing. Immutable.
 *
 * <pre>{@code
 * double[] beliefs = Supervision.NONE
 *         .withTimeLimit(Duration.ofSeconds(5))
 *         .withProgress((stage, done, total) -> !stopButton.isPressed())
 *         .call(() -> posterior.beliefs("Bearing"));
 * }</pre>
 */
public final class Supervision {
    /** No listener and no limit. */
    public static final Supervision NONE = new Supervision(Progress.NONE, Run.NO_LIMIT, Run.NO_LIMIT);

    private static final Duration LONGEST = Duration.ofNanos(Run.NO_LIMIT);

    private final Progress progress;
    private final long nanos;
    private final long bytes;

    private Supervision(Progress progress, long nanos, long bytes) {
        this.progress = progress;
        this.nanos = nanos;
        this.bytes = bytes;
    }

    /** Returns these settings with a listener, which hears a few times a second, on the calling thread. */
    public Supervision withProgress(Progress listener) {
        return new Supervision(listener, nanos, bytes);
    }

    /** Returns these settings with a limit on the elapsed time of each call. Zero is no limit. */
    public Supervision withTimeLimit(Duration limit) {
        if (limit.isNegative()) {
            throw new MsbnException(ErrorCode.INVALID_ARGUMENT, "A time limit cannot be negative. 0 is no limit.");
        }
        boolean none = limit.isZero() || limit.compareTo(LONGEST) >= 0;
        return new Supervision(progress, none ? Run.NO_LIMIT : limit.toNanos(), bytes);
    }

    /** Returns these settings with a limit on the bytes that inference may use. Zero is no limit but the heap's. */
    public Supervision withMemoryLimit(long maxBytes) {
        if (maxBytes < 0) {
            throw new MsbnException(ErrorCode.INVALID_ARGUMENT, "A memory limit cannot be negative. 0 is no limit.");
        }
        return new Supervision(progress, nanos, maxBytes == 0 ? Run.NO_LIMIT : maxBytes);
    }

    /** Does work on this thread and returns its result. The limits and the listener of a call around it still hold. */
    public <T extends @Nullable Object> T call(Supplier<T> work) {
        return Run.supervise(progress, nanos, bytes, work);
    }

    /** As {@link #call}, for work without a result. */
    public void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }
}
