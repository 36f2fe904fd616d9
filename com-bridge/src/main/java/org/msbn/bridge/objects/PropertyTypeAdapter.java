package org.msbn.bridge.objects;

import org.msbn.model.Model;
import org.msbn.model.PropertyType;
import org.msbn.typelib.msbn3.IPropertyType;
import org.msbn.typelib.msbn3.IPropertyTypes;

final class PropertyTypeAdapter extends Adapter<PropertyType> implements IPropertyType {
    PropertyTypeAdapter(PropertyType core) {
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
    public String getDescription() {
        return core.description();
    }

    @Override
    public void setDescription(String text) {
        core.setDescription(text);
    }

    @Override
    public IPropertyTypes getPropertyTypes() {
        return new PropertyTypesAdapter(model().propertyTypes());
    }

    @Override
    public int getType() {
        return core.kind().number();
    }

    @Override
    public boolean getArray() {
        return core.isArray();
    }

    @Override
    public String getEnumValues() {
        return String.join(",", core.enumNames());
    }

    @Override
    public void setEnumValues(String names) {
        core.setEnumValues(names);
    }
}
