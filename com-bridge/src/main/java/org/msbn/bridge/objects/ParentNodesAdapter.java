package org.msbn.bridge.objects;

import org.msbn.com.Special;
import org.msbn.model.Model;
import org.msbn.model.ParentNodes;
import org.msbn.typelib.msbn3.INode;
import org.msbn.typelib.msbn3.IParentNodes;

final class ParentNodesAdapter extends EditableAdapter<ParentNodes> implements IParentNodes {
    ParentNodesAdapter(ParentNodes core) {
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

    @Override
    public INode add(Object key) {
        return new NodeAdapter(core.add(Arguments.key(key)));
    }

    @Override
    public void remove(Object node, Object keptState) {
        if (keptState == Special.MISSING) {
            remove(node);
        } else {
            core.remove(Arguments.key(node), Arguments.key(keptState));
        }
    }
}
