package org.msbn.formats.internal;

/** How a format cuts its text into words, marks, white space and comments. */
public enum Syntax {
    DSC("!\"#$%&'()*+,-/:;<=>?@[\\]^`{|}~", "", "/"),
    BIF(";(){}[]|", ",", "/"),
    NET(";(){}=|\"%", ",", "%"),
    DNE(";(){}=\"/,", "", "/"),
    UAI("#", "", "#"),
    /** The text of an XML element. */
    PLAIN("", "", ""),
    /** The start of a file whose format is not known yet. */
    ANY_COMMENTS(";(){}<\"/%#", "", "/%#");

    static final int WORD = 1;
    static final int SPACE = 2;
    static final int LINE_BREAK = 4;
    static final int MAY_OPEN_COMMENT = 8;
    static final int MAY_OPEN_SPACE = 16;
    /** In UTF-8. */
    static final char FIRST_OF_NO_BREAK_SPACE = 0xC2;

    private static final int DOS_END_OF_FILE = 0x1A;

    /** The flags of each byte. */
    @SuppressWarnings("ImmutableEnumChecker") // never written after the constructor
    final byte[] flags = new byte[256];

    /**
     * @param marks the visible characters that are no part of a word
     * @param spaces those that count as white space
     * @param comments those that open a comment: a slash as in C, any other to the end of the line
     */
    Syntax(String marks, String spaces, String comments) {
        for (int c = 0; c < flags.length; c++) {
            int kind;
            if (c == '\n' || c == '\r') {
                kind = LINE_BREAK;
            } else if (c == ' ' || (c >= '\t' && c <= '\f') || c == DOS_END_OF_FILE || spaces.indexOf(c) >= 0) {
                kind = SPACE;
            } else {
                kind = c > ' ' && marks.indexOf(c) < 0 ? WORD : 0;
            }
            flags[c] = (byte) (comments.indexOf(c) >= 0 ? kind | MAY_OPEN_COMMENT : kind);
        }
        flags[FIRST_OF_NO_BREAK_SPACE] = WORD | MAY_OPEN_SPACE;
    }

    /** Tells whether the text can be written without quotes, also for readers that see a comment or quote inside a word. */
    public boolean isWord(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\u00A0' || (c < 128 && (flags[c] & WORD) == 0)) {
                return false;
            }
        }
        return !text.isEmpty() && !text.contains("//") && !text.contains("/*");
    }
}
