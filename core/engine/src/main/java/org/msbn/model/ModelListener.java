package org.msbn.model;

import org.jspecify.annotations.Nullable;

/**
 * Hears of changes to a {@link Model}, on the thread that makes them. MSBN3's {@code _ModelEvents}. An event whose name
 * ends in <i>ing</i> precedes its change, and the others follow it. The engine's events precede the edit that causes
 * them.
 */
public interface ModelListener {
    /** The model was renamed. */
    default void renamed(String oldName) {}

    /** The model's whole content was replaced, by a load or as a new copy. */
    default void reset() {}

    /** The model is about to be removed. */
    default void removing() {}

    /** The model was saved, with these arguments of {@link Model#save(String, int, boolean)}. */
    default void saved(String fileName, int fileFormat, boolean remember) {}

    /** A node was added. Its description, states and the rest follow as edits. */
    default void nodeAdded(Node node) {}

    /** A node, which has lost its arcs, table, properties and states, is about to be removed. */
    default void nodeRemoving(Node node) {}

    /** A node was renamed. */
    default void nodeRenamed(Node node, String oldName) {}

    /** A node's description was set. */
    default void nodeDescriptionSet(Node node) {}

    /** A node's x was set. */
    default void nodeXSet(Node node) {}

    /** A node's y was set. */
    default void nodeYSet(Node node) {}

    /** An arc was added. */
    default void parentAdded(Node child, Node parent) {}

    /** An arc was removed. The child kept the rows for the parent's state at that index. */
    default void parentRemoved(Node child, Node parent, int keptState) {}

    /** A node's parent was renamed. */
    default void parentRenamed(Node child, Node parent, String oldName) {}

    /** The description of a node's parent was set. */
    default void parentDescriptionSet(Node child, Node parent) {}

    /** A state was added, as the last. */
    default void stateAdded(Node node, State state) {}

    /** A state is about to be removed. */
    default void stateRemoving(Node node, State state) {}

    /** A state was moved. */
    default void stateMoved(Node node, State state, int oldIndex) {}

    /** A state was renamed. */
    default void stateRenamed(Node node, State state, String oldName) {}

    /** A node got a table. */
    default void distAdded(Node node) {}

    /** A node is about to lose its table. */
    default void distRemoving(Node node) {}

    /** The next {@link DistListener} events are this table's; null follows the removal of a table. */
    default void distAnnounced(@Nullable Dist dist) {}

    /** A property type was added. */
    default void propertyTypeAdded(PropertyType type) {}

    /** A property type is about to be removed, with its values. */
    default void propertyTypeRemoving(PropertyType type) {}

    /** A property type's description was set. */
    default void propertyTypeDescriptionSet(PropertyType type) {}

    /** An enumerated property type's names were set. */
    default void propertyTypeNamesSet(PropertyType type) {}

    /** A property got a value, on a node or, if that is null, on the model. */
    default void propertyAdded(@Nullable Node node, PropertyType type) {}

    /** A property's value was replaced, on a node or, if that is null, on the model. */
    default void propertySet(@Nullable Node node, PropertyType type) {}

    /** A property lost its value, on a node or, if that is null, on the model. */
    default void propertyRemoved(@Nullable Node node, PropertyType type) {}

    /** A node was observed. */
    default void findingAdded(Node node) {}

    /** A node's finding was removed, or is being replaced by another. */
    default void findingRemoved(Node node) {}

    /** {@link Engine#isInferenceReady} changed. */
    default void inferenceReadyChanged(boolean ready) {}

    /** {@link Engine#areRecommendationsReady} changed. */
    default void recommendationsReadyChanged(boolean ready) {}

    /** A table's numbers are about to change while inference is ready. */
    default void reassessing() {}

    /** The engine's time is about to advance by one. */
    default void timeAdvancing() {}

    /** The engine's time advanced by one. */
    default void timeAdvanced() {}
}
