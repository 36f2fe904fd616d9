package org.msbn.bridge.objects;

import org.msbn.com.Special;
import org.msbn.model.Model;
import org.msbn.model.Properties;
import org.msbn.typelib.msbn3.IProperties;

final class PropertiesAdapter extends EditableAdapter<Properties> implements IProperties {
    PropertiesAdapter(Properties core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public Object getItem(Object key) {
        return core.get(Arguments.key(key));
    }

    @Override
    public void setItem(Object key, Object value) {
        core.replace(Arguments.key(key), Arguments.propertyValue(value));
    }

    @Override
    public void setCollect(Object type, Object value) {
        set(type, value);
    }

    @Override
    public void set(Object type, Object value) {
        core.set(Arguments.key(type), Arguments.propertyValue(value));
    }

    @Override
    public Object add(Object type, Object value) {
        core.add(Arguments.key(type), Arguments.propertyValue(value));
        return Special.EMPTY;
    }

    @Override
    public Object getOwner() {
        return core.owner().map(Wrappers::of).orElseGet(this::getModel);
    }
}
