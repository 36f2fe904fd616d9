package org.msbn.definition.formula.term;

import org.msbn.internal.Messages;

/** How many arguments a function takes: from {@code least} to {@code most}, in steps. */
public record Arity(int least, int most, int step) {
    /** Returns the arity of exactly that many. */
    public static Arity of(int count) {
        return of(count, count);
    }

    /** Returns the arity of any count in a range. */
    public static Arity of(int least, int most) {
        return new Arity(least, most, 1);
    }

    /** Returns the arity of that many or more. */
    public static Arity from(int least) {
        return of(least, Integer.MAX_VALUE);
    }

    /** Returns the arity of that many, and any number of further pairs. */
    public static Arity pairsFrom(int least) {
        return new Arity(least, Integer.MAX_VALUE, 2);
    }

    /** Tells whether a call may have that many arguments. */
    public boolean allows(int count) {
        return count >= least && count <= most && (count - least) % step == 0;
    }

    @Override
    public String toString() {
        if (most == Integer.MAX_VALUE) {
            return step == 1
                    ? least + " or more arguments"
                    : least + ", " + (least + 2) + ", " + (least + 4) + " ... arguments";
        }
        String start = least == most ? "" : least + (least + step == most ? " or " : " to ");
        return start + Messages.counted(most, "argument");
    }
}
