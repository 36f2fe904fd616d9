package org.msbn.typelib.meta;

import org.jspecify.annotations.Nullable;

/** Where a generated implementation of an interface of events sends its calls. As thread-safe as its implementation. */
@FunctionalInterface
public interface EventTarget {
    /** Delivers an event, with one argument for each of its parameters. */
    void fire(Member event, @Nullable Object[] arguments);
}
