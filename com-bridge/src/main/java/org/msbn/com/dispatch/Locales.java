package org.msbn.com.dispatch;

import org.msbn.typelib.meta.Type;

/** Automation's conversions to and from text, which depend on a locale. Implementations are thread-safe. */
public interface Locales {
    /**
     * Converts a scalar to a {@code Double}, {@code Boolean} or {@code String}.
     *
     * @throws org.msbn.com.ComException if it has no such form
     */
    Object convert(Object scalar, Type.Kind to, int lcid);

    /** Returns what separates thousands, or nothing if the locale has no such mark. */
    String groupSeparator(int lcid);
}
