package org.msbn.typelib.msbn3;

import org.msbn.typelib.annotation.Call;
import org.msbn.typelib.annotation.Events;
import org.msbn.typelib.meta.Flag;

@Events(name = "_MonitorEvents", guid = "6B1F0C52-7A3E-4D19-9C64-2E8B5D47A10A", help = "News of a model's long calls.")
public interface MonitorEvents {
    @Call(
            slot = 0,
            id = 1,
            help = "Fired a few times a second in a long call. Fraction rises from 0 towards 1. Set Cancel to True to"
                    + " stop the call, which then raises an error and changes nothing.")
    void progress(double Fraction, Flag Cancel);
}
