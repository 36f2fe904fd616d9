package org.msbn.definition.formula.law;

/** A function or a draw has no value for its arguments. It is often caught, and so has no stack trace. */
public class Undefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates one with a sentence for the user. */
    public Undefined(String problem) {
        super(problem, null, false, false);
    }

    /** Returns the sentence. */
    public String problem() {
        return String.valueOf(getMessage());
    }
}
