package org.msbn.com.dispatch;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.msbn.com.ComObject;
import org.msbn.com.Special;
import org.msbn.typelib.meta.ComInterface;
import org.msbn.typelib.meta.Member;

/** The state of a COM enumerator, over iterators that can be made anew. Not thread-safe. */
public final class Cursor {
    private final Supplier<Iterator<?>> source;
    private Iterator<?> rest;
    private long position;

    /** Walks what a member returns. */
    Cursor(ComObject target, ComInterface type, Member member) {
        this(() -> (Iterator<?>) Objects.requireNonNull(type.invoke(target, member.slot(), new Object[0])));
    }

    /** Walks what the source gives; it is asked again for each reset and copy. */
    public Cursor(Supplier<Iterator<?>> source) {
        this.source = source;
        this.rest = source.get();
    }

    /** Returns the next items: as many as asked for, or all that are left. */
    public List<Object> next(long count) {
        List<Object> items = new ArrayList<>();
        while (items.size() < count && rest.hasNext()) {
            items.add(Objects.requireNonNullElse(rest.next(), Special.NOTHING));
            position++;
        }
        return items;
    }

    /** Passes over items, and tells whether there were that many. */
    public boolean skip(long count) {
        long end = position + count;
        while (position < end && rest.hasNext()) {
            rest.next();
            position++;
        }
        return position == end;
    }

    /** Starts again, on the collection as it is now. */
    public void reset() {
        rest = source.get();
        position = 0;
    }

    /** Returns an independent cursor at the same position. */
    public Cursor copy() {
        Cursor copy = new Cursor(source);
        copy.skip(position);
        return copy;
    }
}
