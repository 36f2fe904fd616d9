package org.msbn.com;

import org.msbn.typelib.meta.EventTarget;

/** A {@link ComObject} with a connection point for the events of its coclass. */
public interface EventSource {
    /**
     * Starts passing events to {@code sinks}. Called when the first sink connects, so events cost nothing before. An
     * event reaches each sink in the order of connecting, on the calling thread, and a sink's failure is ignored.
     *
     * @return what stops it again; run when the last sink has gone, which may be during an event
     */
    Runnable connect(EventTarget sinks);
}
