package org.msbn.bridge.objects;

import java.util.Iterator;
import org.msbn.bridge.values.Walkable;
import org.msbn.com.ComView;
import org.msbn.model.Key;
import org.msbn.typelib.msbn3.ISOICEnumSupport;
import org.msbn.typelib.msbn3.Indexes;
import org.msbn.typelib.msbn3.KeyObjects;
import org.msbn.typelib.msbn3.Keys;

/** The views of a collection. */
final class Views {
    private Views() {}

    abstract static class View extends ComView {
        final CollectionAdapter<?> collection;

        View(CollectionAdapter<?> collection) {
            super(collection);
            this.collection = collection;
        }

        public final int getCount() {
            return collection.getCount();
        }

        public final int getRef() {
            collection.checkAlive();
            // A view that QueryInterface found is counted with its collection, and any other by itself.
            int own = references();
            return own > 0 ? own : collection.getRef();
        }

        public final boolean getExistingKey(Object key) {
            return collection.getExistingKey(key);
        }
    }

    static final class OfIndexes extends View implements Indexes, Walkable {
        OfIndexes(CollectionAdapter<?> collection) {
            super(collection);
        }

        @Override
        public int getItem(Object key) {
            return collection.core.indexOf(Arguments.key(key));
        }

        @Override
        public Iterator<?> newEnum() {
            return collection.core.indexes().iterator();
        }
    }

    static final class OfKeys extends View implements Keys, Walkable {
        OfKeys(CollectionAdapter<?> collection) {
            super(collection);
        }

        @Override
        public String getItem(Object key) {
            return collection.core.nameAt(Arguments.key(key));
        }

        @Override
        public Iterator<?> newEnum() {
            return collection.core.names().iterator();
        }
    }

    static final class OfKeyObjects extends View implements KeyObjects, Walkable {
        OfKeyObjects(CollectionAdapter<?> collection) {
            super(collection);
        }

        @Override
        public Object getItem(Object key) {
            return Wrappers.of(collection.core.keyObject(Arguments.key(key)));
        }

        @Override
        public Iterator<?> newEnum() {
            return Wrappers.each(collection.core.keyObjects().iterator());
        }
    }

    static final class ByPosition extends View implements ISOICEnumSupport {
        ByPosition(CollectionAdapter<?> collection) {
            super(collection);
        }

        @Override
        public int getVersion() {
            return collection.version();
        }

        @Override
        public String getKeyByIndex(int index) {
            return collection.core.nameAt(Key.of(index));
        }

        @Override
        public Object getItemByIndex(int index) {
            return Wrappers.of(collection.core.get(index));
        }

        @Override
        public Object getKeyObjectByIndex(int index) {
            return Wrappers.of(collection.core.keyObject(Key.of(index)));
        }
    }
}
