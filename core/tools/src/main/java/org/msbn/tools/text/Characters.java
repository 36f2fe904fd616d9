package org.msbn.tools.text;

import org.jline.utils.WCWidth;

/** How characters show. */
public final class Characters {
    private Characters() {}

    /** Returns the text on one line, without the characters that would steer a terminal or that XML forbids. */
    public static String printable(String text) {
        StringBuilder printable = new StringBuilder(text.length());
        text.codePoints().forEach(character -> printable.appendCodePoint(printable(character)));
        return printable.toString();
    }

    private static int printable(int character) {
        if (Character.isWhitespace(character) && !isSpace(character)) {
            return ' ';
        }
        boolean broken =
                Character.getType(character) == Character.SURROGATE || character == 0xFFFE || character == 0xFFFF;
        return broken || Character.isISOControl(character) ? 0xFFFD : character;
    }

    private static boolean isSpace(int character) {
        return Character.getType(character) == Character.SPACE_SEPARATOR;
    }

    /** Returns the columns of a terminal that a character takes: 0 for an accent, 2 for East Asian letters and emoji. */
    public static int columns(int character) {
        return Math.max(0, WCWidth.wcwidth(character));
    }

    /** Returns the columns of a terminal that the text takes. */
    public static int columns(String text) {
        return text.codePoints().map(Characters::columns).sum();
    }
}
