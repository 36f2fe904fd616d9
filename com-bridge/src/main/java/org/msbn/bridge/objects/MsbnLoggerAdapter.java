package org.msbn.bridge.objects;

import org.jspecify.annotations.Nullable;
import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.com.ComObject;
import org.msbn.com.EventSource;
import org.msbn.model.Models;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.msbn3.IMSBN;
import org.msbn.typelib.msbn3.IMSBNLogger;
import org.msbn.typelib.msbn3.IModel;

final class MsbnLoggerAdapter extends ComObject implements IMSBNLogger, EventSource {
    private final Models models;

    MsbnLoggerAdapter(Models models) {
        super(models.callListeners());
        this.models = models;
    }

    @Override
    public IMSBN getMSBN() {
        return new MsbnAdapter(models);
    }

    @Override
    public int getRef() {
        return references();
    }

    @Override
    public @Nullable IModel getEventModel() {
        return models.loggedModel().map(ModelAdapter::new).orElse(null);
    }

    @Override
    public Runnable connect(EventTarget sinks) {
        return Relays.attach(models.callListeners(), new LoggerRelay(Msbn3Lib.MSBNLOGGER_EVENTS, sinks));
    }
}
