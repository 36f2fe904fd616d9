package org.msbn.inference.map;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** States chosen for some variables, as a tree whose parts are shared, so that adding to it copies nothing. */
final class Choices {
    static final Choices NONE = new Choices(-1, -1, List.of());

    private final int variable;
    private final int state;
    private final List<Choices> others;

    private Choices(int variable, int state, List<Choices> others) {
        this.variable = variable;
        this.state = state;
        this.others = others;
    }

    Choices and(int newVariable, int newState) {
        return new Choices(newVariable, newState, List.of(this));
    }

    Choices and(Choices more) {
        if (this == NONE || more == NONE) {
            return this == NONE ? more : this;
        }
        return new Choices(-1, -1, List.of(this, more));
    }

    void writeTo(int[] world) {
        Deque<Choices> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Choices next = waiting.pop();
            if (next.variable >= 0) {
                world[next.variable] = next.state;
            }
            waiting.addAll(next.others);
        }
    }
}
