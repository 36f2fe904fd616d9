package org.msbn.com.runtime;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * The objects that came from one {@code CreateInstance}. A sink stays connected while the client holds any of them,
 * for until then it can cause an event. Guarded by the lock of {@link Exports}.
 */
final class Family {
    /** How many of its objects clients hold. */
    int held;

    /** Its connection points that have sinks. */
    final Set<ConnectionPoint> connected = new LinkedHashSet<>();
}
