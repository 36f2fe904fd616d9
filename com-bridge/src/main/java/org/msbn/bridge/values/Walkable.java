package org.msbn.bridge.values;

import java.util.Iterator;

/** One of our own objects that {@code For Each} can walk. As thread-safe as its model. */
public interface Walkable {
    /** Returns its items as clients see them. */
    Iterator<?> newEnum();
}
