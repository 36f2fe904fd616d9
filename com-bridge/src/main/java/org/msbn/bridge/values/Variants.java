package org.msbn.bridge.values;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.com.ComObject;
import org.msbn.com.ErrorValue;
import org.msbn.com.ForeignObject;
import org.msbn.com.Special;
import org.msbn.internal.Messages;
import org.msbn.network.Cells;
import org.msbn.typelib.msbn3.INode;
import org.msbn.typelib.msbn3.IState;

/** Single values, which may arrive in a cell. Thread-safe. */
public final class Variants {
    private static final String RANGE_CONTENT = "Value2";

    private Variants() {}

    /** Returns the default value of a client's object, such as a cell, if it has one; anything else as it is. */
    public static Object plain(Object variant) {
        return variant instanceof ForeignObject foreign ? foreign.defaultValue().orElse(variant) : variant;
    }

    /** Returns whether an optional argument was left out, or is Empty, Nothing or a blank cell. */
    public static boolean isAbsent(Object variant) {
        return variant instanceof Special || "".equals(variant);
    }

    /**
     * Returns what a client's object holds: a range's value or 2-D array of values, read in one call; a collection's
     * items as an array; else its default value. A map, and all that is no such object, stays as it is.
     */
    public static Object content(Object variant) {
        if (!(variant instanceof ForeignObject object)) {
            return variant;
        }
        if (object.has(RANGE_CONTENT)) {
            if (areas(object).isPresent()) {
                throw invalid("The range has several areas. Pass one rectangle of cells.");
            }
            return object.get(RANGE_CONTENT);
        }
        // Items come first: the default value of a collection from .NET or JScript is mere text about it.
        return isClientsMap(object)
                ? object
                : object.items().<Object>map(List::toArray).orElseGet(() -> plain(object));
    }

    /** Returns whether a value is a Dictionary or a SortedList. */
    static boolean isClientsMap(Object value) {
        return value instanceof ForeignObject object
                && (isSortedList(object) || (object.has("Keys") && object.has("Items")));
    }

    static boolean isSortedList(ForeignObject object) {
        return object.has("GetKey") && object.has("GetByIndex");
    }

    /** Returns the rectangles of a range that has more than one, since its value would show only the first. */
    static Optional<List<Object>> areas(ForeignObject range) {
        return range.has("Areas")
                        && range.get("Areas") instanceof ForeignObject areas
                        && areas.get("Count") instanceof Number count
                        && count.intValue() > 1
                ? areas.items()
                : Optional.empty();
    }

    /** Returns the one value that an argument holds, be it in a cell or in an array of one. */
    public static Object single(Object variant) {
        Object value = content(variant);
        while (value instanceof Object[] array && array.length == 1) {
            value = array[0];
        }
        return value;
    }

    /** Returns the text by which one value names a node or state. A blank is the empty text. */
    public static String text(Object variant) {
        if (variant instanceof String text) {
            return text;
        }
        Object value = single(variant);
        if (value instanceof Special) {
            return "";
        } else if (value instanceof ErrorValue error) {
            return Cells.errorText(error.scode() & 0xFFFF);
        } else if (value instanceof Byte unsigned) {
            return Integer.toString(Byte.toUnsignedInt(unsigned));
        } else if (value instanceof INode node) {
            return node.getName();
        } else if (value instanceof IState state) {
            return state.getName();
        } else if (isCompound(value)) {
            throw invalid("One name or value is needed, but this is " + describe(value) + ".");
        }
        return Cells.text(value);
    }

    /** Returns whether a value is an array or an object. */
    static boolean isCompound(Object value) {
        return value instanceof Object[] || value instanceof ComObject || value instanceof ForeignObject;
    }

    /** Returns a value as the end of a sentence such as "but this is ...". */
    public static String describe(Object value) {
        if (value instanceof Special) {
            return value == Special.MISSING ? "left out" : value.toString();
        } else if (isCompound(value)) {
            return value instanceof Object[] ? "an array" : "an object of another kind";
        }
        String kind =
                value instanceof Byte ? "the Byte " : value instanceof BigDecimal ? "the Currency or Decimal " : "";
        return value instanceof String text ? "the text " + Messages.quote(text) : kind + text(value);
    }

    static MsbnException invalid(String message) {
        return new MsbnException(ErrorCode.INVALID_ARGUMENT, message);
    }
}
