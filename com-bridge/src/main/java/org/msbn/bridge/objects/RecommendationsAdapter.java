package org.msbn.bridge.objects;

import org.msbn.model.Model;
import org.msbn.model.Recommendations;
import org.msbn.typelib.msbn3.IEngine;
import org.msbn.typelib.msbn3.IRecommendations;

final class RecommendationsAdapter extends CollectionAdapter<Recommendations> implements IRecommendations {
    RecommendationsAdapter(Recommendations core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public double getItem(Object key) {
        return core.get(Arguments.key(key));
    }

    @Override
    public IEngine getEngine() {
        return new EngineAdapter(core.engine());
    }
}
