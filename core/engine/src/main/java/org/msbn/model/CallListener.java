package org.msbn.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hears of each changing call before it acts and when it ends, on the thread that makes it: what a macro recorder or an
 * undo list needs. MSBN3's two logger interfaces. A call is logged even if it fails or changes nothing, unless one of
 * its keys is not found.
 */
public interface CallListener {
    /**
     * A call begins.
     *
     * @param arguments those of MSBN3's logger event: keys as objects, rows and positions as indexes, types as numbers
     * @param level the number of logged calls that are still open
     */
    default void begin(Call call, List<@Nullable Object> arguments, int level) {}

    /** The call that began at this level has ended. */
    default void end(int level) {}

    /** For a listener of {@link Models}: the next calls that are logged for a model are this one's, or null. */
    default void modelAnnounced(@Nullable Model model) {}
}
