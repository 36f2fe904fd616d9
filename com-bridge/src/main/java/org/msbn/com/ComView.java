package org.msbn.com;

/**
 * Another way to see an object, with an {@code IDispatch} of its own. As a result it is a COM object of its own, because
 * .NET and marshalling keep one {@code IDispatch} for each identity. Only one that {@code QueryInterface} found shares
 * the identity of its owner, as the rules of COM demand.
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
