package org.msbn.bridge.objects;

import org.msbn.model.Model;
import org.msbn.model.PropertyKind;
import org.msbn.model.PropertyTypes;
import org.msbn.typelib.msbn3.IPropertyType;
import org.msbn.typelib.msbn3.IPropertyTypes;

final class PropertyTypesAdapter extends EditableAdapter<PropertyTypes> implements IPropertyTypes {
    PropertyTypesAdapter(PropertyTypes core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public IPropertyType getItem(Object key) {
        return new PropertyTypeAdapter(core.get(Arguments.key(key)));
    }

    @Override
    public IPropertyType add(String name, String description, int kind, boolean isArray, String enumValues) {
        return new PropertyTypeAdapter(core.add(name, description, new PropertyKind(kind), isArray, enumValues));
    }
}
