package org.msbn.model;

import static org.msbn.internal.Messages.quote;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.msbn.ErrorCode;
import org.msbn.MsbnException;

/**
 * A collection that owns its members, each of which has a name of its own in it. Not thread-safe.
 *
 * @param <T> the members
 */
public abstract class NamedCollection<T extends ModelObject> extends EditableCollection<T, T> {
    /** Up to this size a search is quicker than a map, and most lists of states are smaller. */
    private static final int LARGEST_UNINDEXED = 8;

    final List<T> items = new ArrayList<>();
    private final boolean ignoresCase;

    /** Where each name was last seen. A removal leaves later ones too high, so that it need not touch them all. */
    private @Nullable Map<String, Integer> positions;
    /** Members have all generated names below this number, so adding many need not try each again. */
    private int firstUntried = 1;

    NamedCollection(Class<T> kind, String noun, boolean ignoresCase) {
        super(kind, noun);
        this.ignoresCase = ignoresCase;
    }

    @Override
    final int count() {
        return items.size();
    }

    @Override
    final T keyAt(int index) {
        return items.get(index);
    }

    @Override
    final T itemAt(int index) {
        return items.get(index);
    }

    /** An exact match wins, because a file may hold names that differ only in case. */
    @Override
    final int positionOfName(String name) {
        int exact = items.size() <= LARGEST_UNINDEXED ? super.positionOfName(name) : indexedPosition(name);
        for (int index = 0; exact < 0 && ignoresCase && index < items.size(); index++) {
            if (NewNames.equalInAsciiCase(nameOf(items.get(index)), name)) {
                return index;
            }
        }
        return exact;
    }

    @Override
    final int positionOf(T member) {
        int index = positionOfName(nameOf(member));
        return index >= 0 && items.get(index).equals(member) ? index : -1;
    }

    private int indexedPosition(String name) {
        int lastSeen = positions().getOrDefault(name, -1);
        int index = Math.min(lastSeen, items.size() - 1);
        while (index >= 0 && !nameOf(items.get(index)).equals(name)) {
            index--;
        }
        if (index != lastSeen) {
            positions().put(name, index);
        }
        return index;
    }

    private Map<String, Integer> positions() {
        if (positions == null) {
            positions = new HashMap<>();
            for (int index = 0; index < items.size(); index++) {
                positions.put(nameOf(items.get(index)), index);
            }
        }
        return positions;
    }

    final boolean hasName(String name) {
        return positionOfName(name) >= 0;
    }

    final boolean hasExactName(String name) {
        int index = positionOfName(name);
        return index >= 0 && nameOf(items.get(index)).equals(name);
    }

    /** Returns the name, or if it is empty the first free one of {@code stem_1}, {@code stem_2}, ... One stem only. */
    final String orGenerated(String name, String stem, Predicate<String> taken) {
        if (!name.isEmpty()) {
            return name;
        }
        while (hasName(stem + "_" + firstUntried)) {
            firstUntried++;
        }
        return NewNames.firstFree(stem + "_", BigInteger.valueOf(firstUntried), "", taken);
    }

    /** Refuses a name that a member other than {@code renamed} has. */
    final void checkNameFree(String name, @Nullable T renamed, ErrorCode code) {
        int index = positionOfName(name);
        if (index >= 0 && !items.get(index).equals(renamed)) {
            throw new MsbnException(
                    code,
                    "The name " + quote(name) + " is taken by "
                            + items.get(index).mention() + ".");
        }
    }

    final void append(T member) {
        if (positions != null) {
            positions.put(nameOf(member), items.size());
        }
        items.add(member);
        membersChanged();
    }

    final void detach(T member) {
        items.remove(positionOf(member));
        firstUntried = 1;
        if (positions != null) {
            positions.remove(nameOf(member));
        }
        membersChanged();
    }

    final void replaceAll(Collection<T> members) {
        items.clear();
        items.addAll(members);
        allRenamed();
        membersChanged();
    }

    /** Follows the rename of one member. */
    final void renamed(String oldName, String newName) {
        firstUntried = 1;
        if (positions != null) {
            positions.put(newName, Objects.requireNonNull(positions.remove(oldName)));
        }
    }

    /** Follows the rename of any number of members. */
    final void allRenamed() {
        firstUntried = 1;
        positions = null;
    }
}
