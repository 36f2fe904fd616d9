package org.msbn.com.dispatch;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.msbn.com.ComException;
import org.msbn.com.HResult;
import org.msbn.com.Special;
import org.msbn.typelib.meta.Member;
import org.msbn.typelib.meta.Parameter;

/** The flags and arguments of one call of {@code Invoke}, and how far it got. Not thread-safe. */
public final class Invocation {
    public static final int METHOD = 1;
    public static final int GET = 2;
    public static final int PUT = 4;
    public static final int PUT_REFERENCE = 8;

    /** The name of the argument that a put assigns. */
    public static final int DISPID_PROPERTYPUT = -3;

    private static final int NONE = -1;

    private final int flags;
    private final int lcid;
    private final Object[] values;
    private final int[] names;
    private final int assigned;
    private int culprit = NONE;
    private boolean reachedMember;

    /**
     * Takes the arguments in the order of {@code DISPPARAMS}: the named ones, then the others from last to first.
     *
     * @param names the position of each named argument's parameter
     */
    public Invocation(int flags, int lcid, Object[] values, int[] names) {
        this.flags = flags;
        this.lcid = lcid;
        this.values = values;
        this.names = names;
        this.assigned = has(PUT | PUT_REFERENCE) ? findAssigned() : NONE;
    }

    private int findAssigned() {
        for (int i = 0; i < names.length; i++) {
            if (names[i] == DISPID_PROPERTYPUT) {
                return i;
            }
        }
        // Some clients leave the value unnamed. It is then the last argument.
        return names.length < values.length ? names.length : NONE;
    }

    /** Returns the index of the argument that was refused, or -1. */
    public int culprit() {
        return culprit;
    }

    /** Tells whether a failure came from a member, and not from finding it or fitting the arguments to it. */
    public boolean reachedMember() {
        return reachedMember;
    }

    void reachMember(boolean inside) {
        reachedMember = inside;
    }

    boolean has(int anyOfFlags) {
        return (flags & anyOfFlags) != 0;
    }

    /** Tells whether the call is a put with its value. */
    public boolean assigns() {
        return assigned != NONE;
    }

    /** Returns the number of arguments besides a put's value. */
    int indexCount() {
        return values.length - (assigns() ? 1 : 0);
    }

    /** Returns the arguments as array subscripts, in source order. */
    int[] subscripts(Coercion coercion) {
        if (names.length > 0) {
            throw refuse(0, HResult.DISP_E_PARAMNOTFOUND, "A subscript has no name.");
        }
        int[] subscripts = new int[values.length];
        for (int i = 0; i < values.length; i++) {
            subscripts[values.length - 1 - i] = coercion.toInt(values[i], lcid);
        }
        return subscripts;
    }

    /** Returns one argument of the declared type for each of the member's parameters. */
    @Nullable
    Object[] bind(Member member, Coercion coercion) {
        List<Parameter> parameters = member.parameters();
        int open = parameters.size() - (assigns() ? 1 : 0);
        if (indexCount() > open) {
            throw wrongCount(member, open);
        }
        @Nullable Object[] arguments = new Object[parameters.size()];
        for (int position = 0; position < arguments.length; position++) {
            int source = position == open ? assigned : sourceOf(position, open);
            Parameter parameter = parameters.get(position);
            if (source == NONE && !parameter.optional()) {
                throw wrongCount(member, open);
            }
            culprit = source;
            arguments[position] =
                    coercion.toParameter(source == NONE ? Special.MISSING : values[source], parameter, lcid);
        }
        culprit = NONE;
        return arguments;
    }

    /** Returns the index of the value for a parameter, and checks the names on the way. */
    private int sourceOf(int position, int open) {
        int positional = values.length - 1 - position;
        int source = positional >= names.length && positional != assigned ? positional : NONE;
        for (int i = 0; i < names.length; i++) {
            if (i != assigned && (names[i] < 0 || names[i] >= open)) {
                throw refuse(i, HResult.DISP_E_PARAMNOTFOUND, "No parameter has the id " + names[i] + ".");
            }
            if (names[i] == position) {
                if (source != NONE) {
                    throw refuse(i, HResult.DISP_E_PARAMNOTFOUND, "Argument " + (position + 1) + " is given twice.");
                }
                source = i;
            }
        }
        return source;
    }

    private ComException refuse(int argument, int hresult, String description) {
        culprit = argument;
        return new ComException(hresult, description);
    }

    private ComException wrongCount(Member member, int open) {
        StringBuilder list = new StringBuilder();
        for (Parameter parameter : member.parameters().subList(0, open)) {
            list.append(list.isEmpty() ? "" : ", ");
            list.append(parameter.optional() ? "[" + parameter.name() + "]" : parameter.name());
        }
        return refuse(NONE, HResult.DISP_E_BADPARAMCOUNT, "The call does not fit " + member.name() + "(" + list + ").");
    }
}
