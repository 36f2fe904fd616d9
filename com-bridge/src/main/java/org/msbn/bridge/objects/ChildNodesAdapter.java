package org.msbn.bridge.objects;

import org.msbn.model.ChildNodes;
import org.msbn.model.Model;
import org.msbn.typelib.msbn3.IChildNodes;
import org.msbn.typelib.msbn3.INode;

final class ChildNodesAdapter extends CollectionAdapter<ChildNodes> implements IChildNodes {
    ChildNodesAdapter(ChildNodes core) {
        super(core);
    }

    @Override
    Model model() {
        return core.model();
    }

    @Override
    public INode getItem(Object key) {
        return new NodeAdapter(core.get(Arguments.key(key)));
    }

    @Override
    public INode getNode() {
        return new NodeAdapter(core.node());
    }
}
