package org.msbn.definition.formula.term;

import org.msbn.definition.formula.law.Undefined;

/** Leaves out the far tail of a draw in which a function has no value, as in {@code SQRT(NORMAL(100, 10))}. */
final class Losses {
    private static final double NEGLIGIBLE = 1e-6;

    private double lost;

    /** Throws the problem once more than a negligible mass is without a value. */
    void add(double mass, Undefined problem) {
        lost += mass;
        if (lost > NEGLIGIBLE) {
            throw problem;
        }
    }
}
