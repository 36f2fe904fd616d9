package org.msbn.internal;

import java.math.BigDecimal;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;

/**
 * What one call may spend, and who hears of it: progress, cancellation, time and memory.
 *
 * <p>A run belongs to the thread that makes the call, so it reaches code at any depth, whatever the signatures between.
 * A long computation asks for {@link #current()} once, and calls {@link #check()} at least every few hundredths of a
 * second, at points where an exception leaves everything usable. A computation that uses other threads gives them its
 * run through {@link #join}, and goes on checking while it waits, because only the caller's thread talks to the listener.
 */
public final class Run {
    /** A limit of time or memory that is never reached. */
    public static final long NO_LIMIT = Long.MAX_VALUE;

    private static final long NANOS_BETWEEN_REPORTS = 150_000_000;
    private static final Run UNSUPERVISED = new Run(null, Progress.NONE, NO_LIMIT, NO_LIMIT);
    private static final ThreadLocal<@Nullable Run> CURRENT = new ThreadLocal<>();

    private final @Nullable Run outer;
    private final Progress listener;
    private final long nanosAllowed;
    private final long maxBytes;
    private final Thread caller = Thread.currentThread();
    private final long start = System.nanoTime();

    private long lastReport = start;
    private long reports;
    private @Nullable Stage shown;
    private volatile @Nullable String whyStopped;

    private Run(@Nullable Run outer, Progress listener, long nanosAllowed, long maxBytes) {
        this.outer = outer;
        this.listener = listener;
        this.nanosAllowed = nanosAllowed;
        this.maxBytes = outer == null ? maxBytes : Math.min(maxBytes, outer.maxBytes);
    }

    /** Returns this thread's run. Outside any, that is one which never stops and has no limit. */
    public static Run current() {
        Run run = CURRENT.get();
        return run == null ? UNSUPERVISED : run;
    }

    /** Does work in a new run. The listener and the limits of a run around it still hold. */
    public static <T extends @Nullable Object> T supervise(
            Progress listener, long nanosAllowed, long maxBytes, Supplier<T> work) {
        return new Run(CURRENT.get(), listener, nanosAllowed, maxBytes).join(work);
    }

    /** Does work outside any run, as for a user's event handler, whose own calls are no part of ours. */
    public static <T extends @Nullable Object> T apart(Supplier<T> work) {
        return UNSUPERVISED.join(work);
    }

    /** Does work on this thread as a part of this run. */
    public <T extends @Nullable Object> T join(Supplier<T> work) {
        Run before = CURRENT.get();
        CURRENT.set(isSupervised() ? this : null);
        try {
            return work.get();
        } finally {
            CURRENT.set(before);
        }
    }

    /** Returns the bytes that inference may use, or {@link #NO_LIMIT} if only the heap bounds it. */
    public long maxBytes() {
        return maxBytes;
    }

    /**
     * Throws {@link ErrorCode#CANCELLED} if the time is up or the listener has cancelled, and tells the listener how the
     * work is going if it has not heard for a while. It costs about as much as reading the clock.
     */
    public void check() {
        for (Run run = this; run != null && run.isSupervised(); run = run.outer) {
            run.checkOwn();
        }
    }

    /**
     * Starts a counted part of the work, to be closed when it ends. The listener hears only of the outermost one, so that
     * the fraction done does not jump about with the small jobs inside it.
     *
     * @param name what is counted, such as {@code "EM iterations"}
     * @param total the count at which it ends at the latest, or -1 if that is not known
     */
    public Stage stage(String name, long total) {
        var stage = new Stage(this, name, total);
        for (Run run = this; run != null && run.isSupervised(); run = run.outer) {
            if (run.shown == null && run.isOnCallersThread()) {
                run.shown = stage;
            }
        }
        return stage;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isSupervised() {
        return this != UNSUPERVISED;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isOnCallersThread() {
        return Thread.currentThread() == caller;
    }

    private void checkOwn() {
        long now = System.nanoTime();
        if (whyStopped == null && now - start >= nanosAllowed) {
            String seconds =
                    BigDecimal.valueOf(nanosAllowed, 9).stripTrailingZeros().toPlainString();
            whyStopped = "Cancelled at the time limit of " + seconds + " s.";
        }
        if (whyStopped == null && isOnCallersThread() && now - lastReport >= NANOS_BETWEEN_REPORTS) {
            report();
        }
        String reason = whyStopped;
        if (reason != null) {
            throw new MsbnException(ErrorCode.CANCELLED, reason);
        }
    }

    private void report() {
        Stage stage = shown;
        long count = ++reports;
        boolean proceed = apart(() -> stage == null
                ? listener.proceed("steps", count, -1)
                : listener.proceed(stage.name, stage.done, stage.total));
        // Counted from here, so that a slow listener still leaves time for the work.
        lastReport = System.nanoTime();
        if (!proceed) {
            whyStopped = stage == null ? "Cancelled." : "Cancelled after " + stage.done + " " + stage.name + ".";
        }
    }

    /** A counted part of a run. */
    public static final class Stage implements AutoCloseable {
        private final Run run;
        private final String name;
        private final long total;
        private long done;

        private Stage(Run run, String name, long total) {
            this.run = run;
            this.name = name;
            this.total = total;
        }

        /** Notes how much is done, and then {@linkplain Run#check() checks} the run. */
        public void reach(long count) {
            done = count;
            run.check();
        }

        @Override
        @SuppressWarnings("ReferenceEquality")
        public void close() {
            for (Run each = run; each != null; each = each.outer) {
                if (each.shown == this) {
                    each.shown = null;
                }
            }
        }
    }
}
