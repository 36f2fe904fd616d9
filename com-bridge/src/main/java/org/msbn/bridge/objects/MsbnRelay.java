package org.msbn.bridge.objects;

import org.jspecify.annotations.Nullable;
import org.msbn.bridge.tables.Msbn3Lib;
import org.msbn.model.Model;
import org.msbn.model.ModelsListener;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.msbn3.MsbnEvents;

/** Passes what a {@link ModelsListener} hears to the sinks of {@link MsbnEvents}. */
final class MsbnRelay implements ModelsListener {
    private final MsbnEvents sinks;

    MsbnRelay(EventTarget target) {
        sinks = new Msbn3Lib.MsbnEventsSource(target);
    }

    @Override
    public void modelAnnounced(@Nullable Model model) {
        sinks.setEventModel(Wrappers.orNothing(model));
    }

    @Override
    public void modelAdded(Model model) {
        sinks.modelsAdd(new ModelAdapter(model));
    }

    @Override
    public void modelRemoving(Model model) {
        sinks.modelsRemove(new ModelAdapter(model));
    }

    @Override
    public void maxEngineSizeChanged(long oldBytes, long newBytes) {
        sinks.setMaxEngineSizeBytes(Math.toIntExact(oldBytes), Math.toIntExact(newBytes));
    }
}
