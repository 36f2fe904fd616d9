package org.msbn.model;

import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.Progress;
import org.msbn.inference.Supervision;
import org.msbn.internal.Run;

/** Runs a model's long calls under its time limit, and tells its listeners of their progress. */
final class Supervisor {
    final Listeners<ProgressListener> listeners = new Listeners<>();
    private final Model model;
    private Duration timeLimit = Duration.ZERO;
    private Supervision timed = Supervision.NONE;
    private @Nullable Run running;
    private boolean reporting;

    Supervisor(Model model) {
        this.model = model;
    }

    Duration timeLimit() {
        return timeLimit;
    }

    void setTimeLimit(Duration limit) {
        timed = Supervision.NONE.withTimeLimit(limit);
        timeLimit = limit;
    }

    /** Tells whether the work at hand is a part of one of this model's calls. A listener's own calls are not. */
    boolean isRunning() {
        return Run.current().equals(running);
    }

    <T extends @Nullable Object> T call(long maxBytes, Supplier<T> work) {
        if (hasNothingToDo(maxBytes) || isRunning()) {
            return work.get();
        }
        Run outer = running;
        try {
            return timed.withMemoryLimit(maxBytes).withProgress(new Reporter()).call(() -> {
                running = Run.current();
                return work.get();
            });
        } catch (MsbnException failure) {
            if (failure.code() == ErrorCode.CANCELLED) {
                model.checkAlive(); // the better reason, if a listener has removed the model
            } else if (failure.code() == ErrorCode.ENGINE_TOO_LARGE && model.engine.tolerance() > 0) {
                String limit = " Only beliefs, scores and the probability of the findings can be estimated.";
                throw new MsbnException(failure.code(), failure.getMessage() + limit, failure);
            }
            throw failure;
        } finally {
            running = outer;
        }
    }

    /** Starting a run takes several times as long as reading a belief that is known already. */
    private boolean hasNothingToDo(long maxBytes) {
        return maxBytes == 0
                && timeLimit.isZero()
                && listeners.isEmpty()
                && model.models.progressListeners.isEmpty()
                && model.engine.tolerance() == 0;
    }

    /** Makes one rising fraction of a call's stages: each takes over the share that those before it have left. */
    private final class Reporter implements Progress {
        private String stage = "";
        private double stageStart;
        private double fraction;
        private boolean cancelled;

        @Override
        public boolean proceed(String name, long done, long total) {
            if (!name.equals(stage)) {
                stage = name;
                stageStart = fraction;
            }
            if (total > 0) {
                fraction = Math.min(1, Math.max(fraction, stageStart + (1 - stageStart) * done / total));
            }
            tell(model.models.progressListeners);
            // A listener that makes a long call of its own would otherwise be called inside itself, without end.
            if (!reporting) {
                reporting = true;
                try {
                    tell(listeners);
                } finally {
                    reporting = false;
                }
            }
            return !cancelled && !model.isRemoved();
        }

        private void tell(Listeners<ProgressListener> audience) {
            audience.fire(listener -> cancelled |= !listener.proceed(fraction));
        }
    }
}
