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

    /** Rising numbers, by name. They are the positions until a removal, which need not touch them all. */
    private @Nullable Map<String, Integer> serials;

    /** The names, by their lower case, once a search has had to ignore case. */
    private @Nullable Map<String, List<String>> spellings;

    private int nextSerial;
    private int searches;
    /** Members have all names of a series below its number here, so adding many need not try each again. */
    private @Nullable Map<NewNames.Series, BigInteger> firstUntried;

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
        int exact = exactPosition(name);
        if (exact >= 0 || !ignoresCase) {
            return exact;
        }
        return spellings().getOrDefault(NewNames.inAsciiLowerCase(name), List.of()).stream()
                .mapToInt(this::exactPosition)
                .min()
                .orElse(-1);
    }

    private Map<String, List<String>> spellings() {
        if (spellings == null) {
            spellings = new HashMap<>();
            items.forEach(member -> noteSpelling(nameOf(member)));
        }
        return spellings;
    }

    private void noteSpelling(String name) {
        if (spellings != null) {
            spellings
                    .computeIfAbsent(NewNames.inAsciiLowerCase(name), lower -> new ArrayList<>(1))
                    .add(name);
        }
    }

    private void forgetSpelling(String name) {
        if (spellings != null) {
            spellings.computeIfPresent(
                    NewNames.inAsciiLowerCase(name),
                    (lower, names) -> names.remove(name) && names.isEmpty() ? null : names);
        }
    }

    @Override
    final int positionOf(T member) {
        int index = positionOfName(nameOf(member));
        return index >= 0 && items.get(index).equals(member) ? index : -1;
    }

    private int exactPosition(String name) {
        if (items.size() <= LARGEST_UNINDEXED) {
            return super.positionOfName(name);
        }
        Map<String, Integer> all = serials();
        int serial = all.getOrDefault(name, -1);
        if (serial < 0 || (serial < items.size() && nameOf(items.get(serial)).equals(name))) {
            return serial;
        }
        if (++searches > items.size()) {
            serials = null; // numbering anew now costs less than the searches have
        }
        return positionOfSerial(serial, index -> Objects.requireNonNull(all.get(nameOf(items.get(index)))));
    }

    private Map<String, Integer> serials() {
        if (serials == null) {
            serials = new HashMap<>();
            searches = 0;
            for (nextSerial = 0; nextSerial < items.size(); nextSerial++) {
                serials.put(nameOf(items.get(nextSerial)), nextSerial);
            }
        }
        return serials;
    }

    final boolean hasName(String name) {
        return positionOfName(name) >= 0;
    }

    final boolean hasExactName(String name) {
        return exactPosition(name) >= 0;
    }

    /** Returns the name, or if it is empty the first of {@code stem_1}, {@code stem_2}, ... that is {@link #free}. */
    final String orGenerated(String name, String stem, Predicate<String> taken) {
        return name.isEmpty() ? free(NewNames.numbered(stem), taken) : name;
    }

    /** Returns the first name of a series that is not taken, by a test that holds for each member's name. */
    final String free(NewNames.Series series, Predicate<String> taken) {
        BigInteger from = firstUntried == null ? series.first() : firstUntried.getOrDefault(series, series.first());
        BigInteger number = series.firstFree(from, this::hasName);
        if (!number.equals(from)) {
            firstUntried = firstUntried == null ? new HashMap<>() : firstUntried;
            firstUntried.put(series, number);
        }
        return series.name(series.firstFree(number, taken));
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
        if (serials != null) {
            serials.put(nameOf(member), nextSerial++);
        }
        items.add(member);
        noteSpelling(nameOf(member));
        membersChanged();
    }

    final void detach(T member) {
        items.remove(positionOf(member));
        forgetSpelling(nameOf(member));
        firstUntried = null;
        if (serials != null) {
            serials.remove(nameOf(member));
        }
        membersChanged();
    }

    void replaceAll(Collection<T> members) {
        items.clear();
        items.addAll(members);
        allRenamed();
        membersChanged();
    }

    /** Follows the rename of one member. */
    final void renamed(String oldName, String newName) {
        forgetSpelling(oldName);
        noteSpelling(newName);
        firstUntried = null;
        if (serials != null) {
            serials.put(newName, Objects.requireNonNull(serials.remove(oldName)));
        }
    }

    /** Follows the rename of any number of members. */
    final void allRenamed() {
        firstUntried = null;
        serials = null;
        spellings = null;
    }
}
