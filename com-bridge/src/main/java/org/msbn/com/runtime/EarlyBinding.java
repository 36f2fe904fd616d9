package org.msbn.com.runtime;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComObject;
import org.msbn.com.HResult;
import org.msbn.com.dispatch.Coercion;
import org.msbn.com.dispatch.Dispatcher;
import org.msbn.com.dispatch.ObjectType;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.meta.Parameter;
import org.msbn.typelib.meta.Type;

/** Serves a call through a member's own slot, whose arguments have the declared types. */
final class EarlyBinding {
    private EarlyBinding() {}

    static int call(ComObject object, ObjectType type, Member member, Call call) {
        List<Parameter> parameters = member.parameters();
        Type.Kind kind = member.result().kind();
        // Checked first, so that a call with nowhere to put its result changes nothing.
        long out = kind == Type.Kind.VOID ? 0 : cleared(call.pointer(parameters.size() + 1), kind);
        @Nullable Object[] arguments = new Object[parameters.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = read(parameters.get(i), i + 1, call);
        }
        Object result = Dispatcher.call(object, type, member, arguments);
        switch (kind) {
            case VOID -> {}
            case LONG -> Memory.putInt(out, (Integer) result);
            case DOUBLE -> Memory.putLong(out, Double.doubleToRawLongBits((Double) result));
            case BOOLEAN -> Memory.putShort(out, (Boolean) result ? -1 : 0);
            case STRING -> Memory.putLong(out, Bstrs.allocate((String) result));
            case VARIANT -> Variants.write(out, result, call.family());
            case OBJECT, DISPATCH, ENUMERATOR -> Memory.putLong(out, Variants.pointerTo(result, call.family()));
        }
        return HResult.S_OK;
    }

    private static long cleared(long out, Type.Kind kind) {
        switch (kind) {
            case BOOLEAN -> Memory.putShort(out, 0);
            case LONG -> Memory.putInt(out, 0);
            default -> Memory.putLong(out, 0);
        }
        return out;
    }

    private static @Nullable Object read(Parameter parameter, int position, Call call) {
        long bits = call.pointer(position);
        return switch (parameter.type().kind()) {
            case LONG -> Integer.valueOf((int) bits);
            case DOUBLE -> Double.valueOf(call.real(position));
            case BOOLEAN -> Boolean.valueOf((short) bits != 0);
            case STRING -> Bstrs.read(bits);
            // A VARIANT is too large for a register, so it comes through a pointer even when passed by value.
            case VARIANT -> Variants.read(bits, call);
            default -> {
                // A left-out object is a null pointer from some clients, and a pointer to null from others.
                long pointer = parameter.byReference() && bits != 0 ? Memory.getLong(bits) : bits;
                yield Coercion.toObject(call.objectAt(pointer, true), parameter.type());
            }
        };
    }
}
