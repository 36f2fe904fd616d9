package org.msbn.bridge.objects;

import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.com.ComObject;
import org.msbn.com.EventSource;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.meta.Flag;
import org.msbn.typelib.msbn3.IModel;
import org.msbn.typelib.msbn3.IMonitor;
import org.msbn.typelib.msbn3.MonitorEvents;

final class MonitorAdapter extends ComObject implements IMonitor, EventSource {
    private final ModelAdapter model;

    MonitorAdapter(ModelAdapter model) {
        super(model.core.progressListeners());
        this.model = model;
    }

    @Override
    public IModel getModel() {
        model.checkAlive();
        return model;
    }

    @Override
    public Runnable connect(EventTarget target) {
        MonitorEvents sinks = new Msbn3Lib.MonitorEventsSource(target);
        return Relays.attach(model.core.progressListeners(), fraction -> {
            Flag cancel = new Flag();
            sinks.progress(fraction, cancel);
            return !cancel.isSet();
        });
    }
}
