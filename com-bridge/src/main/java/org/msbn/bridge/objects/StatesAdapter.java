package org.msbn.bridge.objects;

import org.msbn.model.Model;
import org.msbn.model.Position;
import org.msbn.model.States;
import org.msbn.typelib.msbn3.IState;
import org.msbn.typelib.msbn3.IStates;

final class StatesAdapter extends EditableAdapter<States> implements IStates {
    StatesAdapter(States core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public IState getItem(Object key) {
        return new StateAdapter(core.get(Arguments.key(key)));
    }

    @Override
    public IState add(String name, Object before, Object after) {
        return new StateAdapter(core.add(name, position(before, after)));
    }

    @Override
    public IState move(Object key, Object before, Object after) {
        return new StateAdapter(core.move(Arguments.key(key), position(before, after)));
    }

    private static Position position(Object before, Object after) {
        return new Position(Arguments.optionalKey(before), Arguments.optionalKey(after));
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
    public boolean getSharable() {
        return core.isShared();
    }

    @Override
    public IStates copy(String name) {
        return new StatesAdapter(core.copy(name));
    }

    @Override
    public Object getOwner() {
        return core.owner().map(Wrappers::of).orElseGet(() -> new SharedDomainsAdapter(model().sharedDomains()));
    }
}
