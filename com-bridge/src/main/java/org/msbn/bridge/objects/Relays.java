package org.msbn.bridge.objects;

import org.msbn.model.Listeners;

/** Relays listen to the object model only while a client has a sink, so events cost nothing without one. */
final class Relays {
    private Relays() {}

    /** Adds a relay to some listeners, and returns what removes it. */
    static <L> Runnable attach(Listeners<L> listeners, L relay) {
        listeners.add(relay);
        return () -> listeners.remove(relay);
    }
}
