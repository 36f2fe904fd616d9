package org.msbn.model;

import java.util.AbstractList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;
import org.msbn.internal.Messages;

/**
 * An ordered collection whose items are found by index, name or key object. In a plain collection an item is its own
 * key object; in a map, such as an {@link Assignment}, it is the value.
 *
 * <p>A key that is not found raises {@link ErrorCode#NOT_FOUND}. A live object of the right kind that belongs
 * elsewhere, such as a node of another model, stands for its name, except where a method says that it is exact.
 * Iterators are independent, and raise {@link ErrorCode#COLLECTION_CHANGED} once a member has been added, removed or
 * moved, except where a collection says that it is walked by index. Not thread-safe.
 *
 * @param <K> the key objects
 * @param <V> the items
 */
public abstract class KeyedCollection<K extends ModelObject, V> extends ModelObject implements Iterable<V> {
    private final Class<K> kind;
    private final String noun;
    private int changes;

    KeyedCollection(Class<K> kind, String noun) {
        this.kind = kind;
        this.noun = noun;
    }

    abstract int count();

    abstract K keyAt(int index);

    abstract V itemAt(int index);

    abstract String nameOf(K key);

    /** Returns the object whose members these are, for messages. */
    abstract ModelObject holder();

    /** Returns the index of a name, or -1. */
    int positionOfName(String name) {
        for (int index = 0; index < count(); index++) {
            if (nameOf(keyAt(index)).equals(name)) {
                return index;
            }
        }
        return -1;
    }

    /** Returns the index of that very object, or -1. */
    int positionOf(K key) {
        for (int index = count() - 1; index >= 0; index--) {
            if (keyAt(index).equals(key)) {
                return index;
            }
        }
        return -1;
    }

    /** Finds a member by bisection, where each has a number that rises with its index. */
    final int positionOfSerial(long serial, IntToLongFunction serialAt) {
        int low = 0;
        for (int high = count() - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (serialAt.applyAsLong(middle) < serial) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns one entry of {@link #description}. */
    String describe(int index) {
        return nameOf(keyAt(index));
    }

    /** Runs before each read. */
    void beforeRead() {
        checkAlive();
    }

    /** Makes open iterators fail. A collection that is walked by index never calls it. */
    final void membersChanged() {
        changes++;
    }

    /** Returns the key's index, or -1. */
    final int find(Key key, boolean exact) {
        beforeRead();
        if (key instanceof IndexKey position) {
            return position.index() >= 0 && position.index() < count() ? position.index() : -1;
        }
        if (key instanceof NameKey named) {
            return positionOfName(named.name());
        }
        if (!kind.isInstance(key) || kind.cast(key).isRemoved()) {
            return -1;
        }
        int index = positionOf(kind.cast(key));
        return index >= 0 || exact ? index : positionOfName(nameOf(kind.cast(key)));
    }

    final int require(Key key, boolean exact) {
        int index = find(key, exact);
        if (index < 0) {
            throw new MsbnException(ErrorCode.NOT_FOUND, whyNotFound(key));
        }
        return index;
    }

    /** Returns the key object, for which a stranger of the same name may stand. */
    final K resolve(Key key) {
        return keyAt(require(key, false));
    }

    String whyNotFound(Key key) {
        String owner = holder().subject();
        if (key instanceof NameKey named) {
            return Messages.noSuch(owner, noun, named.name(), names());
        }
        String asked;
        if (key instanceof IndexKey position) {
            asked = owner + " has no " + noun + " at index " + position.index() + "; it has " + count()
                    + ", counted from 0.";
        } else if (key instanceof ModelObject object) {
            asked = object.subject()
                    + (object.isRemoved()
                            ? " has been removed."
                            : " is no " + noun + " of " + holder().mention() + ".");
        } else {
            asked = (key == ForeignKey.NOTHING ? "Nothing" : "That object") + " is no " + noun + " of "
                    + holder().mention() + ".";
        }
        return asked + existing();
    }

    /** Returns a sentence that lists the members, after a space. */
    String existing() {
        return " " + Messages.existing(noun, names());
    }

    /** Returns the number of items. */
    public final int size() {
        beforeRead();
        return count();
    }

    /** Tells whether there are no items. */
    public final boolean isEmpty() {
        return size() == 0;
    }

    /** Returns an item. */
    public V get(Key key) {
        return itemAt(require(key, false));
    }

    /** Returns the item at an index. */
    public final V get(int index) {
        return get(Key.of(index));
    }

    /** Returns the item of a name. */
    public final V get(String name) {
        return get(Key.of(name));
    }

    /** Returns the item of a name, if there is one. */
    public final Optional<V> find(String name) {
        int index = find(Key.of(name), true);
        return index < 0 ? Optional.empty() : Optional.of(itemAt(index));
    }

    /** Tells whether the key is found. Exact. */
    public final boolean contains(Key key) {
        return find(key, true) >= 0;
    }

    /** Tells whether the name is found. */
    public final boolean contains(String name) {
        return contains(Key.of(name));
    }

    /** Returns a key's index. Exact. */
    public final int indexOf(Key key) {
        return require(key, true);
    }

    /** Returns a name's index. */
    public final int indexOf(String name) {
        return indexOf(Key.of(name));
    }

    /** Returns a key's key object. Exact. */
    public final K keyObject(Key key) {
        return keyAt(require(key, true));
    }

    /** Returns a key's name, as it is stored. */
    public final String nameAt(Key key) {
        return nameOf(resolve(key));
    }

    /** Returns the names as a live, unmodifiable list. */
    public final List<String> names() {
        return view(index -> nameOf(keyAt(index)));
    }

    /** Returns the key objects as a live, unmodifiable list. */
    public final List<K> keyObjects() {
        return view(this::keyAt);
    }

    /** Returns the indexes as a live, unmodifiable list. */
    public final List<Integer> indexes() {
        return view(index -> index);
    }

    @Override
    public final Iterator<V> iterator() {
        return new Cursor<>(this::itemAt);
    }

    /** Returns the items as a stream. */
    public final Stream<V> stream() {
        return StreamSupport.stream(spliterator(), false);
    }

    /** Returns the entries joined by commas: names, or in a map {@code name->value}. */
    public String description() {
        StringJoiner entries = new StringJoiner(",");
        for (int index = 0, size = size(); index < size; index++) {
            entries.add(describe(index));
        }
        return entries.toString();
    }

    private <T> List<T> view(IntFunction<T> read) {
        checkAlive();
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return read.apply(require(Key.of(index), true));
            }

            @Override
            public int size() {
                return KeyedCollection.this.size();
            }

            @Override
            public Iterator<T> iterator() {
                return new Cursor<>(read);
            }
        };
    }

    private final class Cursor<T> implements Iterator<T> {
        private final IntFunction<T> read;
        private final int end = size();
        private final int changesAtStart = changes;
        private int next;

        Cursor(IntFunction<T> read) {
            this.read = read;
        }

        @Override
        public boolean hasNext() {
            checkAlive();
            if (changes != changesAtStart) {
                throw new MsbnException(
                        ErrorCode.COLLECTION_CHANGED,
                        subject() + " changed during a loop over it. Loop by index, or over a copy, to edit it.");
            }
            return next < end;
        }

        @Override
        public T next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return read.apply(require(Key.of(next++), true));
        }
    }
}
