package org.msbn.inference.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.msbn.factor.Factor;
import org.msbn.factor.Scopes;

/**
 * The plan of an elimination whose tables stay within a bound. A variable's bucket has the factors and messages in which
 * it is the last to be drawn; where their product would pass the bound, they are dealt out to several parts, each of which
 * sums the variable out by itself. Scopes name variables by their places in the order of drawing. It holds no numbers.
 */
final class Partition {
    /** How many of a bucket's latest parts an input may join, which keeps a variable with many neighbours cheap. */
    private static final int OPEN_PARTS = 32;

    /** A part of a bucket. */
    static final class Part {
        /** Ascending, so that the bucket's variable is the last. */
        int[] scope = {};

        final List<Factor> factors = new ArrayList<>();

        /** The numbers of the parts whose messages come here. */
        final List<Integer> senders = new ArrayList<>();
    }

    /** A factor of the core, or else the message of a part, by its number. */
    private static final class Input {
        final int[] scope;
        final boolean isFactor;
        final int number;

        Input(int[] scope, boolean isFactor, int number) {
            this.scope = scope;
            this.isFactor = isFactor;
            this.number = number;
        }
    }

    /** The target's variable at each place. */
    final int[] order;

    /** The place of each variable of the target's core. */
    final int[] places;

    /** The number of states at each place. */
    final int[] sizes;

    /** The parts in the order of elimination, so those of one bucket are together. */
    final List<Part> parts = new ArrayList<>();

    private final Factor[] factors;
    private double cells;
    private double largest;

    Partition(Target target, int[] order, int mostCells, Work work) {
        this.order = order;
        factors = target.core.factors;
        places = new int[target.sizes.length];
        sizes = new int[order.length];
        List<List<Input>> buckets = new ArrayList<>();
        for (int place = 0; place < order.length; place++) {
            places[order[place]] = place;
            sizes[place] = target.sizes[order[place]];
            buckets.add(new ArrayList<>());
        }
        for (int factor = 0; factor < factors.length; factor++) {
            file(Scopes.union(placesOf(factors[factor].scope())), true, factor, buckets);
        }
        for (int place = order.length - 1; place >= 0; place--) {
            for (Part part : split(place, buckets.remove(place), mostCells, work)) {
                file(Arrays.copyOf(part.scope, part.scope.length - 1), false, parts.size(), buckets);
                parts.add(part);
                cells += Scopes.cells(part.scope, sizes);
                largest = Math.max(largest, Scopes.cells(part.scope, sizes));
            }
        }
    }

    int[] placesOf(int[] variables) {
        return Arrays.stream(variables).map(variable -> places[variable]).toArray();
    }

    private void file(int[] scope, boolean isFactor, int number, List<List<Input>> buckets) {
        if (scope.length > 0) {
            buckets.get(scope[scope.length - 1]).add(new Input(scope, isFactor, number));
        }
    }

    /** Puts each input, the largest first, in the part that it enlarges least. */
    private List<Part> split(int place, List<Input> inputs, int mostCells, Work work) {
        inputs.sort(Comparator.comparingDouble(input -> -Scopes.cells(input.scope, sizes)));
        List<Part> made = new ArrayList<>();
        for (Input input : inputs) {
            Part chosen = new Part();
            double leastGrowth = Double.POSITIVE_INFINITY;
            for (Part part : made.subList(Math.max(0, made.size() - OPEN_PARTS), made.size())) {
                double joined = Scopes.cells(Scopes.union(part.scope, input.scope), sizes);
                double growth = joined / Scopes.cells(part.scope, sizes);
                if ((joined <= mostCells || growth == 1) && growth < leastGrowth) {
                    chosen = part;
                    leastGrowth = growth;
                }
                work.add(20L * part.scope.length);
            }
            if (chosen.scope.length == 0) {
                made.add(chosen);
            }
            chosen.scope = Scopes.union(chosen.scope, input.scope);
            if (input.isFactor) {
                chosen.factors.add(factors[input.number]);
            } else {
                chosen.senders.add(input.number);
            }
        }
        if (made.isEmpty()) {
            made.add(new Part());
            made.get(0).scope = new int[] {place};
        }
        return made;
    }

    /** Returns the cells of all parts. */
    double cells() {
        return cells;
    }

    /** Returns the cells of the largest part. */
    int largest() {
        return (int) largest;
    }

    /** Tells whether no bucket is split, so that the elimination is exact. */
    boolean isExact() {
        return parts.size() == order.length;
    }
}
