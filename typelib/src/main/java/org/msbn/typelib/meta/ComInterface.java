package org.msbn.typelib.meta;

import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A dual interface or an interface of events, and the way to call the Java interface that declares it. Thread-safe. */
public abstract class ComInterface {
    /** The slot of the first member of a dual interface, after those of IUnknown and IDispatch. */
    public static final int FIRST_SLOT = 7;

    private final String name;
    private final UUID iid;
    private final @Nullable ComInterface base;
    private final boolean events;

    // Made on first use, because a client touches few interfaces. A race only builds the immutable list twice.
    private @Nullable List<Member> members;

    /** Creates an interface that extends {@code base}, or IDispatch if that is null. */
    protected ComInterface(String name, UUID iid, @Nullable ComInterface base, boolean events) {
        this.name = name;
        this.iid = iid;
        this.base = base;
        this.events = events;
    }

    /** Returns the COM name. */
    public final String name() {
        return name;
    }

    /** Returns the interface id. */
    public final UUID iid() {
        return iid;
    }

    /** Returns the interface that this one extends, or null if that is IDispatch. */
    public final @Nullable ComInterface base() {
        return base;
    }

    /** Returns whether this is a dispinterface that clients implement to receive events. */
    public final boolean isEvents() {
        return events;
    }

    /** Returns the members, inherited ones too, by slot. The slots have no gaps. */
    public final List<Member> members() {
        List<Member> known = members;
        if (known == null) {
            known = List.copyOf(listMembers());
            members = known;
        }
        return known;
    }

    /** Lists the members, inherited ones too, by slot. */
    protected abstract List<Member> listMembers();

    /** Returns whether an object implements the Java interface. */
    public abstract boolean isInstance(@Nullable Object candidate);

    /**
     * Calls the member of a dual interface that is in a slot. Whatever it throws passes through.
     *
     * @param arguments one for each parameter, of the Java type that its {@link Type.Kind} names
     * @return the result, or null if the member has none
     */
    public abstract @Nullable Object invoke(Object target, int slot, @Nullable Object[] arguments);

    @Override
    public final String toString() {
        return name;
    }
}
