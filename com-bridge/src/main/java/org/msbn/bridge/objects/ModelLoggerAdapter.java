package org.msbn.bridge.objects;

import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.com.ComObject;
import org.msbn.com.EventSource;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.msbn3.IMSBN;
import org.msbn.typelib.msbn3.IModel;
import org.msbn.typelib.msbn3.IModelLogger;

final class ModelLoggerAdapter extends ComObject implements IModelLogger, EventSource {
    private final ModelAdapter model;

    ModelLoggerAdapter(ModelAdapter model) {
        super(model.core.callListeners());
        this.model = model;
    }

    @Override
    public IModel getModel() {
        model.checkAlive();
        return model;
    }

    @Override
    public int getRef() {
        model.checkAlive();
        return references();
    }

    @Override
    public IMSBN getMSBN() {
        return model.getMSBN();
    }

    @Override
    public Runnable connect(EventTarget sinks) {
        return Relays.attach(model.core.callListeners(), new LoggerRelay(Msbn3Lib.MODEL_LOGGER_EVENTS, sinks));
    }
}
