package org.msbn.model;

import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/**
 * Where a state goes, by a key in the order before the call. With neither key it goes last; both are refused.
 * Immutable.
 *
 * @param before the state that it will precede; the index may be the number of states
 * @param after the state that it will follow; the index may be -1
 */
public record Position(@Nullable Key before, @Nullable Key after) {
    /** After all other states. */
    public static final Position LAST = new Position(null, null);

    /** Returns the position before a state. */
    public static Position before(Key state) {
        return new Position(state, null);
    }

    /** Returns the position after a state. */
    public static Position after(Key state) {
        return new Position(null, state);
    }

    /** Returns the index of the state that will follow, or the number of states. */
    int indexIn(States states) {
        int count = states.size();
        if (before != null && after != null) {
            throw new MsbnException(
                    ErrorCode.BEFORE_AND_AFTER, "Give the state's position as before or as after, but not as both.");
        }
        if (after != null) {
            return after.equals(Key.of(-1)) ? 0 : states.require(after, false) + 1;
        }
        return before == null || before.equals(Key.of(count)) ? count : states.require(before, false);
    }
}
