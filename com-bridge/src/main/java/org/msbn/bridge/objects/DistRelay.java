package org.msbn.bridge.objects;

import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.model.DistListener;
import org.msbn.model.Node;
import org.msbn.model.State;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.msbn3.DistEvents;

/** Passes what a {@link DistListener} hears to the sinks of {@link DistEvents}. */
final class DistRelay implements DistListener {
    private final DistEvents sinks;

    DistRelay(EventTarget target) {
        sinks = new Msbn3Lib.DistEventsSource(target);
    }

    @Override
    public void valueSet(int row, State state, double oldValue, double newValue) {
        sinks.setValue(row, new StateAdapter(state), oldValue, newValue);
    }

    @Override
    public void defaultSet(State state, double oldValue, double newValue) {
        sinks.setDefault(new StateAdapter(state), oldValue, newValue);
    }

    @Override
    public void usingDefaultChanged(int row, boolean usingDefault) {
        sinks.setUsingDefault(row, usingDefault);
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
    public void nodeRenamed() {
        sinks.nodeSetName();
    }

    @Override
    public void nodeDescriptionSet() {
        sinks.nodeSetDescription();
    }

    @Override
    public void stateRenamed(State state, String oldName) {
        sinks.nodeStateSetName(new StateAdapter(state), oldName);
    }

    @Override
    public void parentRenamed(Node parent, String oldName) {
        sinks.parentNodeSetName(new NodeAdapter(parent), oldName);
    }

    @Override
    public void parentDescriptionSet(Node parent) {
        sinks.parentNodeSetDescription(new NodeAdapter(parent));
    }

    @Override
    public void parentStateRenamed(Node parent, State state, String oldName) {
        sinks.parentNodeStateSetName(new NodeAdapter(parent), new StateAdapter(state), oldName);
    }
}
