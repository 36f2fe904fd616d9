package org.msbn.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/**
 * A collection from which members can be removed. Not thread-safe.
 *
 * @param <K> the key objects
 * @param <V> the items
 */
public abstract class EditableCollection<K extends ModelObject, V> extends KeyedCollection<K, V> {
    EditableCollection(Class<K> kind, String noun) {
        super(kind, noun);
    }

    /** Removes a member. Later ones close the gap. */
    public abstract void remove(Key key);

    /** Removes the member at an index. */
    public final void remove(int index) {
        remove(Key.of(index));
    }

    /** Removes the member of a name. */
    public final void remove(String name) {
        remove(Key.of(name));
    }

    /** Removes every member, as {@link #remove} would. */
    public final void clear() {
        setSize(0);
    }

    /**
     * MSBN3's put of {@code Count}: 0 clears the collection.
     *
     * @throws MsbnException {@link ErrorCode#COUNT_NOT_ZERO} for any other number
     */
    public final void setSize(int size) {
        runSetSize(size, () -> {
            if (size != 0) {
                throw new MsbnException(
                        ErrorCode.COUNT_NOT_ZERO,
                        subject() + " cannot be given a Count of " + size + ". Only 0, which empties it, is allowed.");
            }
            removeAll();
        });
    }

    /** Runs the work as this collection's logged call, if it has one. */
    abstract void runSetSize(int size, Runnable work);

    /** Removes the present members from last to first, less any that a listener removes meanwhile. */
    void removeAll() {
        List<K> members = members();
        Collections.reverse(members);
        removeEach(members);
    }

    final void removeEach(List<K> members) {
        for (K member : members) {
            if (contains(member)) {
                remove(member);
            }
        }
    }

    /** Returns a copy, which stays as it is while listeners edit the collection. */
    final List<K> members() {
        List<K> members = new ArrayList<>(count());
        for (int index = 0; index < count(); index++) {
            members.add(keyAt(index));
        }
        return members;
    }
}
