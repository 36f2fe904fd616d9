package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.util.ArrayList;
import java.util.List;
import org.msbn.ErrorCode;

/** One state of a node or of a shared domain. Not thread-safe. */
public final class State extends ModelObject {
    final States states;
    String name;
    boolean removed;

    State(States states, String name) {
        this.states = states;
        this.name = name;
    }

    /** Returns the states that this is one of. */
    public States states() {
        return ifAlive(states);
    }

    /** Returns the model. */
    public Model model() {
        return ifAlive(states.model);
    }

    /** Returns the name. */
    public String name() {
        return ifAlive(name);
    }

    /** Renames the state to any text. An empty name gives {@code NewState_n}. */
    public void setName(String newName) {
        begin(Call.STATE_PUT_NAME, this, newName).run(() -> {
            states.checkNameFree(newName, this, ErrorCode.NAME_TAKEN);
            List<String> names = new ArrayList<>(states.names());
            names.set(states.positionOf(this), states.orGenerated(newName));
            StateEdits.rename(states, names);
        });
    }

    /** Adds a last state, as {@link States#add} would. An empty name gives one that counts on from this state's. */
    public State copy(String copyName) {
        return begin(Call.STATE_COPY, this, copyName)
                .get(() -> StateEdits.append(
                        states, copyName.isEmpty() ? states.free(NewNames.forCopy(name), states::hasName) : copyName));
    }

    @Override
    public boolean isRemoved() {
        return removed || states.isRemoved();
    }

    @Override
    String subject() {
        return "State " + quote(name) + " of " + states.holder().mention();
    }

    @Override
    CallLog log() {
        return states.log();
    }
}
