package org.msbn.typelib.generator;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Mends two things in what widl writes, to agree with MIDL and so with the original library.
 *
 * <ul>
 *   <li>It tags the default 0 of an optional object with the parameter's own type, such as VT_PTR, which no VARIANT can
 *       hold and which crashes readers. MIDL tags it VT_I4.
 *   <li>It gives the GUID of a typedef to the enumeration behind it. MIDL gives it to the alias.
 * </ul>
 */
final class TlbCorrection {
    // Offsets into the "MSFT" layout of a .tlb file.
    private static final int HEADER_BYTES = 0x54;
    private static final int HEADER_TYPE_COUNT = 0x20;
    private static final int SEGMENT_BYTES = 16;
    private static final int TYPES_SEGMENT = 0;
    private static final int GUIDS_SEGMENT = 5;
    private static final int TYPE_REFERENCES_SEGMENT = 9;
    private static final int TYPE_BYTES = 0x64;
    private static final int TYPE_MEMBERS = 0x04;
    private static final int TYPE_FUNCTION_COUNT = 0x18;
    private static final int TYPE_GUID = 0x2C;
    private static final int TYPE_ALIAS_TARGET = 0x54;
    private static final int TYPE_REFERENCE_TARGET = 4;
    private static final int GUID_OWNER = 16;
    private static final int FUNCTION_KIND_BITS = 0x10;
    private static final int FUNCTION_PARAMETER_COUNT = 0x14;
    private static final int HAS_DEFAULTS = 0x1000;
    private static final int PARAMETER_BYTES = 12;
    private static final int NONE = -1;

    private static final int TKIND_MASK = 0xF;
    private static final int TKIND_ALIAS = 6;
    private static final int VT_I4 = 3;
    private static final int VT_DISPATCH = 9;
    private static final int VT_UNKNOWN = 13;
    private static final int VT_PTR = 26;

    private TlbCorrection() {}

    /** Corrects the bytes of a .tlb file in place. */
    static void apply(byte[] file) {
        ByteBuffer tlb = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        for (int index = 0; index < tlb.getInt(HEADER_TYPE_COUNT); index++) {
            int type = segment(tlb, TYPES_SEGMENT) + index * TYPE_BYTES;
            if ((tlb.getInt(type) & TKIND_MASK) == TKIND_ALIAS && tlb.getInt(type + TYPE_GUID) == NONE) {
                takeGuidFromTarget(tlb, type);
            }
            int function = tlb.getInt(type + TYPE_MEMBERS) + Integer.BYTES;
            for (int left = tlb.getShort(type + TYPE_FUNCTION_COUNT); left > 0; left--) {
                correctDefaults(tlb, function);
                function += tlb.getShort(function);
            }
        }
    }

    /** The header is followed by an int for each type, and then by the directory of segments. */
    private static int segment(ByteBuffer tlb, int number) {
        return tlb.getInt(HEADER_BYTES + tlb.getInt(HEADER_TYPE_COUNT) * Integer.BYTES + number * SEGMENT_BYTES);
    }

    private static void takeGuidFromTarget(ByteBuffer tlb, int alias) {
        int types = segment(tlb, TYPES_SEGMENT);
        int reference = segment(tlb, TYPE_REFERENCES_SEGMENT) + tlb.getInt(alias + TYPE_ALIAS_TARGET);
        int target = types + tlb.getInt(reference + TYPE_REFERENCE_TARGET);
        int guid = tlb.getInt(target + TYPE_GUID);
        tlb.putInt(target + TYPE_GUID, NONE);
        tlb.putInt(alias + TYPE_GUID, guid);
        tlb.putInt(segment(tlb, GUIDS_SEGMENT) + guid + GUID_OWNER, alias - types);
    }

    /** A function's record starts with its size, and ends with a default and then a description for each parameter. */
    private static void correctDefaults(ByteBuffer tlb, int function) {
        if ((tlb.getInt(function + FUNCTION_KIND_BITS) & HAS_DEFAULTS) == 0) {
            return;
        }
        int parameters = tlb.getShort(function + FUNCTION_PARAMETER_COUNT);
        int end = function + tlb.getShort(function) - parameters * PARAMETER_BYTES;
        for (int at = end - parameters * Integer.BYTES; at < end; at += Integer.BYTES) {
            int stored = tlb.getInt(at);
            if (stored == zeroOf(VT_PTR) || stored == zeroOf(VT_DISPATCH) || stored == zeroOf(VT_UNKNOWN)) {
                tlb.putInt(at, zeroOf(VT_I4));
            }
        }
    }

    /** A small value is stored in place: a set top bit, five bits of type, then the number. */
    private static int zeroOf(int variantType) {
        return Integer.MIN_VALUE | variantType << 26;
    }
}
