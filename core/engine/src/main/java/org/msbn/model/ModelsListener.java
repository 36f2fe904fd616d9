package org.msbn.model;

import org.jspecify.annotations.Nullable;

/** Hears of changes to {@link Models}, on the thread that makes them. MSBN3's {@code _MSBNEvents}. */
public interface ModelsListener {
    /** The next {@link ModelListener} events are this model's; null follows the removal of a model. */
    default void modelAnnounced(@Nullable Model model) {}

    /** A model was added. It is still empty, even if it is about to be loaded or copied into. */
    default void modelAdded(Model model) {}

    /** A model is about to be removed. */
    default void modelRemoving(Model model) {}

    /** The limit on an engine's size was set. */
    default void maxEngineSizeChanged(long oldBytes, long newBytes) {}
}
