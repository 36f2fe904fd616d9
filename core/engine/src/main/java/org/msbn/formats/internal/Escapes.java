package org.msbn.formats.internal;

import java.util.HexFormat;
import java.util.Locale;
import java.util.function.IntPredicate;

/**
 * The backslash escapes of the formats' texts. To each we add a <em>code</em> for whatever character the format cannot
 * carry: a backslash, {@code u}, and up to four hex digits in braces. A code without digits stands for no character.
 */
public enum Escapes {
    /** Codes alone. */
    CODES("", ""),
    /** DSC drops the backslash before a character that it does not know. */
    DSC("\\\"'nrtabfv", "\\\"'\n\r\t\007\b\f\013"),
    /** The layer that XBN has inside XML's own. */
    XBN("\\]nrt", "\\]\n\r\t"),
    /** Hugin's and Netica's strings, which a backslash continues on the next line. */
    C_LIKE("\\\"nrt", "\\\"\n\r\t");

    private static final String CODE_START = "\\u{";
    private static final int MOST_DIGITS = 4;

    private final String letters;
    private final String meanings;

    Escapes(String letters, String meanings) {
        this.letters = letters;
        this.meanings = meanings;
    }

    /** Returns the code that stands for no character, for places where a text must not be empty. */
    public static String nothing() {
        return CODE_START + "}";
    }

    public String decode(String text) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder plain = new StringBuilder(text.length());
        int at = 0;
        while (at < text.length()) {
            if (text.charAt(at) == '\\' && at + 1 < text.length()) {
                at = decodeEscape(text, at, plain);
            } else {
                plain.append(text.charAt(at++));
            }
        }
        return plain.toString();
    }

    /** Returns the position after the escape. */
    private int decodeEscape(String text, int at, StringBuilder plain) {
        int close = endOfCode(text, at);
        char next = text.charAt(at + 1);
        if (close >= 0) {
            if (close > at + CODE_START.length()) {
                plain.append((char) HexFormat.fromHexDigits(text, at + CODE_START.length(), close));
            }
            return close + 1;
        } else if (letters.indexOf(next) >= 0) {
            plain.append(meanings.charAt(letters.indexOf(next)));
            return at + 2;
        } else if (this == C_LIKE && (next == '\r' || next == '\n')) {
            int end = at + 1;
            while (end < text.length() && text.charAt(end) <= ' ') {
                end++;
            }
            return end;
        } else if (this == DSC) {
            return text.startsWith("\r\n", at + 1) ? at + 2 : at + 1;
        }
        if (this != XBN || (next != '"' && next != '\'')) {
            plain.append('\\');
        }
        return at + 1;
    }

    /** Returns the position of the closing brace of a code that starts here, or -1. */
    private static int endOfCode(String text, int at) {
        if (!text.startsWith(CODE_START, at)) {
            return -1;
        }
        int first = at + CODE_START.length();
        int end = first;
        while (end < text.length() && end < first + MOST_DIGITS && HexFormat.isHexDigit(text.charAt(end))) {
            end++;
        }
        return text.startsWith("}", end) ? end : -1;
    }

    public String encode(String text) {
        return encode(text, c -> false);
    }

    /** Escapes a text, with codes for those characters too. */
    public String encode(String text, IntPredicate unfit) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if (meanings.indexOf(c) >= 0) {
                escaped.append('\\').append(letters.charAt(meanings.indexOf(c)));
            } else if (!isPortable(c) || unfit.test(c) || text.startsWith(CODE_START, at)) {
                escaped.append(code(c));
            } else {
                escaped.appendCodePoint(c);
            }
        }
        return escaped.toString();
    }

    /** Escapes a text that its reader will trim. */
    public String encodeForTrimming(String text) {
        StringBuilder escaped = new StringBuilder(encode(text));
        if (!escaped.isEmpty() && escaped.charAt(0) <= ' ') {
            escaped.replace(0, 1, code(escaped.charAt(0)));
        }
        int last = escaped.length() - 1;
        if (last >= 0 && escaped.charAt(last) <= ' ') {
            escaped.replace(last, last + 1, code(escaped.charAt(last)));
        }
        return escaped.toString();
    }

    private static String code(int c) {
        return CODE_START + Integer.toHexString(c).toUpperCase(Locale.ROOT) + "}";
    }

    /** Tells whether XML 1.0 allows the code point. What it does not, other programs' text readers mostly choke on too. */
    public static boolean isPortable(int c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r';
        }
        return (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE) && c != 0xFFFE && c != 0xFFFF;
    }
}
