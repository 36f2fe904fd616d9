package org.msbn.model;

/** Hears of changes to a {@link Dist}, on the thread that makes them. MSBN3's {@code _DistEvents}. */
public interface DistListener {
    /** One number was set. */
    default void valueSet(int row, State state, double oldValue, double newValue) {}

    /** One number of the default row was set. */
    default void defaultSet(State state, double oldValue, double newValue) {}

    /** A row began or ceased to show the default row. */
    default void usingDefaultChanged(int row, boolean usingDefault) {}

    /** The table's type, rows, columns or numbers may all have changed. */
    default void reset() {}

    /** The table is about to be removed. */
    default void removing() {}

    /** The table's node was renamed. */
    default void nodeRenamed() {}

    /** The description of the table's node was set. */
    default void nodeDescriptionSet() {}

    /** A state of the table's node was renamed. */
    default void stateRenamed(State state, String oldName) {}

    /** A parent was renamed. */
    default void parentRenamed(Node parent, String oldName) {}

    /** A parent's description was set. */
    default void parentDescriptionSet(Node parent) {}

    /** A parent's state was renamed. */
    default void parentStateRenamed(Node parent, State state, String oldName) {}
}
