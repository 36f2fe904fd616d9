package org.msbn.tools.doctor;

/**
 * The result of one check. Immutable.
 *
 * @param verdict how bad it is
 * @param text what was found
 * @param advice what to do about it, or empty
 */
public record Finding(Verdict verdict, String text, String advice) {
    /** How bad a finding is. */
    public enum Verdict {
        /** All is well. */
        OK,
        /** Worth knowing, but nothing is broken. */
        NOTE,
        /** Some client cannot use the product. */
        PROBLEM
    }

    static Finding ok(String text) {
        return new Finding(Verdict.OK, text, "");
    }

    static Finding note(String text, String advice) {
        return new Finding(Verdict.NOTE, text, advice);
    }

    static Finding problem(String text, String advice) {
        return new Finding(Verdict.PROBLEM, text, advice);
    }
}
