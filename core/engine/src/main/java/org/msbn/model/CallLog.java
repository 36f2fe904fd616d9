package org.msbn.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The log of one model's calls, or of the calls on {@link Models}. */
final class CallLog {
    final Listeners<CallListener> listeners = new Listeners<>();
    private final Models models;
    private final @Nullable Model model;

    CallLog(Models models, @Nullable Model model) {
        this.models = models;
        this.model = model;
    }

    OpenCall begin(ModelObject target, Call call, @Nullable Object[] arguments) {
        announce();
        int level = models.openCalls++;
        try {
            if (!listeners.isEmpty()) {
                List<@Nullable Object> list =
                        Collections.<@Nullable Object>unmodifiableList(Arrays.<@Nullable Object>asList(arguments));
                listeners.fire(listener -> listener.begin(call, list, level));
            }
        } catch (Error error) {
            models.openCalls = level;
            throw error;
        }
        return new OpenCall(target, level);
    }

    private void announce() {
        if (model != null && !model.isRemoved() && models.loggedModel != model) {
            models.announceLogged(model);
        }
    }

    /** A call that has been logged, and whose work is still to be run. */
    final class OpenCall {
        private final ModelObject target;
        private final int level;

        private OpenCall(ModelObject target, int level) {
            this.target = target;
            this.level = level;
        }

        void run(Runnable work) {
            try {
                target.checkAlive();
                work.run();
                settle();
            } finally {
                end();
            }
        }

        <T> T get(Supplier<T> work) {
            try {
                target.checkAlive();
                T result = work.get();
                settle();
                return result;
            } finally {
                end();
            }
        }

        /** Every edit of MSBN3 is a logged call, so here the tables catch up with the formulas. */
        private void settle() {
            if (model != null) {
                model.formulas.settle();
            }
        }

        private void end() {
            models.openCalls = level;
            announce();
            if (!listeners.isEmpty()) {
                listeners.fire(listener -> listener.end(level));
            }
        }
    }
}
