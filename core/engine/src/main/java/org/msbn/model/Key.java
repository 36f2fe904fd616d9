package org.msbn.model;

import org.jspecify.annotations.Nullable;

/**
 * Picks a member of a collection: by index, by name, or as the object itself, since every {@link ModelObject} is a key.
 * Keys that are made here are immutable.
 */
public sealed interface Key permits ModelObject, IndexKey, NameKey, ForeignKey {
    /** Returns the key for a position, counted from 0. */
    static Key of(int index) {
        return new IndexKey(index);
    }

    /** Returns the key for a name. {@code "1"} is a name, never an index. */
    static Key of(String name) {
        return new NameKey(name);
    }

    /** Returns the key for any object. One that is no member of the collection is not found; null is Basic's Nothing. */
    static Key ofObject(@Nullable Object object) {
        if (object == null) {
            return ForeignKey.NOTHING;
        }
        return object instanceof ModelObject own ? own : ForeignKey.OTHER;
    }
}
