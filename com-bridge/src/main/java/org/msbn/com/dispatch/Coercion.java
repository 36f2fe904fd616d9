package org.msbn.com.dispatch;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.ComObject;
import org.msbn.com.ComView;
import org.msbn.com.ForeignObject;
import org.msbn.com.HResult;
import org.msbn.com.Special;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.meta.Parameter;
import org.msbn.typelib.meta.Type;

/** Converts a VARIANT to a declared type, as Automation does. Thread-safe. */
public final class Coercion {
    /** An object's default value may be another object, even itself. */
    private static final int MOST_DEFAULTS = 4;

    private final Locales locales;

    /** Creates the rules, with the system's part of them. */
    public Coercion(Locales locales) {
        this.locales = locales;
    }

    static boolean takesVariant(Member put) {
        return put.parameters().getLast().type().kind() == Type.Kind.VARIANT;
    }

    @Nullable
    Object toParameter(Object value, Parameter parameter, int lcid) {
        if (value == Special.MISSING) {
            if (!parameter.optional()) {
                throw new ComException(HResult.DISP_E_PARAMNOTOPTIONAL, parameter.name() + " cannot be left out.");
            }
            return parameter.type().kind() == Type.Kind.VARIANT ? value : parameter.defaultValue();
        }
        return switch (parameter.type().kind()) {
            case LONG -> toInt(value, lcid);
            case DOUBLE -> toDouble(value, lcid);
            case BOOLEAN -> toBoolean(value, lcid);
            case STRING -> toText(value, lcid);
            case OBJECT, DISPATCH -> toObject(value, parameter.type());
            default -> value;
        };
    }

    /** Returns an object of the declared interface, or null for Nothing. */
    public static @Nullable Object toObject(Object value, Type type) {
        ComInterface wanted = type.target();
        if (Special.standsForNothing(value)) {
            return null;
        }
        if (wanted == null ? value instanceof ComObject || value instanceof ForeignObject : wanted.isInstance(value)) {
            return value;
        }
        if (wanted != null && value instanceof ComView view && wanted.isInstance(view.owner())) {
            return view.owner();
        }
        throw mismatch(value, wanted == null ? "an object" : wanted.name());
    }

    /** Converts to a number that may have a fraction. */
    public double toDouble(Object value, int lcid) {
        Object scalar = scalar(value);
        // Automation would read the English "0,25" as 25. Nobody writes a probability with thousands.
        if (scalar instanceof String text) {
            String separator = locales.groupSeparator(lcid);
            if (!separator.isEmpty() && text.strip().contains(separator)) {
                throw new ComException(
                        HResult.DISP_E_TYPEMISMATCH,
                        "\"" + text + "\" is refused as a number: here \"" + separator + "\" separates thousands.");
            }
        }
        return number(scalar, lcid);
    }

    int toInt(Object value, int lcid) {
        double rounded = Math.rint(number(scalar(value), lcid));
        if (!(rounded >= Integer.MIN_VALUE && rounded <= Integer.MAX_VALUE)) {
            throw new ComException(HResult.DISP_E_OVERFLOW, rounded + " does not fit in a Long.");
        }
        return (int) rounded;
    }

    /** Converts to a truth value: any number but 0 is true. */
    public boolean toBoolean(Object value, int lcid) {
        Object scalar = scalar(value);
        return scalar instanceof String
                ? (Boolean) locales.convert(scalar, Type.Kind.BOOLEAN, lcid)
                : number(scalar, lcid) != 0;
    }

    private String toText(Object value, int lcid) {
        Object scalar = scalar(value);
        if (scalar instanceof String text) {
            return text;
        }
        if (scalar instanceof Number || scalar instanceof Boolean || scalar instanceof LocalDateTime) {
            return (String) locales.convert(scalar, Type.Kind.STRING, lcid);
        }
        if (scalar == Special.EMPTY) {
            return "";
        }
        throw mismatch(scalar, "text");
    }

    private double number(Object scalar, int lcid) {
        if (scalar instanceof Byte unsigned) {
            return Byte.toUnsignedInt(unsigned);
        }
        if (scalar instanceof Number number) {
            return number.doubleValue();
        }
        if (scalar instanceof Boolean truth) {
            return truth ? -1 : 0;
        }
        if (scalar instanceof String || scalar instanceof LocalDateTime) {
            return (Double) locales.convert(scalar, Type.Kind.DOUBLE, lcid);
        }
        if (scalar == Special.EMPTY) {
            return 0;
        }
        throw mismatch(scalar, "a number");
    }

    /** A worksheet's cell arrives as an object, and stands for its value. */
    private static Object scalar(Object value) {
        Object scalar = value;
        for (int i = 0; i < MOST_DEFAULTS && scalar instanceof ForeignObject object; i++) {
            scalar = object.defaultValue().orElseThrow(() -> mismatch(object, "a value"));
        }
        return scalar;
    }

    private static ComException mismatch(Object value, String wanted) {
        String given;
        if (value instanceof ComObject || value instanceof ForeignObject) {
            given = "This object";
        } else {
            given = value.getClass().isArray() ? "An array" : "The value " + value;
        }
        return new ComException(HResult.DISP_E_TYPEMISMATCH, given + " cannot be used as " + wanted + ".");
    }
}
