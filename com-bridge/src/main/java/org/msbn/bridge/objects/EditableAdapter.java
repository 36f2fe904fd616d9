package org.msbn.bridge.objects;

import org.msbn.model.EditableCollection;

/** A collection from which members can be removed. */
abstract class EditableAdapter<C extends EditableCollection<?, ?>> extends CollectionAdapter<C> {
    EditableAdapter(C core) {
        super(core);
    }

    public final void setCount(int count) {
        core.setSize(count);
    }

    public final void remove(Object key) {
        core.remove(Arguments.key(key));
    }
}
