package org.msbn.com.runtime;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_CHAR_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_SHORT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.UUID;
import org.msbn.com.ComException;
import org.msbn.com.HResult;

/** Reads and writes the process's memory. A null pointer, also with an offset, is an error and not a crash. */
final class Memory {
    static final int POINTER_SIZE = 8;
    static final int GUID_SIZE = 16;

    /** Windows never maps the first 64 KB. */
    private static final long LOWEST_ADDRESS = 0x10000;

    @SuppressWarnings("restricted") // COM hands over bare pointers
    private static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);

    private Memory() {}

    /** Returns an address that the client gave, once it is known not to be null. */
    static long checked(long address) {
        if (address < LOWEST_ADDRESS) {
            throw new ComException(HResult.E_POINTER, "A pointer that is needed is null.");
        }
        return address;
    }

    static byte getByte(long address) {
        return ALL.get(JAVA_BYTE, checked(address));
    }

    static short getShort(long address) {
        return ALL.get(JAVA_SHORT_UNALIGNED, checked(address));
    }

    static int getInt(long address) {
        return ALL.get(JAVA_INT_UNALIGNED, checked(address));
    }

    static long getLong(long address) {
        return ALL.get(JAVA_LONG_UNALIGNED, checked(address));
    }

    static double getDouble(long address) {
        return Double.longBitsToDouble(getLong(address));
    }

    static void putShort(long address, int value) {
        ALL.set(JAVA_SHORT_UNALIGNED, checked(address), (short) value);
    }

    static void putInt(long address, int value) {
        ALL.set(JAVA_INT_UNALIGNED, checked(address), value);
    }

    static void putLong(long address, long value) {
        ALL.set(JAVA_LONG_UNALIGNED, checked(address), value);
    }

    static void clear(long address, long bytes) {
        ALL.asSlice(checked(address), bytes).fill((byte) 0);
    }

    static String getChars(long address, int length) {
        char[] chars = new char[length];
        MemorySegment.copy(ALL, JAVA_CHAR_UNALIGNED, checked(address), chars, 0, length);
        return new String(chars);
    }

    static String getZeroTerminated(long address) {
        int length = 0;
        while (getShort(address + 2L * length) != 0) {
            length++;
        }
        return getChars(address, length);
    }

    static void putChars(long address, String text) {
        MemorySegment.copy(text.toCharArray(), 0, ALL, JAVA_CHAR_UNALIGNED, checked(address), text.length());
    }

    /** A GUID's first three fields are little-endian, and its last eight bytes big-endian. */
    static UUID getGuid(long address) {
        long fields = getLong(address);
        long high = fields << 32 | (fields >>> 16 & 0xFFFF0000L) | fields >>> 48;
        return new UUID(high, Long.reverseBytes(getLong(address + 8)));
    }

    static void putGuid(long address, UUID id) {
        long high = id.getMostSignificantBits();
        putLong(address, high >>> 32 | (high & 0xFFFF0000L) << 16 | high << 48);
        putLong(address + 8, Long.reverseBytes(id.getLeastSignificantBits()));
    }
}
