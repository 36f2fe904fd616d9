package org.msbn.factor;

import java.util.Arrays;

/** Variables, numbered from 0, and factors over them. Immutable: callers must not write to its arrays. */
public final class FactorGraph {
    /** The number of states of each variable. */
    public final int[] sizes;

    public final Factor[] factors;

    /** The scope of each factor. */
    public final int[][] scopes;

    /** The factors that have each variable. */
    public final int[][] factorsOf;

    /** Creates a graph that keeps the arrays. */
    public FactorGraph(int[] sizes, Factor[] factors) {
        this.sizes = sizes;
        this.factors = factors;
        scopes = new int[factors.length][];
        Arrays.setAll(scopes, factor -> factors[factor].scope());
        factorsOf = Scopes.holders(scopes, sizes.length);
    }

    /** Tells whether another graph has the same scopes and owners, whatever its sizes and numbers. */
    public boolean hasShapeOf(FactorGraph other) {
        boolean same = sizes.length == other.sizes.length && Arrays.deepEquals(scopes, other.scopes);
        for (int i = 0; same && i < factors.length; i++) {
            same = factors[i].owner() == other.factors[i].owner();
        }
        return same;
    }
}
