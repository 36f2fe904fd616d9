package org.msbn.formats.internal;

import org.msbn.internal.Messages;

/**
 * The rule for negative numbers in other programs' formats. Inference would apply MSBN3's, which takes one for "not
 * assessed" and gives it 1/states. But these programs mean no such thing: theirs is what rounding left of a 0.
 */
public final class Negatives {
    private Negatives() {}

    /** Sets each residue of rounding in the node's rows to 0, and refuses any other negative number. Returns the array. */
    public static double[] clear(NodeDraft node, double[] rows, int line) {
        clear(node, rows, rows.length, line);
        return rows;
    }

    static void clear(NodeDraft node, double[] rows, int length, int line) {
        for (int i = 0; i < length; i++) {
            if (rows[i] < 0) {
                int start = i - i % node.size();
                clearRow(node, rows, start, Math.min(start + node.size(), length), line);
            }
        }
    }

    private static void clearRow(NodeDraft node, double[] rows, int from, int to, int line) {
        double weight = 0;
        for (int i = from; i < to; i++) {
            weight += rows[i] > 0 ? rows[i] : 0;
        }
        for (int i = from; i < to; i++) {
            if (rows[i] < -Tables.ROUNDING * Math.max(1, weight)) {
                throw node.report.error(
                        line,
                        "The table of " + Messages.quote(node.name) + " has the negative number "
                                + Decimals.format(rows[i]) + ", which is no probability.");
            } else if (rows[i] < 0) {
                rows[i] = 0;
            }
        }
        node.report.warnOfNode(line, "Negative numbers within rounding of 0 are read as 0", node.name);
    }
}
