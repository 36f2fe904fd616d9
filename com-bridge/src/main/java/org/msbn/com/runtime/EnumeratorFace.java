package org.msbn.com.runtime;

import java.util.List;
import java.util.UUID;
import org.msbn.com.HResult;
import org.msbn.com.dispatch.Cursor;

/** The three enumerator interfaces, which differ only in their elements. */
final class EnumeratorFace extends Face {
    private static final int NEXT = 3;
    private static final int SKIP = 4;
    private static final int RESET = 5;
    private static final int CLONE = 6;

    /** What is enumerated. */
    enum Kind {
        VARIANTS(Iids.ENUM_VARIANT, Variants.SIZE),
        POINTS(Iids.ENUM_CONNECTION_POINTS, Memory.POINTER_SIZE),
        CONNECTIONS(Iids.ENUM_CONNECTIONS, 2 * Memory.POINTER_SIZE);

        private final UUID iid;
        private final int elementSize;

        Kind(UUID iid, int elementSize) {
            this.iid = iid;
            this.elementSize = elementSize;
        }
    }

    private final Cursor cursor;
    private final Kind kind;

    private EnumeratorFace(Identity identity, Cursor cursor, Kind kind) {
        super(identity, kind.iid);
        this.cursor = cursor;
        this.kind = kind;
    }

    /** Returns the first reference to a new enumerator. */
    static long export(Cursor cursor, Kind kind, Family family) {
        Identity identity = new Identity(family, null);
        return Exports.retain(identity.add(new EnumeratorFace(identity, cursor, kind)));
    }

    @Override
    int serve(int slot, Call call) {
        return switch (slot) {
            case NEXT -> next(Integer.toUnsignedLong(call.integer(1)), call.pointer(2), call.pointer(3), call.family());
            case SKIP -> cursor.skip(Integer.toUnsignedLong(call.integer(1))) ? HResult.S_OK : HResult.S_FALSE;
            case RESET -> {
                cursor.reset();
                yield HResult.S_OK;
            }
            case CLONE -> {
                long out = call.out(1);
                Memory.putLong(out, export(cursor.copy(), kind, call.family()));
                yield HResult.S_OK;
            }
            default -> throw noSuchSlot(slot);
        };
    }

    private int next(long wanted, long elements, long fetched, Family family) {
        if (fetched != 0) {
            Memory.putInt(fetched, 0);
        }
        if (wanted > 0) {
            Memory.putLong(elements, 0);
        }
        List<Object> items = cursor.next(wanted);
        int count = 0;
        for (Object item : items) {
            write(elements + (long) kind.elementSize * count++, item, family);
        }
        if (fetched != 0) {
            Memory.putInt(fetched, count);
        }
        return count == wanted ? HResult.S_OK : HResult.S_FALSE;
    }

    private void write(long element, Object item, Family family) {
        switch (kind) {
            case VARIANTS -> Variants.write(element, item, family);
            case POINTS -> Memory.putLong(element, Exports.retain((Face) item));
            case CONNECTIONS -> {
                ConnectionPoint.Connection connection = (ConnectionPoint.Connection) item;
                Memory.putLong(element, Pointers.retain(connection.sink));
                Memory.putInt(element + Memory.POINTER_SIZE, connection.cookie);
            }
        }
    }
}
