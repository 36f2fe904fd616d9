package org.msbn.com.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.EventSource;
import org.msbn.com.HResult;
import org.msbn.com.dispatch.Cursor;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.EventTarget;
import org.msbn.typelib.meta.Member;

/** {@code IConnectionPoint}. It is a COM object of its own, but shares its container's reference count. */
final class ConnectionPoint extends Face implements EventTarget {
    private static final int GET_CONNECTION_INTERFACE = 3;
    private static final int GET_CONTAINER = 4;
    private static final int ADVISE = 5;
    private static final int UNADVISE = 6;
    private static final int ENUM_CONNECTIONS = 7;

    /** A sink and its cookie. The sink is 0 once it has been disconnected. */
    static final class Connection {
        final int cookie;
        long sink;

        Connection(int cookie, long sink) {
            this.cookie = cookie;
            this.sink = sink;
        }
    }

    private final EventSource source;
    private final ComInterface events;
    private final List<Connection> connections = new ArrayList<>();
    private int lastCookie;
    private @Nullable Runnable stop;

    ConnectionPoint(Identity identity, EventSource source, ComInterface events) {
        super(identity, Iids.CONNECTION_POINT);
        this.source = source;
        this.events = events;
    }

    /** Tells whether this is the point for a source interface. */
    boolean carries(UUID iid) {
        return iid.equals(events.iid());
    }

    @Override
    @Nullable
    Face query(UUID wanted) {
        return is(wanted) || wanted.equals(Iids.UNKNOWN) ? this : null;
    }

    @Override
    int serve(int slot, Call call) {
        switch (slot) {
            case GET_CONNECTION_INTERFACE -> Memory.putGuid(call.pointer(1), events.iid());
            case GET_CONTAINER -> {
                long out = call.out(1);
                Face container = Objects.requireNonNull(identity().query(Iids.CONNECTION_POINT_CONTAINER));
                Memory.putLong(out, Exports.retain(container));
            }
            case ADVISE -> {
                Memory.putInt(call.pointer(2), 0);
                Memory.putInt(call.pointer(2), advise(call.pointer(1)));
            }
            case UNADVISE -> disconnect(withCookie(call.integer(1)));
            case ENUM_CONNECTIONS -> {
                long out = call.out(1);
                List<Connection> present = List.copyOf(connections);
                Cursor all = new Cursor(() -> present.stream()
                        .filter(connection -> connection.sink != 0)
                        .iterator());
                Memory.putLong(out, EnumeratorFace.export(all, EnumeratorFace.Kind.CONNECTIONS, call.family()));
            }
            default -> throw noSuchSlot(slot);
        }
        return HResult.S_OK;
    }

    private int advise(long unknown) {
        Jacob.load();
        long sink = Pointers.query(unknown, events.iid());
        sink = sink != 0 ? sink : Pointers.query(unknown, Iids.DISPATCH);
        if (sink == 0) {
            throw new ComException(HResult.CONNECT_E_CANNOTCONNECT, "The sink does not implement " + events + ".");
        }
        try {
            if (stop == null) {
                stop = source.connect(this);
                Exports.setConnected(this, true);
            }
            connections.add(new Connection(++lastCookie, sink));
            return lastCookie;
        } catch (RuntimeException | Error failure) {
            Pointers.release(sink);
            throw failure;
        }
    }

    private Connection withCookie(int cookie) {
        for (Connection connection : connections) {
            if (connection.cookie == cookie) {
                return connection;
            }
        }
        throw new ComException(HResult.CONNECT_E_NOCONNECTION, "No sink has the cookie " + cookie + ".");
    }

    void disconnectAll() {
        while (!connections.isEmpty()) {
            disconnect(connections.getLast());
        }
    }

    private void disconnect(Connection connection) {
        if (!connections.remove(connection)) {
            return;
        }
        long sink = connection.sink;
        connection.sink = 0;
        try {
            Runnable stopping = stop;
            if (connections.isEmpty() && stopping != null) {
                stop = null;
                Exports.setConnected(this, false);
                stopping.run();
            }
        } finally {
            Pointers.release(sink); // last, since it may run the client's code, which may call back
        }
    }

    @Override
    public void fire(Member event, @Nullable Object[] arguments) {
        // A handler may connect and disconnect sinks, its own too.
        for (Connection connection : List.copyOf(connections)) {
            if (connection.sink != 0) {
                deliver(connection, event, arguments);
            }
        }
    }

    private void deliver(Connection connection, Member event, @Nullable Object[] arguments) {
        try {
            long sink = Pointers.retain(connection.sink);
            try {
                Jacob.notify(sink, event.id(), arguments);
            } finally {
                Pointers.release(sink);
            }
        } catch (ComException failure) {
            if (Native.logs()) {
                Native.log("A handler of " + event.name() + " failed: " + failure.getMessage());
            }
            if (Answers.isGone(failure.hresult())) {
                disconnect(connection);
            }
        }
    }
}
