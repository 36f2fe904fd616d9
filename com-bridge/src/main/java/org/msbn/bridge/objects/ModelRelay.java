package org.msbn.bridge.objects;

import org.jspecify.annotations.Nullable;
import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.model.Dist;
import org.msbn.model.ModelListener;
import org.msbn.model.Node;
import org.msbn.model.PropertyType;
import org.msbn.model.State;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.msbn3.ModelEvents;

/** Passes what a {@link ModelListener} hears to the sinks of {@link ModelEvents}. */
final class ModelRelay implements ModelListener {
    private final ModelEvents sinks;

    ModelRelay(EventTarget target) {
        sinks = new Msbn3Lib.ModelEventsSource(target);
    }

    @Override
    public void renamed(String oldName) {
        sinks.setName(oldName);
    }

    @Override
    public void reset() {
        sinks.reset();
    }

    @Override
    public void removing() {
        sinks.remove();
    }

    @Override
    public void saved(String fileName, int fileFormat, boolean remember) {
        sinks.save(fileName, fileFormat, remember);
    }

    @Override
    public void nodeAdded(Node node) {
        sinks.modelNodesAdd(new NodeAdapter(node));
    }

    @Override
    public void nodeRemoving(Node node) {
        sinks.modelNodesRemove(new NodeAdapter(node));
    }

    @Override
    public void nodeRenamed(Node node, String oldName) {
        sinks.nodeSetName(new NodeAdapter(node), oldName);
    }

    @Override
    public void nodeDescriptionSet(Node node) {
        sinks.nodeSetDescription(new NodeAdapter(node));
    }

    @Override
    public void nodeXSet(Node node) {
        sinks.nodeSetX(new NodeAdapter(node));
    }

    @Override
    public void nodeYSet(Node node) {
        sinks.nodeSetY(new NodeAdapter(node));
    }

    @Override
    public void parentAdded(Node child, Node parent) {
        sinks.nodeParentNodesAdd(new NodeAdapter(child), new NodeAdapter(parent));
    }

    @Override
    public void parentRemoved(Node child, Node parent, int keptState) {
        sinks.nodeParentNodesRemove(new NodeAdapter(child), new NodeAdapter(parent), keptState);
    }

    @Override
    public void parentRenamed(Node child, Node parent, String oldName) {
        sinks.nodeParentNodeSetName(new NodeAdapter(child), new NodeAdapter(parent), oldName);
    }

    @Override
    public void parentDescriptionSet(Node child, Node parent) {
        sinks.nodeParentNodeSetDescription(new NodeAdapter(child), new NodeAdapter(parent));
    }

    @Override
    public void stateAdded(Node node, State state) {
        sinks.nodeStatesAdd(new NodeAdapter(node), new StateAdapter(state));
    }

    @Override
    public void stateRemoving(Node node, State state) {
        sinks.nodeStatesRemove(new NodeAdapter(node), new StateAdapter(state));
    }

    @Override
    public void stateMoved(Node node, State state, int oldIndex) {
        sinks.nodeStatesMove(new NodeAdapter(node), new StateAdapter(state), oldIndex);
    }

    @Override
    public void stateRenamed(Node node, State state, String oldName) {
        sinks.nodeStateSetName(new NodeAdapter(node), new StateAdapter(state), oldName);
    }

    @Override
    public void distAdded(Node node) {
        sinks.nodeAddDist(new NodeAdapter(node));
    }

    @Override
    public void distRemoving(Node node) {
        sinks.nodeRemoveDist(new NodeAdapter(node));
    }

    @Override
    public void distAnnounced(@Nullable Dist dist) {
        sinks.setEventDist(Wrappers.orNothing(dist));
    }

    @Override
    public void propertyTypeAdded(PropertyType type) {
        sinks.propertyTypesAdd(new PropertyTypeAdapter(type));
    }

    @Override
    public void propertyTypeRemoving(PropertyType type) {
        sinks.propertyTypesRemove(new PropertyTypeAdapter(type));
    }

    @Override
    public void propertyTypeDescriptionSet(PropertyType type) {
        sinks.propertyTypePutDescription(new PropertyTypeAdapter(type));
    }

    @Override
    public void propertyTypeNamesSet(PropertyType type) {
        sinks.propertyTypePutEnumValues(new PropertyTypeAdapter(type));
    }

    @Override
    public void propertyAdded(@Nullable Node node, PropertyType type) {
        if (node == null) {
            sinks.propertiesAdd(new PropertyTypeAdapter(type));
        } else {
            sinks.nodePropertiesAdd(new NodeAdapter(node), new PropertyTypeAdapter(type));
        }
    }

    @Override
    public void propertySet(@Nullable Node node, PropertyType type) {
        if (node == null) {
            sinks.propertiesSet(new PropertyTypeAdapter(type));
        } else {
            sinks.nodePropertiesSet(new NodeAdapter(node), new PropertyTypeAdapter(type));
        }
    }

    @Override
    public void propertyRemoved(@Nullable Node node, PropertyType type) {
        if (node == null) {
            sinks.propertiesRemove(new PropertyTypeAdapter(type));
        } else {
            sinks.nodePropertiesRemove(new NodeAdapter(node), new PropertyTypeAdapter(type));
        }
    }

    @Override
    public void findingAdded(Node node) {
        sinks.evidenceAdd(new NodeAdapter(node));
    }

    @Override
    public void findingRemoved(Node node) {
        sinks.evidenceRemove(new NodeAdapter(node));
    }

    @Override
    public void inferenceReadyChanged(boolean ready) {
        if (ready) {
            sinks.engineInferenceReady();
        } else {
            sinks.engineInferenceNotReady();
        }
    }

    @Override
    public void recommendationsReadyChanged(boolean ready) {
        if (ready) {
            sinks.engineRecommendationsReady();
        } else {
            sinks.engineRecommendationsNotReady();
        }
    }

    @Override
    public void reassessing() {
        sinks.engineInferenceReassess();
    }

    @Override
    public void timeAdvancing() {
        sinks.engineTimeWillIncrement();
    }

    @Override
    public void timeAdvanced() {
        sinks.engineTimeIncrement();
    }
}
