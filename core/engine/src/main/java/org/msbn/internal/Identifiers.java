package org.msbn.internal;

/** Names of the form {@code [A-Za-z_][A-Za-z0-9_]*}, and MSBN3's way to make one from any text. */
public final class Identifiers {
    private static final String SEPARATORS = " \"',./:;?\\";
    private static final String VOWELS = "aeiou";
    private static final int LONGEST_WITH_VOWELS = 50;

    private Identifiers() {}

    /** Tells whether the text is an identifier. */
    public static boolean isIdentifier(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isLetterOrDigit(text.charAt(i)) && text.charAt(i) != '_') {
                return false;
            }
        }
        return !text.isEmpty() && !startsWithDigit(text);
    }

    /** Returns the identifier that {@code LegalNodeName} makes of the text in a model without nodes. */
    public static String legalNodeName(String text) {
        String source = startsWithDigit(text) ? "Node_" + text : text;
        boolean dropVowels = source.length() > LONGEST_WITH_VOWELS;
        StringBuilder name = new StringBuilder();
        boolean startsWord = true;
        for (int i = 0; i < source.length(); i++) {
            char c = source.charAt(i);
            boolean separator = SEPARATORS.indexOf(c) >= 0;
            if (!separator) {
                char kept = !isLetterOrDigit(c) ? '_' : startsWord ? Character.toUpperCase(c) : c;
                if (!dropVowels || VOWELS.indexOf(kept) < 0) {
                    name.append(kept);
                }
            }
            startsWord = separator;
        }
        if (name.isEmpty()) {
            return "NewNode";
        }
        return startsWithDigit(name) ? "Node_" + name : name.toString();
    }

    private static boolean startsWithDigit(CharSequence text) {
        return !text.isEmpty() && text.charAt(0) >= '0' && text.charAt(0) <= '9';
    }

    private static boolean isLetterOrDigit(char c) {
        return c < 128 && Character.isLetterOrDigit(c);
    }
}
