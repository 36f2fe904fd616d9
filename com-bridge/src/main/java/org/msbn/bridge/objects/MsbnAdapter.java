package org.msbn.bridge.objects;

import org.jspecify.annotations.Nullable;
import org.msbn.com.ComObject;
import org.msbn.com.EventSource;
import org.msbn.com.Host;
import org.msbn.model.Models;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.msbn3.IMSBN;
import org.msbn.typelib.msbn3.IMSBNLogger;
import org.msbn.typelib.msbn3.IModel;
import org.msbn.typelib.msbn3.IModels;

/** {@code MSBN.MSBN}, from which clients reach all else. Not thread-safe. */
public final class MsbnAdapter extends ComObject implements IMSBN, EventSource {
    private final Models models;

    /** Creates a root without models, whose file names count from the client's current folder, and whose calls Esc stops. */
    public MsbnAdapter() {
        this(new Models(Host.current()::resolve));
        models.progressListeners().add(fraction -> !Host.current().cancelKeyPressed());
    }

    MsbnAdapter(Models models) {
        super(models);
        this.models = models;
    }

    @Override
    public IModels getModels() {
        return new ModelsAdapter(models);
    }

    @Override
    public int getRef() {
        return references();
    }

    @Override
    public @Nullable IModel getEventModel() {
        return models.announcedModel().map(ModelAdapter::new).orElse(null);
    }

    @Override
    public IMSBNLogger getMSBNLogger() {
        return new MsbnLoggerAdapter(models);
    }

    @Override
    public int getMaxEngineSizeBytes() {
        return Math.toIntExact(models.maxEngineSizeBytes());
    }

    @Override
    public void setMaxEngineSizeBytes(int bytes) {
        models.setMaxEngineSizeBytes(bytes);
    }

    @Override
    public Runnable connect(EventTarget sinks) {
        return Relays.attach(models.listeners(), new MsbnRelay(sinks));
    }
}
