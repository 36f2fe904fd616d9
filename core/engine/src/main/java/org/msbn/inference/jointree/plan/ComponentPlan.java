package org.msbn.inference.jointree.plan;

import java.util.Arrays;
import org.msbn.factor.Decomposition;
import org.msbn.factor.order.EliminationOrder;
import org.msbn.factor.order.OrderSearch;

/**
 * Connected factors, and the cheapest shape found for their tree. Within a piece a variable is numbered by its place in
 * {@link #variables}. The leaves are the factors, then the soft findings of the {@link #weighted} variables.
 */
public final class ComponentPlan {
    /** The {@link Step#time} for each variable above which a search for a better tree is likely to pay. */
    private static final double WORTH_A_SEARCH = 4_000;

    /** The share of a propagation's time that each search may take. Its result may serve one query only. */
    private static final double EFFORT = 0.25;

    final int[] factors;
    final int[] variables;
    final int[] sizes;
    final int[] weighted;

    /** For each factor, the place of each variable of its scope, or -1 for one that the findings fix. */
    final int[][] places;

    /** For each factor, whether its owner is in no other leaf. Only an owner can be so, and it is last in the scope. */
    final boolean[] sumsOwner;

    public final Joins joins;

    /**
     * Plans a piece.
     *
     * @param variables in the order of the whole network's elimination, which is never worse here than it is there
     * @param placeOf for each variable of the factors, its place or -1
     * @param soft the variables that get a leaf for a soft finding
     * @param lasting whether the piece serves any findings; its order has then been searched for already
     */
    ComponentPlan(Decomposition model, int[] factors, int[] variables, int[] placeOf, boolean[] soft, boolean lasting) {
        this.factors = factors;
        this.variables = variables;
        sizes = new int[variables.length];
        for (int place = 0; place < sizes.length; place++) {
            sizes[place] = model.sizes()[variables[place]];
        }
        places = new int[factors.length][];
        int[][] leaves = new int[factors.length + variables.length][];
        int[] uses = new int[variables.length];
        int[] smallestFactor = new int[variables.length];
        int[] cells = new int[factors.length];
        for (int leaf = 0; leaf < factors.length; leaf++) {
            int[] scope = model.factors().get(factors[leaf]).scope();
            places[leaf] = new int[scope.length];
            for (int i = 0; i < scope.length; i++) {
                places[leaf][i] = placeOf[scope[i]];
            }
            leaves[leaf] = ascendingFree(places[leaf], scope.length);
            cells[leaf] = 1;
            for (int place : leaves[leaf]) {
                cells[leaf] *= sizes[place];
            }
            for (int place : leaves[leaf]) {
                if (uses[place]++ == 0 || cells[leaf] < cells[smallestFactor[place]]) {
                    smallestFactor[place] = leaf;
                }
            }
        }

        int[] withLeaf = new int[variables.length];
        int[] hosts = new int[variables.length];
        int count = 0;
        sumsOwner = new boolean[factors.length];
        for (int place = 0; place < variables.length; place++) {
            int leaf = smallestFactor[place];
            if (soft[variables[place]]) {
                leaves[factors.length + count] = new int[] {place};
                hosts[count] = leaf;
                withLeaf[count++] = place;
            } else if (uses[place] == 1) {
                sumsOwner[leaf] = true;
                leaves[leaf] = ascendingFree(places[leaf], places[leaf].length - 1);
            }
        }
        weighted = Arrays.copyOf(withLeaf, count);
        joins = cheapest(Arrays.copyOf(leaves, factors.length + count), Arrays.copyOf(hosts, count), lasting);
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

    private Joins cheapest(int[][] leaves, int[] hosts, boolean lasting) {
        int[] order = new int[variables.length];
        for (int place = 0; place < order.length; place++) {
            order[place] = place;
        }
        Joins best = new Joins(sizes, leaves, hosts, order);
        double worthASearch = WORTH_A_SEARCH * (variables.length + 4);
        if (!lasting && best.time > worthASearch) {
            EliminationOrder found =
                    new OrderSearch(sizes, Arrays.asList(leaves), new boolean[sizes.length]).run(EFFORT);
            Joins searched = found.isComplete() ? new Joins(sizes, leaves, hosts, found.variables()) : best;
            best = searched.time < best.time ? searched : best;
        }
        return lasting || best.time > worthASearch
                ? Rotations.improve(best, sizes, lasting ? 2 * EFFORT : EFFORT)
                : best;
    }
}
