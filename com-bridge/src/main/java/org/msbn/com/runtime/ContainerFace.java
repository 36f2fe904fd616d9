package org.msbn.com.runtime;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.HResult;
import org.msbn.com.dispatch.Cursor;

/** {@code IConnectionPointContainer}. Every object has it, with one connection point or none. */
final class ContainerFace extends Face {
    private static final int ENUM_CONNECTION_POINTS = 3;
    private static final int FIND_CONNECTION_POINT = 4;

    private final @Nullable ConnectionPoint point;

    ContainerFace(Identity identity, @Nullable ConnectionPoint point) {
        super(identity, Iids.CONNECTION_POINT_CONTAINER);
        this.point = point;
    }

    @Override
    int serve(int slot, Call call) {
        switch (slot) {
            case ENUM_CONNECTION_POINTS -> {
                long out = call.out(1);
                Cursor points = new Cursor(() -> Stream.ofNullable(point).iterator());
                Memory.putLong(out, EnumeratorFace.export(points, EnumeratorFace.Kind.POINTS, call.family()));
            }
            case FIND_CONNECTION_POINT -> {
                long out = call.out(2);
                if (point == null || !point.carries(Memory.getGuid(call.pointer(1)))) {
                    throw new ComException(HResult.CONNECT_E_NOCONNECTION, "The object has no such events.");
                }
                Memory.putLong(out, Exports.retain(point));
            }
            default -> throw noSuchSlot(slot);
        }
        return HResult.S_OK;
    }
}
