package org.msbn.formats.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.msbn.formats.internal.Tokenizer;

/**
 * Names that are no words, such as {@code very low} or {@code (0, 5]}. bnlearn and pgmpy write them without quotes, so
 * only the commas between them tell where they end.
 */
final class BifPhrases {
    /** Slashes that are not in the middle of a name, as they are in {@code http://host}. */
    private static final Pattern LOOSE_SLASHES = Pattern.compile("(?<![^\\s,])//|//(?![^\\s,])");

    private BifPhrases() {}

    /** Returns the states in the text between the braces if they can be that many, and else none. */
    static List<String> states(String withComments, int count) {
        String text = withoutComments(withComments);
        if (text.contains("\"")
                || text.contains("/*")
                || LOOSE_SLASHES.matcher(text).find()) {
            return List.of();
        }
        for (boolean keepIntervals : new boolean[] {false, true}) {
            List<String> states = split(text, keepIntervals);
            if (states.size() == count
                    && states.stream().allMatch(state -> state.lines().count() == 1)) {
                return states;
            }
        }
        return List.of();
    }

    static boolean anyHasSlashes(List<String> states) {
        return states.stream().anyMatch(state -> state.contains("//"));
    }

    /** Cuts out each comment that ends within the text. Slashes on its last line stay, as the brace is on that line. */
    private static String withoutComments(String text) {
        int lastLineBreak = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r'));
        int lastClosing = text.lastIndexOf("*/");
        StringBuilder kept = new StringBuilder();
        int at = 0;
        while (at < text.length()) {
            if (at < lastLineBreak && text.startsWith("//", at)) {
                while (text.charAt(at) != '\n' && text.charAt(at) != '\r') {
                    at++;
                }
            } else if (at + 2 <= lastClosing && text.startsWith("/*", at)) {
                at = text.indexOf("*/", at + 2) + 2;
                kept.append(' ');
            } else {
                kept.append(text.charAt(at++));
            }
        }
        return kept.toString();
    }

    private static List<String> split(String text, boolean keepIntervals) {
        List<String> parts = new ArrayList<>();
        boolean inInterval = false;
        int start = 0;
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            inInterval = keepIntervals && (c == '(' || c == '[' || (inInterval && c != ')' && c != ']'));
            if (c == ',' && !inInterval) {
                parts.add(trimmed(text.substring(start, at)));
                start = at + 1;
            }
        }
        parts.add(trimmed(text.substring(start)));
        return parts;
    }

    /** An unbreakable space counts as a space around a name, as it does between words. */
    private static String trimmed(String text) {
        String plain = text.replace('\u00A0', ' ');
        int start = plain.length() - plain.stripLeading().length();
        return text.substring(start, start + plain.strip().length());
    }

    /** Passes the longest of the states that comes next, and returns its position or -1. */
    static int acceptState(Tokenizer in, List<String> states) {
        int best = -1;
        for (int state = 0; state < states.size(); state++) {
            if (in.atPhrase(states.get(state))
                    && (best < 0
                            || states.get(state).length() > states.get(best).length())) {
                best = state;
            }
        }
        if (best >= 0) {
            in.passPhrase(states.get(best));
        }
        return best;
    }
}
