package org.msbn.clients.harness;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** {@code Conformance.EventRecorder}, through which a script sees events. */
public final class EventRecorder {
    private static final Set<Bits> registered = EnumSet.noneOf(Bits.class);

    private EventRecorder() {}

    /** Registers the recorder in the installed prefix, once. */
    public static synchronized void register(Bits bits) {
        Wine wine = Wine.installed();
        if (!registered.contains(bits)) {
            Path dll = NativeClient.compile(bits, List.of("-shared", "-w"), Path.of("tools/event-recorder.cpp"));
            wine.run(bits.systemProgram("regsvr32"), "/s", Wine.windowsPath(dll))
                    .succeeded();
            registered.add(bits);
        }
    }
}
