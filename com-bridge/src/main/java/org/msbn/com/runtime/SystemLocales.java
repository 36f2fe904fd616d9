package org.msbn.com.runtime;

import org.msbn.com.ComException;
import org.msbn.com.dispatch.Locales;
import org.msbn.typelib.meta.Type;

/** Leaves conversions of text to the system, so that they agree with the client's own. */
final class SystemLocales implements Locales {
    private static final int LOCALE_STHOUSAND = 0x0F;
    private static final int LONGEST_SEPARATOR = 8;

    @Override
    public Object convert(Object scalar, Type.Kind to, int lcid) {
        int type = switch (to) {
            case DOUBLE -> Variants.VT_R8;
            case BOOLEAN -> Variants.VT_BOOL;
            default -> Variants.VT_BSTR;
        };
        Call call = Call.current();
        try (Scratch scratch = new Scratch()) {
            long variant = scratch.bytes(Variants.SIZE);
            try {
                Variants.write(variant, scalar, call.family());
                long change = Native.function("oleaut32", "VariantChangeTypeEx");
                int status = (int) Native.call(change, variant, variant, lcid, 0, type);
                if (status < 0) {
                    String wanted =
                            to == Type.Kind.DOUBLE ? "a number" : to == Type.Kind.BOOLEAN ? "a Boolean" : "text";
                    throw new ComException(status, "\"" + scalar + "\" cannot be used as " + wanted + ".");
                }
                return Variants.read(variant, call);
            } finally {
                Variants.clear(variant);
            }
        }
    }

    @Override
    public String groupSeparator(int lcid) {
        try (Scratch scratch = new Scratch()) {
            long text = scratch.bytes(2 * (LONGEST_SEPARATOR + 1));
            Native.call(
                    Native.function("kernel32", "GetLocaleInfoW"), lcid, LOCALE_STHOUSAND, text, LONGEST_SEPARATOR, 0);
            return Memory.getZeroTerminated(text);
        }
    }
}
