package org.msbn.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Holds each item until the turn of the first of its variables in an elimination order. */
final class Agenda<T> {
    private final int[] turnOf;
    /** A list for each turn, then one for the items without variables. */
    private final List<List<T>> waiting = new ArrayList<>();

    Agenda(int[] order) {
        turnOf = new int[order.length];
        for (int turn = 0; turn < order.length; turn++) {
            turnOf[order[turn]] = turn;
            waiting.add(new ArrayList<>());
        }
        waiting.add(new ArrayList<>());
    }

    void add(T item, int[] scope) {
        int turn = Arrays.stream(scope).map(variable -> turnOf[variable]).min().orElse(turnOf.length);
        waiting.get(turn).add(item);
    }

    /** Removes the items that wait for a variable, whose turn it is. */
    List<T> take(int variable) {
        return waiting.set(turnOf[variable], List.of());
    }

    List<T> finished() {
        return waiting.get(turnOf.length);
    }
}
