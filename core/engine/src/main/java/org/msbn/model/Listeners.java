package org.msbn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.msbn.internal.Run;

/**
 * Those who hear one source's events, in the order of adding. Events come inside the call that causes them. A listener
 * may read, edit, and add or remove listeners; a removal takes effect at once. Its exception is logged, and stops
 * neither the call nor the other listeners. Not thread-safe.
 *
 * @param <L> the listeners' interface
 */
public final class Listeners<L> {
    /** Replaced, never changed, so that a delivery can walk it while listeners come and go. */
    private List<L> listeners = List.of();

    Listeners() {}

    /** Adds a listener after the others. */
    public void add(L listener) {
        List<L> more = new ArrayList<>(listeners);
        more.add(Objects.requireNonNull(listener));
        listeners = more;
    }

    /** Removes a listener, if it is there. */
    public void remove(L listener) {
        List<L> fewer = new ArrayList<>(listeners);
        fewer.remove(listener);
        listeners = fewer;
    }

    boolean isEmpty() {
        return listeners.isEmpty();
    }

    /** A listener's own calls are no part of the call that it hears of, so they are not bound by that one's limits. */
    void fire(Consumer<L> event) {
        if (!isEmpty()) {
            Run.apart(() -> {
                deliver(event);
                return true;
            });
        }
    }

    private void deliver(Consumer<L> event) {
        List<L> audience = listeners;
        for (int i = 0; i < audience.size(); i++) {
            L listener = audience.get(i);
            if (listeners.contains(listener)) {
                try {
                    event.accept(listener);
                } catch (RuntimeException failure) {
                    System.getLogger("org.msbn").log(System.Logger.Level.WARNING, "A listener failed", failure);
                }
            }
        }
    }
}
