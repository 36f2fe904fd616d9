package org.msbn.formats.internal;

import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.msbn.Limit;
import org.msbn.formats.Document;
import org.msbn.formats.Document.Node;
import org.msbn.formats.Format;
import org.msbn.internal.Messages;

/**
 * Refuses a file that would be too large, before any of it is written. The real writer runs into the void with a sample
 * of each large table's rows, so no second description of a format's layout is needed.
 */
public final class Rehearsal {
    // Generous for every format: a number with its separator, the markup of a row, and that around a parent's state.
    private static final int MOST_BYTES_FOR_NUMBER = 32;
    private static final int MOST_BYTES_AROUND_ROW = 256;
    private static final int MOST_BYTES_AROUND_LABEL = 24;
    private static final int MOST_BYTES_FOR_CHARACTER = 3;

    /** The bytes of the rows that were not visited. */
    private double unwritten;

    private double largestBytes;
    private String largestNode = "";

    private Rehearsal() {}

    /** Costs a small model only a glance at each node. */
    public static void checkSize(Document document, Format format, Consumer<TextOutput> writer) {
        if (mostBytesOfTables(document) <= Limit.FILE_BYTES.value()) {
            return;
        }
        Rehearsal rehearsal = new Rehearsal();
        TextOutput out = new TextOutput(OutputStream.nullOutputStream(), rehearsal);
        writer.accept(out);
        Limit.FILE_BYTES.check(
                out.flush() + rehearsal.unwritten,
                () -> rehearsal.largestNode.isEmpty()
                        ? "In " + format + ", the file"
                        : "In " + format + ", where the table of " + Messages.quote(rehearsal.largestNode)
                                + " takes the most room, the file");
    }

    /** Notes the bytes that some of a table's rows took, of which each stands for that many rows. */
    void count(Node node, long bytes, double weight) {
        unwritten += bytes * (weight - 1);
        if (bytes * weight > largestBytes) {
            largestBytes = bytes * weight;
            largestNode = node.name();
        }
    }

    private static double mostBytesOfTables(Document document) {
        Map<String, Integer> sizes = new HashMap<>();
        int longestState = 0;
        for (Node node : document.nodes()) {
            sizes.put(node.name(), node.states().size());
            for (String state : node.states()) {
                longestState = Math.max(longestState, state.length());
            }
        }
        double label = MOST_BYTES_AROUND_LABEL + (double) MOST_BYTES_FOR_CHARACTER * longestState;
        double bytes = 0;
        for (Node node : document.nodes()) {
            double rows = 1;
            for (String parent : node.parents()) {
                rows *= Math.max(1, sizes.getOrDefault(parent, 1));
            }
            double numbers = (double) MOST_BYTES_FOR_NUMBER * node.states().size();
            bytes += rows * (MOST_BYTES_AROUND_ROW + label * node.parents().size() + numbers);
        }
        return bytes;
    }
}
