package org.msbn.com;

/**
 * A further interface of another object, with an {@code IDispatch} of its own. In process the two share an identity.
 * Marshalling keeps one {@code IDispatch} for each identity, so in the local server a view is a separate object.
 */
public abstract class ComView extends ComObject {
    private final ComObject owner;

    /** Creates a view of {@code owner}. */
    protected ComView(ComObject owner) {
        super(owner.subject());
        this.owner = owner;
    }

    /** Returns the object that this is a view of. */
    public final ComObject owner() {
        return owner;
    }
}
