package org.msbn.inference.internal;

/** A table of numbers from 0 to 1 over some variables. Immutable: callers must not write to its arrays. */
public final class Factor {
    /** Says which stored cells of the owner's table add up to each cell of a factor: always a run of neighbours. */
    interface Sources {
        int first(int cell);

        /** Returns the length of the run, which is 0 for a cell that is a constant. */
        default int count(int cell) {
            return 1;
        }
    }

    /** Each cell of the factor is the stored cell of the same number. */
    static final Sources SAME_CELLS = cell -> cell;

    private final int owner;
    private final int[] scope;
    private final double[] values;

    final int[] strides;
    final Sources sources;

    /** No value lies between 0 and 2 to this power. */
    final int lowExponent;

    final boolean hasZero;

    Factor(int owner, int[] scope, int[] strides, double[] values, Sources sources) {
        this.owner = owner;
        this.scope = scope;
        this.strides = strides;
        this.values = values;
        this.sources = sources;
        double least = 1;
        boolean zero = false;
        for (double value : values) {
            if (value < least) {
                zero |= value == 0;
                least = value == 0 ? least : value;
            }
        }
        lowExponent = MessageStore.exponentOf(least);
        hasZero = zero;
    }

    /** Returns the network's variable whose table this factor is, or is a part of. */
    public int owner() {
        return owner;
    }

    /** Returns the variables. Those of one state are left out, unless it is the owner. */
    public int[] scope() {
        return scope;
    }

    /** Returns the numbers, the last variable of the scope varying fastest. */
    public double[] values() {
        return values;
    }

    @SuppressWarnings("ReferenceEquality") // The constant is a marker.
    boolean hasSameCells() {
        return sources == SAME_CELLS;
    }

    /** Tells whether the owner is in the scope, as it is, and last, in the last of its factors alone. */
    boolean hasOwner() {
        return scope.length > 0 && scope[scope.length - 1] == owner;
    }

    /** Returns the stride of a variable of the scope. */
    int strideOf(int variable) {
        int i = 0;
        while (scope[i] != variable) {
            i++;
        }
        return strides[i];
    }

    /** Returns the first cell that agrees with the states, of which a negative one agrees with all. */
    int cellAt(int[] states) {
        int cell = 0;
        for (int i = 0; i < scope.length; i++) {
            cell += Math.max(states[scope[i]], 0) * strides[i];
        }
        return cell;
    }
}
