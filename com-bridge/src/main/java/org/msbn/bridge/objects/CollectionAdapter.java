package org.msbn.bridge.objects;

import java.util.Iterator;
import java.util.List;
import org.msbn.bridge.values.Walkable;
import org.msbn.com.ComView;
import org.msbn.model.KeyedCollection;
import org.msbn.typelib.msbn3.Indexes;
import org.msbn.typelib.msbn3.KeyObjects;
import org.msbn.typelib.msbn3.Keys;

/** What all twelve collections share. Each interface picks the members that it declares. */
abstract class CollectionAdapter<C extends KeyedCollection<?, ?>> extends Adapter<C> implements Walkable {
    CollectionAdapter(C core) {
        super(core);
    }

    public final int getCount() {
        return core.size();
    }

    public final boolean getExistingKey(Object key) {
        return core.contains(Arguments.key(key));
    }

    public final String getDescription() {
        return core.description();
    }

    @Override
    public final Iterator<?> newEnum() {
        return Wrappers.each(core.iterator());
    }

    public final Indexes getIndexes() {
        checkAlive();
        return new Views.OfIndexes(this);
    }

    public final Keys getKeys() {
        checkAlive();
        return new Views.OfKeys(this);
    }

    public final KeyObjects getKeyObjects() {
        checkAlive();
        return new Views.OfKeyObjects(this);
    }

    @Override
    public List<ComView> views() {
        return List.of(
                new Views.OfIndexes(this),
                new Views.OfKeys(this),
                new Views.OfKeyObjects(this),
                new Views.ByPosition(this));
    }

    /** Returns a number that changes when members are added, removed or moved. */
    int version() {
        return core.keyObjects().hashCode();
    }
}
