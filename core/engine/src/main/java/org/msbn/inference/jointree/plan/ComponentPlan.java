package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.msbn.factor.FactorGraph;
import org.msbn.factor.Scopes;

/**
 * The leaves of a component's tree, before a shape is chosen for it. Within a component a variable is numbered by its place
 * in {@link #variables}. The leaves are the factors, then the soft findings of the {@link #weighted} variables. Immutable.
 */
public final class ComponentPlan {
    public final int[] factors;
    public final int[] variables;
    public final int[] sizes;
    final int[] weighted;

    /** For each factor, the place of each variable of its scope, or -1 for one that the findings fix. */
    final int[][] places;

    /** For each factor, whether its owner is in no other leaf. Only an owner can be so, and it is last in the scope. */
    final boolean[] sumsOwner;

    /** The places of the variables of each leaf, ascending. */
    public final int[][] leaves;

    /** For each soft finding, the smallest factor that has its variable: the two are joined before all else. */
    private final int[] hosts;

    /**
     * Finds the leaves.
     *
     * @param placeOf for each variable of the factors, its place or -1
     * @param soft the variables that get a leaf for a soft finding
     */
    ComponentPlan(FactorGraph graph, int[] factors, int[] variables, int[] placeOf, boolean[] soft) {
        this.factors = factors;
        this.variables = variables;
        sizes = new int[variables.length];
        for (int place = 0; place < sizes.length; place++) {
            sizes[place] = graph.sizes[variables[place]];
        }
        places = new int[factors.length][];
        int[][] all = new int[factors.length + variables.length][];
        for (int leaf = 0; leaf < factors.length; leaf++) {
            places[leaf] = placesOf(graph.scopes[factors[leaf]], placeOf);
            all[leaf] = ascendingFree(places[leaf], places[leaf].length);
        }
        int[] withLeaf = new int[variables.length];
        int count = 0;
        for (int place = 0; place < variables.length; place++) {
            if (soft[variables[place]]) {
                all[factors.length + count] = new int[] {place};
                withLeaf[count++] = place;
            }
        }
        weighted = Arrays.copyOf(withLeaf, count);
        leaves = Arrays.copyOf(all, factors.length + count);
        hosts = count == 0 ? weighted : smallestFactors();
        sumsOwner = sumOutLoneOwners();
    }

    private static int[] placesOf(int[] scope, int[] placeOf) {
        int[] found = new int[scope.length];
        for (int i = 0; i < scope.length; i++) {
            found[i] = placeOf[scope[i]];
        }
        return found;
    }

    private int[] smallestFactors() {
        int[] smallest = new int[variables.length];
        double[] least = new double[variables.length];
        for (int leaf = 0; leaf < factors.length; leaf++) {
            double cells = Scopes.cells(leaves[leaf], sizes);
            for (int place : leaves[leaf]) {
                if (least[place] == 0 || cells < least[place]) {
                    least[place] = cells;
                    smallest[place] = leaf;
                }
            }
        }
        int[] found = new int[weighted.length];
        Arrays.setAll(found, i -> smallest[weighted[i]]);
        return found;
    }

    /** Takes each variable that only one leaf has out of that leaf, and marks the leaf. */
    private boolean[] sumOutLoneOwners() {
        int[] uses = new int[variables.length];
        for (int[] leaf : leaves) {
            for (int place : leaf) {
                uses[place]++;
            }
        }
        boolean[] sums = new boolean[factors.length];
        for (int leaf = 0; leaf < factors.length; leaf++) {
            int last = places[leaf].length - 1;
            sums[leaf] = last >= 0 && places[leaf][last] >= 0 && uses[places[leaf][last]] == 1;
            if (sums[leaf]) {
                leaves[leaf] = ascendingFree(places[leaf], last);
            }
        }
        return sums;
    }

    private static int[] ascendingFree(int[] places, int length) {
        int[] sorted = new int[length];
        int count = 0;
        for (int next = 0; next < length; next++) {
            int place = places[next];
            if (place >= 0) {
                int i = count++;
                for (; i > 0 && sorted[i - 1] > place; i--) {
                    sorted[i] = sorted[i - 1];
                }
                sorted[i] = place;
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }

    /** Returns the shape that comes of eliminating the variables by their places. */
    public Joins inOwnOrder() {
        int[] order = new int[variables.length];
        Arrays.setAll(order, place -> place);
        return inOrder(order);
    }

    /** Returns the shape that comes of eliminating the variables at these places, one after another. */
    public Joins inOrder(int[] order) {
        return new Joins(sizes, leaves, hosts, order);
    }
}
