package org.msbn.formats.internal;

/**
 * The code page of MSBN3's files, between text and strings that have one character for each byte. Like Windows, and
 * unlike Java's charset, it maps the five unassigned bytes to themselves, so that no byte is ever lost.
 */
public final class Windows1252 {
    private static final int FIRST_SPECIAL = 0x80;
    private static final String SPECIAL = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private Windows1252() {}

    /** Returns the character that a byte stands for. Whatever is no byte stands for itself. */
    public static int decode(int code) {
        int special = code - FIRST_SPECIAL;
        return special >= 0 && special < SPECIAL.length() ? SPECIAL.charAt(special) : code;
    }

    public static String decode(String bytes) {
        char[] text = bytes.toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = (char) decode(text[i]);
        }
        return new String(text);
    }

    /** Tells whether the code page has every character of the text. */
    public static boolean holds(String text) {
        return text.chars().allMatch(c -> c <= 0xFF ? decode(c) == c : SPECIAL.indexOf(c) >= 0);
    }

    /** Returns the bytes of a text that it {@link #holds}. */
    public static String encode(String text) {
        char[] bytes = text.toCharArray();
        for (int i = 0; i < bytes.length; i++) {
            if (bytes[i] > 0xFF) {
                bytes[i] = (char) (FIRST_SPECIAL + SPECIAL.indexOf(bytes[i]));
            }
        }
        return new String(bytes);
    }
}
