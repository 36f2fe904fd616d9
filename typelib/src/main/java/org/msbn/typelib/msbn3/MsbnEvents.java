package org.msbn.typelib.msbn3;

import org.jspecify.annotations.Nullable;
import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Dispatch;
import org.msbn.typelib.annotation.Events;

@Events(name = "_MSBNEvents", guid = "D4BAB502-CA08-11D1-86BC-00A0C90DC825", help = "Changes to a root.")
public interface MsbnEvents {
    @Call(slot = 0, id = 1, help = "The model events that follow come from this model.")
    void setEventModel(@Dispatch @Nullable Object Model);

    @Call(slot = 1, id = 2, help = "A model was added.")
    void modelsAdd(@Dispatch @Nullable Object Model);

    @Call(slot = 2, id = 3, help = "A model is about to be removed.")
    void modelsRemove(@Dispatch @Nullable Object Model);

    @Call(slot = 3, id = 4, help = "MaxEngineSizeBytes was assigned.")
    void setMaxEngineSizeBytes(int PreviousMaxEngineSizeBytes, int MaxEngineSizeBytes);
}
