package org.msbn.bridge.objects;

import org.msbn.model.EngineType;
import org.msbn.model.Model;
import org.msbn.model.Models;
import org.msbn.model.RecommendationsType;
import org.msbn.typelib.msbn3.IModel;
import org.msbn.typelib.msbn3.IModels;

final class ModelsAdapter extends EditableAdapter<Models> implements IModels {
    ModelsAdapter(Models core) {
        super(core);
    }

    @Override
    Model model() {
        throw new IllegalStateException("IModels is the one collection that has no Model.");
    }

    @Override
    Models root() {
        return core;
    }

    @Override
    public IModel getItem(Object key) {
        return new ModelAdapter(core.get(Arguments.key(key)));
    }

    @Override
    public IModel add(String name, String fileName, String errorFileName, int inferType, int recommendType) {
        return new ModelAdapter(core.add(
                name, fileName, errorFileName, new EngineType(inferType), new RecommendationsType(recommendType)));
    }
}
