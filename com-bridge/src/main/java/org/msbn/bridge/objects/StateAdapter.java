package org.msbn.bridge.objects;

import org.msbn.model.Model;
import org.msbn.model.State;
import org.msbn.typelib.msbn3.IState;
import org.msbn.typelib.msbn3.IStates;

final class StateAdapter extends Adapter<State> implements IState {
    StateAdapter(State core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public String getName() {
        return core.name();
    }

    @Override
    public void setName(String name) {
        core.setName(name);
    }

    @Override
    public IStates getStates() {
        return new StatesAdapter(core.states());
    }

    @Override
    public IState copy(String name) {
        return new StateAdapter(core.copy(name));
    }
}
