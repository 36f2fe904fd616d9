package org.msbn.definition.formula.term;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/** Points that fill a cube of any dimension more evenly than random ones: multiples of the roots of the primes. */
final class Lattice {
    private final List<Double> strides = new ArrayList<>();
    private final IdentityHashMap<Term, Integer> axes = new IdentityHashMap<>();
    private final int reserved;
    private int prime = 1;

    /** Creates one whose first axes are kept for inputs. */
    Lattice(int reserved) {
        this.reserved = reserved;
    }

    int axisOf(Term draw) {
        return axes.computeIfAbsent(draw, unseen -> reserved + axes.size());
    }

    /** Returns a number between 0 and 1. */
    double coordinate(int point, int axis) {
        while (strides.size() <= axis) {
            int candidate = ++prime;
            if (IntStream.rangeClosed(2, (int) Math.sqrt(candidate)).allMatch(divisor -> candidate % divisor != 0)) {
                strides.add(Math.sqrt(candidate));
            }
        }
        double turns = (point + 0.5) * strides.get(axis);
        return turns - Math.floor(turns);
    }
}
