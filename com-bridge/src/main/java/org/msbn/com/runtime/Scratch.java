package org.msbn.com.runtime;

import java.lang.foreign.Arena;
import java.util.UUID;

/** Zeroed native memory for the arguments of a call. It belongs to one thread, and is freed on closing. */
final class Scratch implements AutoCloseable {
    private final Arena arena = Arena.ofConfined();

    long bytes(int size) {
        return arena.allocate(size, Memory.POINTER_SIZE).address();
    }

    long pointer() {
        return bytes(Memory.POINTER_SIZE);
    }

    long guid(UUID id) {
        long address = bytes(Memory.GUID_SIZE);
        Memory.putGuid(address, id);
        return address;
    }

    long zeroTerminated(String text) {
        long address = bytes(2 * (text.length() + 1));
        Memory.putChars(address, text);
        return address;
    }

    @Override
    public void close() {
        arena.close();
    }
}
