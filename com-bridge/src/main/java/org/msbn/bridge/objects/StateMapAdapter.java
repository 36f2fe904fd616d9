package org.msbn.bridge.objects;

import org.jspecify.annotations.Nullable;
import org.msbn.model.Key;
import org.msbn.model.Model;
import org.msbn.model.State;
import org.msbn.model.StateMap;
import org.msbn.typelib.msbn3.IState;

/** What an assignment and the evidence share. */
abstract class StateMapAdapter<M extends StateMap> extends EditableAdapter<M> {
    StateMapAdapter(M core) {
        super(core);
    }

    @Override
    final Model model() {
        return core.model();
    }

    public final IState getItem(Object key) {
        return new StateAdapter(core.get(Arguments.key(key)));
    }

    public final void setItem(Object key, @Nullable IState state) {
        core.replace(Arguments.key(key), Key.ofObject(Arguments.core(state, State.class)));
    }

    public final void setCollect(Object node, Object state) {
        set(node, state);
    }

    public final void set(Object node, Object state) {
        core.set(Arguments.key(node), Arguments.keyOrNothing(state));
    }

    public final IState add(Object node, Object state) {
        return new StateAdapter(core.add(Arguments.key(node), Arguments.key(state)));
    }
}
