package org.msbn.tools.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Keeps the text of a CSV cell from being run by a spreadsheet, by an apostrophe that is taken off again on reading. */
public final class Formulas {
    /** With the wide forms, which Excel accepts in East Asia. */
    private static final String STARTERS = "=+-@\t\r＝＋－＠";

    private static final Pattern NUMBER = Pattern.compile("[-+]\\d+([.,]\\d+)?([eE][-+]?\\d+)?");
    /** How exporters keep Excel from dropping leading zeros. */
    private static final Pattern QUOTED_CONSTANT = Pattern.compile("=\"([^\"]*)\"");

    private Formulas() {}

    /** Returns the text as it is written to a cell. A signed number is no formula, and stays as it is. */
    public static String defused(String text) {
        return needsApostrophe(text, 0) && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    /** Returns the text that a cell stands for: the reverse of {@link #defused}. */
    public static String restored(String cell) {
        if (cell.startsWith("'") && needsApostrophe(cell, 1)) {
            return cell.substring(1);
        }
        if (cell.startsWith("=")) {
            Matcher constant = QUOTED_CONSTANT.matcher(cell);
            return constant.matches() ? constant.group(1) : cell;
        }
        return cell;
    }

    /** Looks past apostrophes, so that text which looks defused already gets one more, and past spaces. */
    private static boolean needsApostrophe(String text, int from) {
        int first = from;
        while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
            first++;
        }
        return first < text.length() && STARTERS.indexOf(text.charAt(first)) >= 0;
    }
}
