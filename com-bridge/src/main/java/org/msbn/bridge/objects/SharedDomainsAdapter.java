package org.msbn.bridge.objects;

import org.jspecify.annotations.Nullable;
import org.msbn.model.Model;
import org.msbn.model.SharedDomains;
import org.msbn.model.States;
import org.msbn.typelib.msbn3.ISharedDomains;
import org.msbn.typelib.msbn3.IStates;

final class SharedDomainsAdapter extends EditableAdapter<SharedDomains> implements ISharedDomains {
    SharedDomainsAdapter(SharedDomains core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public IStates getItem(Object key) {
        return new StatesAdapter(core.get(Arguments.key(key)));
    }

    @Override
    public void setItem(Object key, @Nullable IStates states) {
        core.set(Arguments.key(key), Arguments.core(states, States.class));
    }

    @Override
    public IStates add(String name) {
        return new StatesAdapter(core.add(name));
    }
}
