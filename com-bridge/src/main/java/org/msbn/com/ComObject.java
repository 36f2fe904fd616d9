package org.msbn.com;

import java.util.List;

/**
 * A Java object that COM clients can hold. A subclass implements one dual interface of the type library.
 *
 * <p>Instances are cheap wrappers that may be made anew for each result: those with the same subject and interface are
 * one COM object. Calls come on the thread of the client's apartment.
 */
public abstract class ComObject {
    private final Object subject;

    /** Creates a wrapper whose COM identity is that of {@code subject}, compared by {@code ==}. */
    protected ComObject(Object subject) {
        this.subject = subject;
    }

    /** Returns the object that gives this one its identity. */
    public final Object subject() {
        return subject;
    }

    /** Returns the further interfaces that {@code QueryInterface} finds on this object. */
    public List<ComView> views() {
        return List.of();
    }

    /** Returns how many references clients hold. */
    protected final int references() {
        return Host.current().references(this);
    }
}
