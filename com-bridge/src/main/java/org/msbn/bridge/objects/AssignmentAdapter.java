package org.msbn.bridge.objects;

import org.msbn.model.Assignment;
import org.msbn.typelib.msbn3.IAssignment;

final class AssignmentAdapter extends StateMapAdapter<Assignment> implements IAssignment {
    AssignmentAdapter(Assignment core) {
        super(core);
    }

    @Override
    public int getStatesIndex(Object key) {
        return core.stateIndex(Arguments.key(key));
    }

    @Override
    public IAssignment getCopy() {
        return new AssignmentAdapter(core.copy());
    }
}
