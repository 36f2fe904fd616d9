package org.msbn.bridge.functions;

import java.util.Optional;
import java.util.regex.Pattern;
import org.msbn.com.ForeignObject;

/**
 * Reads Excel's ranges with the fewest calls back, each of which crosses to another process from 32-bit Excel. Members
 * are called by the ids of Excel's type library, which never change, and so need no call to look up their names.
 */
final class Ranges {
    private static final int ADDRESS = 236;
    private static final int VALUE2 = 1388;
    private static final int WORKSHEET = 348;
    private static final int PARENT = 150;
    private static final int PATH = 291;

    /** A cell, a block, whole columns or whole rows. A union, whose value would show only its first part, has commas. */
    private static final Pattern RECTANGLE = Pattern.compile("(\\$[A-Z0-9]+){1,2}(:(\\$[A-Z0-9]+){1,2})?");

    private Ranges() {}

    /** Returns the value or values of a rectangle of cells, in two calls. Anything else stays as it is. */
    static Object read(Object argument) {
        return argument instanceof ForeignObject range && isRectangle(range)
                ? range.property(VALUE2).orElse(argument)
                : argument;
    }

    /** The address also shows that this is a range at all: to another object the same ids may mean anything. */
    private static boolean isRectangle(ForeignObject range) {
        return range.property(ADDRESS)
                .filter(address -> address instanceof String text
                        && RECTANGLE.matcher(text).matches())
                .isPresent();
    }

    /** Returns the {@code Path} of a range's workbook: a folder, a web address, or empty text before its first save. */
    static Optional<String> workbookPath(Object range) {
        return property(range, WORKSHEET)
                .flatMap(sheet -> property(sheet, PARENT))
                .flatMap(book -> property(book, PATH))
                .filter(String.class::isInstance)
                .map(String.class::cast);
    }

    private static Optional<Object> property(Object owner, int id) {
        return owner instanceof ForeignObject object ? object.property(id) : Optional.empty();
    }
}
