package org.msbn.com.runtime;

import java.lang.foreign.Arena;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.HResult;

/**
 * The native cells that interface pointers point to. Cells are never freed and are reused as late as possible, so a
 * client that calls through a released pointer gets an error. Changes need the lock of {@link Exports}; reads do not.
 */
final class Faces {
    // The layout of Face in entry.h.
    private static final int REFERENCES = 8;
    private static final int COUNT = 16;
    private static final int HANDLE = 20;
    private static final int CELL_SIZE = 24;

    private static final int BLOCK_CELLS = 256;
    private static final long VTABLE = Native.vtable();

    private static final class Block {
        final long address = Arena.global()
                .allocate(CELL_SIZE * BLOCK_CELLS, Memory.POINTER_SIZE)
                .address();
        final @Nullable Face[] faces = new Face[BLOCK_CELLS];
    }

    private static final Queue<Integer> FREE = new ArrayDeque<>();
    private static volatile Block[] blocks = {};

    private Faces() {}

    static @Nullable Face withHandle(int handle) {
        return blocks[handle / BLOCK_CELLS].faces[handle % BLOCK_CELLS];
    }

    /** Returns the face behind a pointer, or null if the pointer is not ours. */
    static @Nullable Face at(long pointer) {
        if (Memory.getLong(pointer) != VTABLE) {
            return null;
        }
        Face face = withHandle(Memory.getInt(pointer + HANDLE));
        if (face == null) {
            throw new ComException(HResult.RPC_E_DISCONNECTED, "An argument is an object that has been released.");
        }
        return face;
    }

    static int handleCount() {
        return blocks.length * BLOCK_CELLS;
    }

    static long address(int handle) {
        return blocks[handle / BLOCK_CELLS].address + (long) CELL_SIZE * (handle % BLOCK_CELLS);
    }

    /** Returns the reference count that a face's cell holds. */
    static int count(Face counter) {
        return Memory.getInt(address(counter.handle) + COUNT);
    }

    /** Gives a face a cell. Its references are counted in the cell of {@code counter}, which may be itself. */
    static void open(Face face, Face counter) {
        if (FREE.size() < BLOCK_CELLS / 2) {
            grow();
        }
        int handle = FREE.remove();
        face.handle = handle;
        blocks[handle / BLOCK_CELLS].faces[handle % BLOCK_CELLS] = face;
        fill(handle, counter.handle);
    }

    static void close(Face face) {
        int handle = face.handle;
        fill(handle, handle);
        blocks[handle / BLOCK_CELLS].faces[handle % BLOCK_CELLS] = null;
        face.handle = -1;
        FREE.add(handle);
    }

    private static void fill(int handle, int counter) {
        long cell = address(handle);
        Memory.putLong(cell, VTABLE);
        Memory.putLong(cell + REFERENCES, address(counter) + COUNT);
        Memory.putInt(cell + COUNT, 0);
        Memory.putInt(cell + HANDLE, handle);
    }

    private static void grow() {
        int first = handleCount();
        Block[] grown = Arrays.copyOf(blocks, blocks.length + 1);
        grown[grown.length - 1] = new Block();
        blocks = grown;
        for (int i = 0; i < BLOCK_CELLS; i++) {
            FREE.add(first + i);
        }
    }
}
