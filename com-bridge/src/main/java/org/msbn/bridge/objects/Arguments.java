package org.msbn.bridge.objects;

import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.bridge.values.Variants;
import org.msbn.com.ComObject;
import org.msbn.com.ForeignObject;
import org.msbn.com.Special;
import org.msbn.model.Key;

/** Turns the arguments of MSBN3's members into what the object model takes. */
final class Arguments {
    private Arguments() {}

    static Key key(Object variant) {
        Object value = Variants.plain(variant);
        if (value instanceof String name) {
            return Key.of(name);
        } else if (value instanceof Short || value instanceof Integer) {
            return Key.of(((Number) value).intValue());
        } else if (value instanceof Double || value instanceof Float || value instanceof Long) {
            // The cast cuts towards zero and keeps a huge number out of range, but would make index 0 of NaN.
            double number = ((Number) value).doubleValue();
            return Key.of(Double.isNaN(number) ? Integer.MIN_VALUE : (int) number);
        } else if (value instanceof ComObject ours) {
            return Key.ofObject(ours.subject());
        } else if (value instanceof ForeignObject || value == Special.NOTHING) {
            return Key.ofObject(value == Special.NOTHING ? null : value);
        }
        throw new MsbnException(
                ErrorCode.UNUSABLE_KEY,
                "A key is an index (Integer, Long or Double), a name or an object, but this is "
                        + Variants.describe(value) + ".");
    }

    static @Nullable Key optionalKey(Object variant) {
        return variant == Special.MISSING ? null : key(variant);
    }

    /** Returns a key in a place where Nothing has a meaning, such as "no state". */
    static Key keyOrNothing(Object variant) {
        return key(Special.standsForNothing(variant) ? Special.NOTHING : variant);
    }

    /** Returns the value for a property; Nothing or Null, which removes it, is null. MSBN3 refuses Empty. */
    static @Nullable Object propertyValue(Object variant) {
        return variant == Special.NOTHING || variant == Special.NULL ? null : Variants.plain(variant);
    }

    /** Returns the model object behind an argument of a declared interface, or null for Nothing. */
    static <T> @Nullable T core(@Nullable Object adapter, Class<T> type) {
        return adapter == null ? null : type.cast(((ComObject) adapter).subject());
    }
}
