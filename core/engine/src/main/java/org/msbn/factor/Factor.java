package org.msbn.factor;

/** A table of numbers, none negative, over some variables. Immutable: callers must not write to its arrays. */
public final class Factor {
    /** The {@link #owner} of a factor that is no part of any node's table, such as a likelihood. */
    public static final int NO_OWNER = -1;

    /** Says which stored cells of the owner's table add up to each cell of a factor: always a run of neighbours. */
    public interface Sources {
        /** Returns the first cell of the run. */
        int first(int cell);

        /** Returns the length of the run, which is 0 for a cell that is a constant. */
        default int count(int cell) {
            return 1;
        }
    }

    /** Each cell of the factor is the stored cell of the same number. */
    static final Sources SAME_CELLS = cell -> cell;

    /** No cell of the factor comes from a stored cell. */
    static final Sources CONSTANTS = new Sources() {
        @Override
        public int first(int cell) {
            return 0;
        }

        @Override
        public int count(int cell) {
            return 0;
        }
    };

    private final int owner;
    private final int[] scope;
    private final double[] values;
    private final boolean endsInOwner;

    /** For each variable of the scope, how far apart the cells of its neighbouring states are. */
    public final int[] strides;

    public final Sources sources;

    /** Every value is 0, or from 2 to this power up to 2 to the {@link #highExponent}. */
    public final int lowExponent;

    public final int highExponent;
    public final boolean hasZero;

    Factor(int owner, boolean endsInOwner, int[] scope, int[] sizes, double[] values, Sources sources) {
        this.owner = owner;
        this.endsInOwner = endsInOwner;
        this.scope = scope;
        this.values = values;
        this.sources = sources;
        strides = Scopes.strides(scope, sizes);
        double least = 1;
        double most = 1;
        boolean zero = false;
        for (double value : values) {
            if (value < least) {
                zero |= value == 0;
                least = value == 0 ? least : value;
            } else if (value > most) {
                most = value;
            }
        }
        lowExponent = PowersOfTwo.exponentOf(least);
        highExponent = PowersOfTwo.exponentOf(most) + 1;
        hasZero = zero;
    }

    private Factor(Factor whole, int[] scope, int[] sizes, double[] values, Sources sources) {
        owner = whole.owner;
        endsInOwner = false;
        this.scope = scope;
        this.values = values;
        this.sources = sources;
        strides = Scopes.strides(scope, sizes);
        lowExponent = whole.lowExponent;
        highExponent = whole.highExponent;
        int cell = whole.hasZero ? 0 : values.length;
        while (cell < values.length && values[cell] != 0) {
            cell++;
        }
        hasZero = cell < values.length;
    }

    /** Returns a factor made of some of these values, whose bounds therefore hold for it too. */
    Factor part(int[] partScope, int[] sizes, double[] partValues, Sources partSources) {
        return new Factor(this, partScope, sizes, partValues, partSources);
    }

    /**
     * Returns a factor that belongs to no node, and keeps the arrays.
     *
     * @param sizes the number of states of every variable, by its number
     */
    public static Factor of(int[] scope, int[] sizes, double[] values) {
        return new Factor(NO_OWNER, false, scope, sizes, values, CONSTANTS);
    }

    /** Returns the node whose table this factor is, or is a part of; or {@link #NO_OWNER}. */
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

    /** Tells whether each cell is the owner's stored cell of the same number. */
    @SuppressWarnings("ReferenceEquality") // The constant is a marker.
    public boolean hasSameCells() {
        return sources == SAME_CELLS;
    }

    /**
     * Tells whether the owner is the last variable of the scope, so that each row sums to 1 or is all zeros. That is so
     * for one factor of each node in a {@link Decomposition}, and for none in a {@link Reduction}.
     */
    public boolean endsInOwner() {
        return endsInOwner;
    }

    /** Returns the stride of a variable of the scope. */
    public int strideOf(int variable) {
        int i = 0;
        while (scope[i] != variable) {
            i++;
        }
        return strides[i];
    }

    /** Returns the first cell that agrees with the states, of which a negative one agrees with all. */
    public int cellAt(int[] states) {
        int cell = 0;
        for (int i = 0; i < scope.length; i++) {
            cell += Math.max(states[scope[i]], 0) * strides[i];
        }
        return cell;
    }
}
