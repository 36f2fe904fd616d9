package org.msbn.factor;

/** A function of some variables, with values of any kind, that an {@link Eliminator} can work on. */
public interface Potential {
    /** Returns the variables. The caller must not write to the array. */
    int[] scope();
}
